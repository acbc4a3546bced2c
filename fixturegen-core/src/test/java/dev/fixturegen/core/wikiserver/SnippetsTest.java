package dev.fixturegen.core.wikiserver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.schema.SchemaSource;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Shared;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnippetsTest {
  /** A page with no assertion would count as not run. */
  private static final String ONE_CHECK = "\n!|script|java.lang.Object|\n|reject|equals|other|\n";

  @TempDir Path base;

  @Test
  void thoseOfAwkwardTablesPassAsTheyAre() throws Exception {
    assertEachPasses(
        new Project(base)
            .schema(
                """
                CREATE TABLE dbo.[Order] ([Order No#] INT PRIMARY KEY, [2nd line] VARCHAR(9) NOT NULL, total AS (1 + 1), [class] BIT);
                CREATE TABLE sales.[Order] (id INT IDENTITY PRIMARY KEY);
                CREATE TABLE dbo.OrderLine (orderNo INT REFERENCES dbo.[Order], [1st] INT, [valid from] DATE, PRIMARY KEY (orderNo, [1st]));
                CREATE TABLE dbo.log (said NVARCHAR(50) NOT NULL);
                CREATE TABLE dbo.ticket (id INT IDENTITY);
                GO
                CREATE VIEW dbo.recent AS SELECT said FROM dbo.log;
                """));
  }

  @Test
  void soDoThoseOfChinook() throws Exception {
    assertEachPasses(new Project(base).schemaScripts(Shared.path("schemas/chinook-mssql")));
  }

  private static void assertEachPasses(Project project) throws Exception {
    Schema schema = SchemaSource.locate(project.request().schema()).orElseThrow().read().value();
    Snippets snippets = new Snippets(schema);
    for (Table table : schema.tables()) {
      project.page(
          "Table" + schema.tables().indexOf(table),
          snippets.insert(table).orElse("") + "\n" + snippets.query(table) + ONE_CHECK);
    }

    assertThat(schema.tables()).hasSizeGreaterThan(5);
    assertThat(project.generate()).isEmpty();
    assertThat(project.run()).isEmpty();
  }
}
