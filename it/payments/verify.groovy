def report = new groovy.xml.XmlSlurper()
    .parse(new File(basedir, 'target/surefire-reports/TEST-com.acme.PaymentSuiteTest.xml'))

assert report.testcase.collect { it.@name.text() } ==
    ['BatchInsert', 'ClaimsFromPayments', 'Fees', 'OnlyWhatMatters', 'PaymentsFromFile', 'StartsClean']
assert report.@skipped.text() == '0'

def generated = new File(basedir, 'target/generated-test-sources/fixturegen/com/acme/fixture')
assert new File(generated, 'MerchantPaymentInsertFixture.java').exists()
assert !new File(generated, 'NightlyRun.java').exists()
assert new File(basedir, 'target/fixturegen/results/PaymentSuite.BatchInsert.html').text.contains('class="pass"')
assert !new File(basedir, 'target/inbox/payments.txt').exists()

assert new File(basedir, 'build.log').text.contains('Requirement coverage: 5/6 (83%)')
assert new File(basedir, 'target/fixturegen/coverage.html').text.contains('PaymentSuite.Fees: <a class="passed"')
