def report = new groovy.xml.XmlSlurper()
    .parse(new File(basedir, 'target/surefire-reports/TEST-com.acme.ShopsTest.xml'))

assert report.testcase.size() == 2
assert report.@skipped.text() == '0'
assert new File(basedir, 'target/results/Shops.TestSecond.html').text.contains('class="pass"')
new File(basedir, 'target').eachFileRecurse(groovy.io.FileType.FILES) {
  assert !it.text.contains('never-on-disk')
}
