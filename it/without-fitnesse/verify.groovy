def tests(name) {
  new groovy.xml.XmlSlurper().parse(new File(basedir, "target/surefire-reports/TEST-com.acme.${name}.xml")).testcase.size()
}

assert tests('PlantsTest') == 1
assert tests('VisitTest') == 2
assert new File(basedir, 'target/fixturegen/report/index.html').text.contains('Passed: 1')
