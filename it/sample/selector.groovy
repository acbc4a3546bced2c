if (System.getenv('FIXTUREGEN_TEST_POSTGRESQL_URL')) {
  return true
}
assert System.getenv('FIXTUREGEN_TEST_STRICT') != 'true': 'FIXTUREGEN_TEST_POSTGRESQL_URL is not set'
println 'Skipped, since FIXTUREGEN_TEST_POSTGRESQL_URL is not set'
return false
