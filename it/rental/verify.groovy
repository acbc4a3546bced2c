def suite(name) {
  new groovy.xml.XmlSlurper().parse(new File(basedir, "target/surefire-reports/TEST-com.acme.${name}.xml"))
}

// Nine chains and sixteen example rows on the mock, then the real service: sound, and with thirty faults.
assert suite('RentalTest').testcase.size() == 25
assert suite('rental.RealServiceTest').testcase.size() == 31

assert new File(basedir, 'target/fixturegen/rest/Rental.summary.txt').text == 'Chains cover 11 of 11 operations.\n'
def api = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/fixturegen/rest/Rental.openapi.json'))
assert api.paths['/bookings/{id}/extensions/{extensionId}/accept'].delete.operationId == 'rejectExtension'
