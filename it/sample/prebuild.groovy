// Makes the production database that the build takes its sample from.
def server = System.getenv('FIXTUREGEN_TEST_POSTGRESQL_URL')
def name = 'fixturegen_' + UUID.randomUUID().toString().replace('-', '')
def source = server.replaceFirst('(//[^/?]+)(/[^?]*)?', '$1/' + name)
def execute = { url, sql ->
  new org.postgresql.Driver().connect(url, new Properties()).withCloseable { it.createStatement().execute(sql) }
}

execute(server, "CREATE DATABASE $name")
execute(source, new File(basedir, 'src/main/resources/schema.sql').text + new File(basedir, 'production.sql').text)
context.dropSource = { execute(server, "DROP DATABASE $name WITH (FORCE)") }

new File(basedir, '.mvn').mkdir()
new File(basedir, '.mvn/maven.config').text = "-Dfixturegen.source.url=$source"
return true
