def suite(name) {
  new groovy.xml.XmlSlurper().parse(new File(basedir, "target/surefire-reports/TEST-com.acme.${name}.xml"))
}

// Eight chains and ten example rows on the mock, then the real service: sound, and with three faults.
assert suite('RentalTest').testcase.size() == 18
assert suite('rental.RealServiceTest').testcase.size() == 4

assert new File(basedir, 'target/fixturegen/rest/Rental.summary.txt').text == 'Chains cover 9 of 9 operations.\n'
def api = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/fixturegen/rest/Rental.openapi.json'))
assert api.paths['/bookings/{id}/extensions/{extensionId}/accept'].delete.operationId == 'rejectExtension'
