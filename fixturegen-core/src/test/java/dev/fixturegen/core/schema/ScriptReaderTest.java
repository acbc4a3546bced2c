package dev.fixturegen.core.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          SQLSERVER  # CREATE TABLE t (a int IDENTITY(1,1))
          SQLSERVER  # CREATE TABLE [t] ([a] int)
          POSTGRESQL # CREATE TABLE t (a bigserial)
          POSTGRESQL # CREATE TABLE t (a text DEFAULT ''::text) -- not [dbo]
          MYSQL      # CREATE TABLE `t` (a int) ENGINE=InnoDB
          H2         # CREATE TABLE t (a INT)
          """)
  void detectsTheDialect(Dialect dialect, String script) {
    assertThat(Schemas.clean(Schemas.read(null, script)).dialect()).isEqualTo(dialect);
  }

  /**
   * Each script follows one that made {@code p (id)} and {@code c (p, n)}, and ends as the last
   * shown.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          POSTGRESQL # ALTER TABLE p RENAME TO q; ALTER TABLE q RENAME id TO k          # p integer; n integer; foreign fk [p] q [k]; check ck n > 0
          POSTGRESQL # ALTER TABLE c RENAME n TO m                                      # p integer; m integer; foreign fk [p] p [id]; check ck "m" > 0
          POSTGRESQL # DROP TABLE p CASCADE                                             # p integer; n integer; check ck n > 0
          POSTGRESQL # ALTER TABLE c DROP n, ALTER p SET NOT NULL, ALTER p TYPE bigint  # p bigint not null; foreign fk [p] p [id]
          POSTGRESQL # DROP TABLE c; CREATE TABLE c (LIKE p)                            # id integer not null
          MYSQL      # ALTER TABLE c DROP FOREIGN KEY fk, DROP CHECK ck, CHANGE n m TINYINT UNSIGNED FIRST # m tinyint unsigned; p int
          MYSQL      # RENAME TABLE p TO old, c TO p, old TO c                          # id int not null; primary PRIMARY [id]
          SQLSERVER  # ALTER TABLE c DROP CONSTRAINT fk, ck EXEC sp_rename 'c.n', 'm', 'COLUMN' # p int; m int
          POSTGRESQL # ALTER TABLE c DROP p, DROP CONSTRAINT ck, ADD CONSTRAINT n_given NOT NULL n # n integer not null
          H2         # DROP ALL OBJECTS; CREATE TABLE "c" (a INT, CONSTRAINT PUBLIC.K UNIQUE (a)) # A integer; unique K [A]
          SQLSERVER  # IF OBJECT_ID('c') IS NULL CREATE TABLE c (other int)             # p int; n int; foreign fk [p] p [id]; check ck n > 0
          """)
  void laterStatementsTakeEffect(Dialect dialect, String change, String expected) {
    String start =
        "CREATE TABLE p (id int PRIMARY KEY); CREATE TABLE c (p int, n int, CONSTRAINT fk FOREIGN"
            + " KEY (p) REFERENCES p (id), CONSTRAINT ck CHECK (n > 0));\n";

    assertThat(Outline.of(Schemas.clean(Schemas.read(dialect, start + change)), "c"))
        .containsExactly(expected.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          POSTGRESQL # COPY t FROM stdin;/it's; CREATE TABLE x (/\\./
          POSTGRESQL # COPY t FROM stdin; /1 /\\.  /
          POSTGRESQL # CREATE FUNCTION f() RETURNS trigger AS $b$ BEGIN CREATE TABLE x (a int); END $b$ LANGUAGE plpgsql;
          POSTGRESQL # COMMENT ON TABLE t IS E'it\\'s; DROP TABLE t'; CREATE POLICY p ON t USING (true); GRANT ALL ON t TO PUBLIC;
          MYSQL      # DELIMITER $$/CREATE TRIGGER g AFTER INSERT ON t FOR EACH ROW BEGIN DROP TABLE t; END$$/DELIMITER ;
          MYSQL      # LOCK TABLES t WRITE; INSERT INTO t VALUES ('\\'); DROP TABLE t; --');
          SQLSERVER  # INSERT t VALUES ('/GO/DROP TABLE t') CREATE INDEX i ON t (a) UPDATE STATISTICS t
          SQLSERVER  # DECLARE @x TABLE (a int) CREATE TYPE y AS TABLE (a int)
          """)
  void skipsWhatShapesNoTable(Dialect dialect, String noise) {
    String script =
        "CREATE TABLE t (a int);\n" + noise.replace('/', '\n') + "\nCREATE TABLE u (a int);";

    assertThat(Outline.tableNames(Schemas.clean(Schemas.read(dialect, script))))
        .containsExactly("t", "u");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          CREATE TABLE u (/a int/b int)                # 4,1  # "b" is unexpected
          CREATE TABLE u (a int NOT NUL)               # 2,27 # "NUL" is unexpected
          CREATE TABEL u (a int)                       # 2,8  # expected TABLE
          CREATE TABLE u (a text DEFAULT 'open)        # 2,32 # never ends
          CREATE TABLE u (a int REFERENCES nowhere)    # 2    # nowhere
          CREATE TABLE u (a int, PRIMARY KEY (b))      # 2    # no column b
          CREATE TABLE ${owner}.u (a int)              # 2,14 # placeholder
          CREATE TABLE t (b int)                       # 2,1  # a second time
          CREATE TABLE U&"u\\12" (a int)               # 2,14 # starts no character code
          CREATE TABLE u OF nothing                    # 2,1  # composite type nothing
          ALTER TABLE tt ADD b int                     # 2,1  # Did you mean t?
          ALTER TABLE t DROP COLUMN b                  # 2,1  # no column b
          ALTER TABLE t FROBNICATE a                   # 2,15 # "FROBNICATE" is unexpected
          """)
  void tableDefinitionsThatCannotBeReadAreErrorsWithTheirPlace(
      String statement, String place, String message) {
    List<Diagnostic> diagnostics =
        Schemas.read(
                Dialects.POSTGRESQL,
                "CREATE TABLE t (a int);\n" + statement.replace('/', '\n') + ";")
            .diagnostics();

    assertThat(diagnostics)
        .singleElement()
        .matches(Diagnostic::isError)
        .asString()
        .contains(".sql:[" + place, message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DECLARE @name sysname; SELECT @name = [d].[name] FROM [sys].[default_constraints] [d] JOIN"
            + " sys.columns c ON c.default_object_id = d.object_id WHERE d.parent_object_id ="
            + " OBJECT_ID(N'[dbo].[t]') AND c.name = N'b'; IF @name IS NOT NULL EXEC(N'ALTER TABLE"
            + " [t] DROP CONSTRAINT [' + @name + ']')",
        "SELECT @sql = 'ALTER TABLE t DROP CONSTRAINT ' + name FROM sys.default_constraints WHERE"
            + " parent_object_id = OBJECT_ID('t') AND COL_NAME(parent_object_id, parent_column_id)"
            + " = 'b' EXEC sp_executesql @sql"
      })
  void aDefaultWhoseNameIsLookedUpIsDropped(String migration) {
    Schema schema =
        Schemas.clean(
            Schemas.read(
                Dialects.SQLSERVER,
                "CREATE TABLE t (a int DEFAULT 1, b int NOT NULL DEFAULT 2) " + migration));

    assertThat(Outline.of(schema, "t")).containsExactly("a int = 1", "b int not null");
  }

  @Test
  void otherSqlThatIsPutTogetherIsWarnedOf() {
    assertThat(
            Schemas.read(
                    Dialects.SQLSERVER,
                    "CREATE TABLE t (a int) EXEC('ALTER TABLE t ADD ' + @column)")
                .diagnostics())
        .singleElement()
        .matches(diagnostic -> !diagnostic.isError())
        .asString()
        .contains("put together as the script runs");
  }

  @Test
  void hashCommentsMeanMySql() {
    assertThat(
            Schemas.clean(Schemas.read(null, "#\n# It's old.\nCREATE TABLE t (a int);")).dialect())
        .isEqualTo(Dialects.MYSQL);
  }

  @Test
  void reportsEveryMistakeAndReadsTheRest() {
    Outcome<Schema> read =
        Schemas.read(
            Dialects.POSTGRESQL,
            "CREATE TABLE a (x int,, y int);\n"
                + "ALTER TABLE a ADD z int;\n"
                + "CREATE TABLE b (;\n"
                + "CREATE TABLE c (x int);");

    assertThat(read.diagnostics())
        .extracting(diagnostic -> diagnostic.position().line())
        .containsExactly(1, 3);
    assertThat(Outline.tableNames(read.value())).containsExactly("c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          AS SELECT * FROM t                                                # a integer; b varchar(5)
          (x, y) AS SELECT a, b FROM t UNION SELECT 1, 'b'                  # x integer; y varchar
          AS WITH w AS (SELECT b AS c FROM t) SELECT w.*, t.a FROM w, t     # c varchar(5); a integer
          AS SELECT count(*) AS n, CAST(max(a) AS date) d FROM (SELECT a FROM t) s # n bigint; d date
          """)
  void worksOutTheColumnsOfAView(String definition, String expected) {
    Schema schema =
        Schemas.clean(
            Schemas.read(
                Dialects.POSTGRESQL,
                "CREATE TABLE t (a int, b varchar(5)); CREATE VIEW v " + definition));

    assertThat(Outline.of(schema, "v")).containsExactly(expected.split("; "));
  }

  @Test
  void aViewThatTellsTooLittleIsAnErrorOnlyWhereAPageUsesIt(@TempDir Path folder) {
    Project project =
        new Project(folder)
            .schema("CREATE TABLE t (a int); CREATE VIEW far AS SELECT * FROM linked.elsewhere;")
            .page("One", "|Query: Get t|\n|a|\n");
    assertThat(project.generate()).isEmpty();

    assertThat(project.page("Two", "|Query: Get far|\n|a|\n").generate())
        .singleElement()
        .asString()
        .contains("Two.wiki:[4,2]", "tells too little of the view FAR");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CREATE TABLE t (a int CHECK %s)",
        "CREATE TABLE t (a int DEFAULT %s)",
        "CREATE VIEW v AS SELECT %s AS a"
      })
  void nestingBeyondTheLimitIsRefused(String form) {
    String deep = "(".repeat(50_000) + "1" + ")".repeat(50_000);

    assertThat(Schemas.read(Dialects.POSTGRESQL, form.formatted(deep)).diagnostics())
        .singleElement()
        .asString()
        .contains("deep");
  }

  @Test
  void anIndexIsDroppedInsideAlterTableOrByAStatementOfItsOwn() {
    String script =
        """
        CREATE TABLE t (a int, b int, c int, INDEX ia UNIQUE (a), INDEX ib UNIQUE (b), INDEX ic UNIQUE (c))
        ALTER TABLE t DROP INDEX ia
        ALTER TABLE t ALTER INDEX ic REBUILD WITH (BUCKET_COUNT = 8)
        DROP INDEX IF EXISTS ib ON t
        """;

    assertThat(Outline.of(Schemas.clean(Schemas.read(Dialects.SQLSERVER, script)), "t"))
        .containsExactly("a int", "b int", "c int", "unique ic [c]");
  }
}
