def log = new File(basedir, 'build.log').text
def cards = new File(basedir, 'card payments/target')
def generated = new File(cards, 'generated-test-sources/fixturegen')

['Card', 'Old'].each { suite ->
    assert new File(cards, "surefire-reports/com.acme.${suite}SuiteTest.txt").text.contains('Tests run: 1, Failures: 0, Errors: 0, Skipped: 0')
}
assert new File(generated, 'com/acme/fixture/InsertCard.java').exists()
assert !new File(generated, 'com/acme/fixture/CountCards.java').exists()
assert !log.contains('not marked as thread-safe') && !log.contains('not marked @threadSafe')

// Five executions in all, of which none has work in the second build.
assert log.count('Nothing has changed') >= 5

assert context.result =~ /Assertions:\S*2 right, 0 wrong, 0 ignored, 0 exceptions/
assert context.schema.contains('!|Insert loan|')
assert context.style.contains('.pass')
