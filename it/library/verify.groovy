def report = { new groovy.xml.XmlSlurper().parse(new File(basedir, "target/surefire-reports/TEST-com.acme.library.${it}.xml")) }

assert report('LendingSuiteTest').testcase.size() == 5
assert report('LendingSuiteTest').@skipped.text() == '0'
assert report('LibraryTest').testcase.size() == 2
assert !(new File(basedir, 'build.log').text =~ /multiple SLF4J providers|multiple occurrences of org.json/)

def log = new File(basedir, 'build.log').text.replace('\\', '/')
assert log.contains('Reading the schema from the changelog src/main/resources/db/changelog/db.changelog-master.yaml')
assert log.contains('Reading the schema from target/entities.sql')

def pages = new groovy.xml.XmlSlurper().parseText(context.result).result.findAll { it.relativePageName != 'SuiteSetUp' }
assert pages.size() == 5: context.result
assert pages.every { it.counts.right != '0' && it.counts.wrong == '0' && it.counts.exceptions == '0' }: context.result
