package dev.fixturegen.core.schema;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.h2.EmbeddedDatabase;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.MigrationRows;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Projects that tell Flyway or Liquibase where their schema is, and us nothing. */
class MigrationToolsTest {
  private static final String RESOURCES = "src/main/resources/";
  private static final String XML =
      """
      <databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-latest.xsd">
      %s
      </databaseChangeLog>""";

  @TempDir private Path base;
  private final List<Path> classpath = new ArrayList<>();
  private final Map<String, String> pom = new HashMap<>();
  private JdbcLogin login;

  @ParameterizedTest
  @CsvSource({
    "h2-2.2.jar, h2",
    "postgresql-42.jar, postgresql",
    "mssql-jdbc-13.jar, sqlserver",
    "mysql-connector-j-9.jar, mysql",
    "mariadb-java-client-3.jar, mysql"
  })
  void aChangelogOfEveryFormatGivesItsTablesAndRowsForEachDatabase(String driver, Dialect dialect)
      throws Exception {
    withLiquibase(Path.of(driver));
    writeAChangelogOfEveryFormat();

    Schema schema = Schemas.clean(locate().read());

    assertThat(Path.of("databasechangelog.csv")).doesNotExist();
    assertThat(schema.dialect()).isEqualTo(dialect);
    assertThat(
            Outline.of(schema, schema.tables().get(0).name().toString())
                .toString()
                .toLowerCase(Locale.ROOT)
                .replace("public.", ""))
        .isEqualTo(
            "[shelf bigint, title varchar(9) not null, pages int, unique one_title [title], foreign on_shelf [shelf] shelf [id]]"
                .replace(" int,", dialect.name().matches("h2|postgresql") ? " integer," : " int,"));
    try (Connection connection =
            EmbeddedDatabase.create(schema, Settings.of(Map.of())).getConnection();
        ResultSet rooms =
            connection
                .createStatement()
                .executeQuery("SELECT LISTAGG(room, ' ') WITHIN GROUP (ORDER BY id) FROM shelf")) {
      rooms.next();
      assertThat(rooms.getString(1)).isEqualTo("hall loft");
    }
  }

  private void writeAChangelogOfEveryFormat() throws Exception {
    write(
        "application.yml",
        "spring:\n  liquibase:\n    change-log: classpath:/db/master.yaml\n    contexts: test\n    parameters:\n      room: hall\n");
    write(
        "db/master.yaml",
        "databaseChangeLog:\n  - includeAll: {path: parts/, relativeToChangelogFile: true}\n  - include: {file: db/last.sql}\n");
    write(
        "db/parts/1.xml",
        XML.formatted(
            """
        <changeSet id="1" author="a"><createTable tableName="shelf">
          <column name="id" type="bigint" autoIncrement="true"><constraints primaryKey="true"/></column>
          <column name="room" type="varchar(20)"><constraints nullable="false"/></column>
          <column name="open" type="boolean" defaultValueBoolean="true"/></createTable>
          <createIndex tableName="shelf" indexName="by_room"><column name="room"/></createIndex>
          <insert tableName="shelf"><column name="room" value="${room}"/></insert></changeSet>
        <changeSet id="2" author="a"><loadData tableName="shelf" file="db/shelves.csv"><column name="room" type="string"/></loadData></changeSet>
        <changeSet id="3" author="a" context="prod"><dropTable tableName="shelf"/></changeSet>
        <changeSet id="4" author="a" dbms="oracle"><dropTable tableName="shelf"/></changeSet>
        <changeSet id="5" author="a"><preConditions onFail="MARK_RAN"><dbms type="db2"/></preConditions><dropTable tableName="shelf"/></changeSet>
        <changeSet id="6" author="a"><preConditions onFail="MARK_RAN"><not><tableExists tableName="shelf"/></not></preConditions>
          <createTable tableName="shelf"><column name="other" type="int"/></createTable></changeSet>"""));
    write("db/shelves.csv", "room\nattic\n");
    write(
        "db/parts/2.json",
        """
        {"databaseChangeLog": [{"changeSet": {"id": "7", "author": "a", "changes": [
          {"createTable": {"tableName": "book", "columns": [{"column": {"name": "shelf", "type": "bigint"}}, {"column": {"name": "name", "type": "varchar(9)"}}, {"column": {"name": "old", "type": "int", "defaultValueNumeric": 1}}]}},
          {"addForeignKeyConstraint": {"constraintName": "on_shelf", "baseTableName": "book", "baseColumnNames": "shelf", "referencedTableName": "shelf", "referencedColumnNames": "id"}},
          {"renameColumn": {"tableName": "book", "oldColumnName": "name", "newColumnName": "title", "columnDataType": "varchar(9)"}},
          {"addNotNullConstraint": {"tableName": "book", "columnName": "title", "columnDataType": "varchar(9)"}},
          {"addUniqueConstraint": {"tableName": "book", "columnNames": "title", "constraintName": "one_title"}},
          {"dropColumn": {"tableName": "book", "columnName": "old"}}]}}]}""");
    write(
        "db/last.sql",
        "--liquibase formatted sql\n--changeset a:8\nALTER TABLE book ADD pages int\n--rollback DROP TABLE book\n--changeset a:9\nUPDATE shelf SET room = 'loft' WHERE room = 'attic'\n");
  }

