if (System.getenv('FIXTUREGEN_TEST_OTHER_JDK')) {
  return true
}
assert System.getenv('FIXTUREGEN_TEST_STRICT') != 'true': 'FIXTUREGEN_TEST_OTHER_JDK is not set'
println 'Skipped, since FIXTUREGEN_TEST_OTHER_JDK is not set'
return false
