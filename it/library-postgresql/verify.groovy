assert context.countRowsAndDrop() == 1

def ran = { folder ->
  new File(basedir, "target/$folder").listFiles().findAll { it.name.startsWith('TEST-') }.collectEntries {
    def report = new groovy.xml.XmlSlurper().parse(it)
    [it.name - 'TEST-com.acme.library.' - '.xml', report.testcase.size() - report.@skipped.text().toInteger()]
  }
}
assert ran('surefire-reports') == [LibraryTest: 2]
assert ran('failsafe-reports') == [BooksIT: 1, LendingSuiteIT: 5, RolledBackSuiteIT: 5]

def pages = new groovy.xml.XmlSlurper().parseText(context.result).result.findAll { it.relativePageName != 'SuiteSetUp' }
assert pages.size() == 5: context.result
assert pages.every { it.counts.right != '0' && it.counts.wrong == '0' && it.counts.exceptions == '0' }: context.result