  @Test
  void aChangeThatNeedsADatabaseIsNamedAtItsChangeSetAndABrokenChangelogIsAnError()
      throws Exception {
    withLiquibase();
    String table =
        "<changeSet id=\"1\" author=\"a\"><createTable tableName=\"t\"><column name=\"a\" type=\"int\"/></createTable></changeSet>\n";
    write(
        "db/changelog/db.changelog-master.xml",
        XML.formatted(
            table
                + "<changeSet id=\"fix\" author=\"a\"><customChange class=\"Fix\"/></changeSet>\n<changeSet id=\"run\" author=\"a\"><executeCommand executable=\"java\"/></changeSet>"));
    compile(
        write(
            "../java/Fix.java",
            """
    public class Fix implements liquibase.change.custom.CustomTaskChange {
      public void execute(liquibase.database.Database database) { throw new AssertionError(); }
      public String getConfirmationMessage() { return ""; }
      public void setUp() {}
      public void setFileOpener(liquibase.resource.ResourceAccessor files) {}
      public liquibase.exception.ValidationErrors validate(liquibase.database.Database database) { return null; }
    }"""));
    String first = locate().fingerprint();

    assertThat(locate().read().diagnostics())
        .hasSize(2)
        .asString()
        .contains(
            "master.xml:[4,1] A change of the change set fix is left out",
            "master.xml:[5,1] A change of the change set run is left out");

    write("db/changelog/db.changelog-master.xml", XML.formatted("<include file=\"absent.xml\"/>"));
    assertThat(locate().read().diagnostics())
        .singleElement()
        .matches(Diagnostic::isError)
        .asString()
        .contains("absent.xml");
    assertThat(locate().fingerprint()).isNotEqualTo(first);
  }

  @Test
  void aChangelogWithNoLiquibaseIsNoEmptySchema() throws Exception {
    assertThat(locate(write("master.xml", XML)).read().diagnostics())
        .singleElement()
        .matches(Diagnostic::isError)
        .asString()
        .contains("liquibase-core");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      -- nothing yet | has no table
      {"tables": []} | holds no SQL statement
      CREATE TABLE t (a VARCHAR2(9 BYTE) NOT NULL ENABLE) | looks like Oracle
      CREATE TABLE t (a INTEGER PRIMARY KEY AUTOINCREMENT) | looks like SQLite
      CREATE TABLE t (a INT) ORGANIZE BY ROW | looks like Db2
      """)
  void aScriptThatIsNoneOfOursSaysSo(String script, String expected) throws Exception {
    assertThat(locate(write("schema.sql", script)).read().diagnostics().toString())
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      src/main/resources/application.properties | spring.flyway.locations=classpath:sql/a,filesystem:b\\nspring.flyway.placeholders.Prefix=x
      src/test/resources/application-test.yml | spring.flyway:\\n  locations: [sql/a, "filesystem:${B:b}"]\\n  placeholders: {prefix: x}\\n---\\nspring:\\n  config.activate.on-profile: prod\\n  flyway.locations: other
      src/main/resources/application.properties | quarkus.flyway.locations=sql/a,filesystem:b\\nquarkus.flyway.placeholders.prefix=x
      flyway.conf | flyway.locations=classpath:/sql/a,filesystem:./b\\nflyway.placeholders.prefix=x
      """)
  void flywaysLocationsAndPlaceholdersComeFromTheProjectsSettings(String file, String settings)
      throws Exception {
    write("../../../" + file, settings.replace("\\n", "\n"));
    write("sql/a/V1__a.sql", "CREATE TABLE ${prefix}_t (a INT);");
    write("../../../b/V2__b.sql", "ALTER TABLE ${prefix}_t ADD b INT;");
    write("sql/a/V3__c.sql", "ALTER TABLE ${prefix}_t DROP b;");

    assertThat(Outline.of(Schemas.clean(locate().read()), "X_T")).containsExactly("A integer");
  }

  @Test
  void andFromItsPomWithMarksOfItsOwn() throws Exception {
    pom.putAll(
        Map.of(
            "flyway.placeholderPrefix",
            "#[",
            "flyway.placeholderSuffix",
            "]",
            "flyway.placeholders.name",
            "t"));
    write("db/migration/V1__a.sql", "CREATE TABLE #[name] (a INT);");

    assertThat(Outline.tableNames(Schemas.clean(locate().read()))).containsExactly("T");
  }

