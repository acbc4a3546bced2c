def report = { new groovy.xml.XmlSlurper().parse(new File(basedir, "target/surefire-reports/TEST-com.acme.library.${it}.xml")) }

assert report('LendingSuiteTest').testcase.size() == 5
assert report('LendingSuiteTest').@skipped.text() == '0'
assert report('LibraryTest').testcase.size() == 2
assert !(new File(basedir, 'build.log').text =~ /multiple SLF4J providers|multiple occurrences of org.json/)

def counts = new groovy.xml.XmlSlurper().parseText(context.result).finalCounts
assert [counts.right, counts.wrong, counts.exceptions]*.text() == ['5', '0', '0']: context.result
