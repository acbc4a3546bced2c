// Takes the application from it/library, and gives it a database and a JDK.
def library = new File(basedir, '../../../library')
new File(library, 'src').eachFileRecurse(groovy.io.FileType.FILES) { file ->
  def copy = new File(basedir, library.toPath().relativize(file.toPath()).toString())
  copy.parentFile.mkdirs()
  copy.bytes = file.bytes
}

def server = System.getenv('FIXTUREGEN_TEST_POSTGRESQL_URL')
def name = 'fixturegen_' + UUID.randomUUID().toString().replace('-', '')
def url = server.replaceFirst('(//[^/?]+)(/[^?]*)?', '$1/' + name)
def connected = { address, work -> new org.postgresql.Driver().connect(address, new Properties()).withCloseable { work(it.createStatement()) } }
connected(server) { it.execute("CREATE DATABASE $name") }
new File(basedir, 'src/main/resources/application.properties') << "spring.datasource.url=$url\n"
context.countRowsAndDrop = {
  def rows = connected(url) { it.executeQuery('SELECT (SELECT count(*) FROM book) + count(*) FROM loan').with { next(); getInt(1) } }
  connected(server) { it.execute("DROP DATABASE $name WITH (FORCE)") }
  rows
}

new File(basedir, 'toolchains.xml').text = """<toolchains><toolchain><type>jdk</type><provides><version>21</version></provides>
  <configuration><jdkHome>${System.getenv('FIXTUREGEN_TEST_OTHER_JDK')}</jdkHome></configuration></toolchain></toolchains>"""

context.suite = 'RolledBackSuite'
evaluate(new File(library, 'prebuild.groovy'))