  @ParameterizedTest
  @CsvSource({
    "true, postgresql-42.jar, postgresql",
    "true, mssql-jdbc-13.jar, H2",
    "true, other.jar, H2",
    "false, mysql-connector-j-9.jar, mysql"
  })
  void theVendorsFolderIsThatOfTheProjectsDriver(boolean configured, String driver, String table)
      throws Exception {
    classpath.add(Path.of(driver));
    write(
        "application.properties",
        configured ? "spring.flyway.locations=classpath:db/migration/{vendor}" : "");
    for (String vendor : List.of("h2", "postgresql", "mysql")) {
      write("db/migration/" + vendor + "/V1__a.sql", "CREATE TABLE " + vendor + " (a INT);");
    }

    assertThat(Outline.tableNames(Schemas.clean(locate().read()))).containsExactly(table);
  }

  @Test
  void configuredMigrationsStandInForALiveDatabaseOnlyWhileItIsEmpty() throws Exception {
    write(
        "application.properties",
        "database=h2\nspring.sql.init.schema-locations=classpath*:db/${database}/schema.sql");
    write("db/h2/schema.sql", "CREATE TABLE planned (a INT);");
    try (ScratchDatabase database = Server.H2.create()) {
      login = new JdbcLogin(database.url(), null, null);
      assertThat(Outline.tableNames(locate().read().value())).containsExactly("PLANNED");

      database.run("CREATE TABLE actual (a INT)");
      assertThat(Outline.tableNames(locate().read().value())).containsExactly("PUBLIC.ACTUAL");
    }
  }

  @Test
  void aJavaMigrationRunsAtItsVersionUnlessItAsksTheDatabase() throws Exception {
    write("db/migration/V1__a.sql", "CREATE TABLE member (id INT);");
    write("db/migration/V3__c.sql", "ALTER TABLE member RENAME COLUMN nick TO nickname;");
    Path adds =
        java(
            "V2__Add",
            "c.createStatement().execute(\"ALTER TABLE member ADD nick VARCHAR(9)\"); var p = c.prepareStatement(\"INSERT INTO member VALUES (?, ?)\"); p.setInt(1, 7); p.setString(2, \"o'?\"); p.executeUpdate();");
    Path asks =
        java(
            "V4__Ask",
            "c.createStatement().execute(\"DROP TABLE member\"); try { c.getMetaData(); } catch (Exception e) {}");
    java("V5__New", "");
    classpath.add(jarOf(BaseJavaMigration.class));
    compile(adds, asks);

    Outcome<Schema> read = locate().read();

    assertThat(Outline.of(read.value(), "MEMBER"))
        .containsExactly("ID integer", "NICKNAME varchar(9)");
    assertThat(read.value().rows().statements())
        .extracting(MigrationRows.DataStatement::sql)
        .contains("INSERT INTO member VALUES (7, 'o''?')");
    assertThat(read.diagnostics())
        .extracting(Object::toString)
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("db.migration.V4__Ask is left out: it asks the database"),
            second ->
                assertThat(second)
                    .contains("db.migration.V5__New is left out: it is not compiled"));
  }

  private void compile(Path... sources) throws IOException {
    Path classes = Files.createDirectories(base.resolve("target/classes"));
    classpath.add(classes);
    Stream<String> options =
        Stream.of(
            "-proc:none",
            "-d",
            classes.toString(),
            "-cp",
            classpath.stream().map(Path::toString).collect(joining(File.pathSeparator)));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    Stream.concat(options, Stream.of(sources).map(Path::toString))
                        .toArray(String[]::new)))
        .isZero();
  }

  private Path java(String name, String body) throws IOException {
    return write(
        "../java/db/migration/" + name + ".java",
        "package db.migration; import org.flywaydb.core.api.migration.*; public class %s extends BaseJavaMigration { public void migrate(Context context) throws Exception { var c = context.getConnection(); %s } }"
            .formatted(name, body));
  }

  private void withLiquibase(Path... more) {
    Stream.of(
            System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"))
                .split(File.pathSeparator))
        .filter(
            jar ->
                jar.matches(
                    ".*(liquibase-core|snakeyaml|opencsv|commons-|jaxb-api)[^/\\\\]*\\.jar"))
        .map(Path::of)
        .forEach(classpath::add);
    classpath.addAll(List.of(more));
  }

  private static Path jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private Path write(String resource, String text) throws IOException {
    Path file = base.resolve(RESOURCES + resource).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private SchemaSource locate(Path... named) {
    return SchemaSource.locate(
            new SchemaRequest(
                base,
                List.of(named),
                base.resolve("schema.json"),
                login,
                null,
                Map.of(),
                List.of(),
                classpath,
                pom))
        .orElseThrow();
  }
}
