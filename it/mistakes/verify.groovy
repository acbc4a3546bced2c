def errors = new File(basedir, 'build.log').readLines()
    .findAll { it.startsWith('[ERROR]') && it.contains('.wiki:[') }
    .collect { it.substring(it.indexOf('Mistakes.wiki')) }

assert errors == [
    "Mistakes.wiki:[7,17] ACQ.MERCHANT_PAYMENT has no column 'countCredits'. Did you mean COUNT_DEBITS?",
    "Mistakes.wiki:[11,13] ACQ.MERCHANT_PAYMENT has no column 'REFERENCE_NUMBER'. Did you mean REFERENCE_NO?",
    "Mistakes.wiki:[14,2] 'Get merchant payments by card type id and merchant id' takes 2 arguments, but has 1." +
        " Give one cell after it for each of: card type id, merchant id."]
