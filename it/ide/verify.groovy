def file = { String path -> new File(basedir, path) }
def source = { String name -> file("target/generated-test-sources/fixturegen/${name}.java") }
def compiled = { String name -> file("target/test-classes/${name}.class") }
File page = file('FitNesseRoot/TestShop.wiki')
File schema = file('src/main/resources/schema.sql')
String shop = page.text
int declaration = file('pom.xml').readLines().findIndexOf { it.contains('fixturegen-maven-plugin') }

file('target').deleteDir()
new GroovyClassLoader(getClass().classLoader)
    .parseClass(file('LanguageServer.groovy'))
    .newInstance(basedir, localRepositoryPath, new File(basedir.parentFile.parentFile, 'language-server'))
    .withCloseable { ide ->
  ide.await('the import has compiled the fixture') { compiled('InsertShop').exists() }
  ide.build()
  assert ide.problems == []

  ide.save(page, shop.replace('name', 'nmae'), 'the mistake shows') { ide.problems }
  assert ide.problems*.severity == [1]
  assert ide.problems[0].range.start.line == declaration
  assert ide.problems[0].message.startsWith("$page:[2,2] SHOP has no column 'nmae'.")

  ide.save(page, shop + '\n|Insert till|\n|id|\n|1|\n', 'only a warning is left') {
    ide.problems*.severity == [2]
  }

  // A loop would never settle, since each run of the goal publishes the warning again.
  ide.settle()

  ide.save(schema, schema.text + 'CREATE TABLE till (id INT);', 'the new table has a fixture') {
    source('InsertTill').exists() && !ide.problems
  }
  ide.build()
  assert compiled('InsertTill').exists()
  assert file('target/test-classes/META-INF/fixturegen/default.schema.json').text.contains('TILL')

  ide.save(page, shop, 'its fixture is gone') {
    !source('InsertTill').exists() && !compiled('InsertTill').exists()
  }
  ide.build()
  ide.settle()

  ide.save(file('target'), null, 'a clean is made good') { source('InsertShop').exists() }
}
return true
