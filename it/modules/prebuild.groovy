def log = new File(basedir, 'build.log')
def page = new File(basedir, 'loans/FitNesseRoot/TestLoans.wiki')
def seen = context

// Once the wiki is up, adds a table that no build has seen and presses Test.
Thread.startDaemon {
    def address = null
    while (!address) {
        sleep 200
        def announced = (log.exists() ? log.text : '') =~ /The wiki is at (http:\/\/127\.0\.0\.1:\d+\/)/
        address = announced.find() ? announced.group(1) : null
    }
    try {
        page << '\n|Count loans|\n|count?|\n|1|\n'
        seen.result = new URL(address + 'TestLoans?test').text
        seen.schema = new URL(address + 'root?schema').text
        seen.style = new URL(address + 'files/fitnesse/css/fitnesse_wiki.css').text
    } finally {
        new URL(address + '?shutdown').text
    }
}
return true
