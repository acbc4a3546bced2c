def missing = ['FIXTUREGEN_TEST_POSTGRESQL_URL', 'FIXTUREGEN_TEST_OTHER_JDK'].find { !System.getenv(it) }
if (missing) {
  assert System.getenv('FIXTUREGEN_TEST_STRICT') != 'true': "$missing is not set"
  println "Skipped, since $missing is not set"
}
return !missing
