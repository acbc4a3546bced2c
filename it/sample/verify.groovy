context.dropSource()

def report = new groovy.xml.XmlSlurper()
    .parse(new File(basedir, 'target/surefire-reports/TEST-com.acme.SampleSuiteTest.xml'))
assert report.testcase.collect { it.@name.text() } == ['Payments']
assert report.@skipped.text() == '0'

def page = new File(basedir, 'src/test/fitnesse/FitNesseRoot/SampleSuite/Payments.wiki').text
assert page.contains('|$merchantPaymentId15=|')

def log = new File(basedir, 'build.log').text
assert log.contains('public.merchant_payment: 31 rows (31 selected in line 3)')
assert log.contains('public.merchant: 20 rows (20 needed by merchant_payment)')
assert log.contains('added column merchant.city')

def sample = new StringBuilder()
new org.h2.Driver().connect("jdbc:h2:$basedir/sample/bank", new Properties()).withCloseable {
  def script = it.createStatement().executeQuery('SCRIPT')
  while (script.next()) {
    sample << script.getString(1)
  }
}
assert sample.contains('MERCHANT_20')
for (original in ['Real shop', 'Private note', 'ACCEPTOR7', '+372 5550', 'RS-1000']) {
  assert !"$page $log $sample".contains(original)
}
return true
