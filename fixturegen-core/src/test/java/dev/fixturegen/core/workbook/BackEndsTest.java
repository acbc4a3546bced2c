package dev.fixturegen.core.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Pinned;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackEndsTest {
  private static final String TEST =
      """
      Feature Name | <Tom & "Jerry">
      Owner | Ünal
      Preconditions
      | Chart
      | Chart# | Site
      | 1 | ]]> '
      Expected Results
      | Chart
      | Chart#
      unchanged | 1
      """;

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void writeWorkbook() throws IOException {
    project =
        new Sheets()
            .sheet("One", TEST)
            .sheet("one!", TEST)
            .saveIn(Sheets.project(folder.resolve("project")));
  }

  @Test
  void eachTestIsXmlThatItsSchemaAccepts() throws Exception {
    assertThat(project.generate()).isEmpty();

    Path specs = project.path("target/fixturegen/specs");
    Validator validator =
        SchemaFactory.newDefaultInstance()
            .newSchema(specs.resolve("test.xsd").toFile())
            .newValidator();
    validator.validate(new StreamSource(specs.resolve("Book/One.xml").toFile()));
    assertThat(specs.resolve("Book/One.xml"))
        .content(UTF_8)
        .contains(
            "<property name=\"Owner\">Ünal</property>",
            "text=\"1\">&lt;Tom &amp; &quot;Jerry&quot;&gt;-One-1</value>");
    assertThat(specs.resolve("Book/One_2.xml")).exists();
  }

  @Test
  void aStylesheetGivesAFileForEachTestOrOneForTheSuite() throws IOException {
    project.stylesheets(
        stylesheet(
            "each.csv.xsl",
            "<xsl:template match='test'><xsl:value-of"
                + " select='//value[@name=\"SITE\"]'/></xsl:template>"),
        stylesheet(
            "all.xsl",
            "<xsl:template match='/suite'><xsl:value-of select='count(test)'/></xsl:template>"));

    assertThat(project.generate()).isEmpty();
    assertThat(project.path("target/fixturegen/rendered/each/Book/One.csv")).hasContent("]]> '");
    assertThat(project.path("target/fixturegen/rendered/all.txt")).hasContent("2");
  }

  @Test
  void javaOutputIsCompiledWithTheTestsAndFollowsAnIncludedFile() throws IOException {
    String java =
        "<xsl:template match='test'>package org.own; public class %s<xsl:value-of select='@id'/>"
            + " {}</xsl:template>";
    stylesheet("part.xsl", java.formatted("Old"));
    project.stylesheets(stylesheet("own.java.xsl", "<xsl:include href='part.xsl'/>")).generate();
    stylesheet("part.xsl", java.formatted("Newer"));

    project.build();

    assertThat(project.path("target/test-classes/org/own").toFile().list())
        .containsOnly("NewerBookOne.class", "NewerBookOne2.class");
  }

  @Test
  void aStylesheetReachesNothingOutsideTheProject() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.xml"), "<a>secret</a>");
    Path written = folder.resolve("written.txt");
    Path entity = stylesheet("entity.xsl", "<xsl:template match='/'>&x;</xsl:template>");
    Files.writeString(
        entity,
        "<!DOCTYPE s [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>" + Files.readString(entity));
    project.stylesheets(
        entity,
        stylesheet(
            "a-document.xsl",
            "<xsl:template match='/'><xsl:value-of select=\"document('"
                + secret.toUri()
                + "')\"/></xsl:template>"),
        stylesheet(
            "function.xsl",
            "<xsl:template match='/'"
                + " xmlns:s='http://xml.apache.org/xalan/java/java.lang.System'><xsl:value-of"
                + " select=\"s:getProperty('java.home')\"/></xsl:template>"),
        stylesheet(
            "write.xsl",
            "<xsl:template match='/' xmlns:r='http://xml.apache.org/xalan/redirect'><r:write file='"
                + written
                + "'>x</r:write></xsl:template>"));

    assertThat(project.generate())
        .satisfiesExactly(
            error ->
                assertThat(error)
                    .startsWith("ERROR a-document.xsl")
                    .contains("is outside the project"),
            error ->
                assertThat(error)
                    .startsWith("ERROR entity.xsl")
                    .contains("External entities are off"),
            error ->
                assertThat(error)
                    .startsWith("ERROR function.xsl")
                    .containsIgnoringCase("extension function"),
            error ->
                assertThat(error)
                    .startsWith("ERROR write.xsl")
                    .containsIgnoringCase("extension element"));
    assertThat(written).doesNotExist();
  }

  @Test
  void aBrokenStylesheetIsNamedWithItsCause() throws IOException {
    project.stylesheets(
        stylesheet("a.xsl", "\n\n<xsl:template>"),
        stylesheet("b.java.xsl", "<xsl:template match='/'>class Same {}</xsl:template>"),
        stylesheet(
            "c.xsl",
            "<xsl:template match='/'><xsl:message terminate='yes'>No"
                + " owner.</xsl:message></xsl:template>"));

    assertThat(project.generate())
        .satisfiesExactly(
            error -> assertThat(error).startsWith("ERROR a.xsl:[3,1] "),
            error ->
                assertThat(error).contains("on sheet 'one!' of book.xlsx. It writes Same twice"),
            error -> assertThat(error).contains("No owner."));
  }

  @Test
  void preloadScriptsForSqlServerAreThePinnedOnes() throws IOException {
    new Sheets()
        .sheet(
            "S",
            "Preconditions\n"
                + "| Card\n"
                + "| Card# | Holder | Currency | Made\n"
                + "| 1 | O'$(x) | EUR | 2058-03-12\n"
                + "Expected Results\n"
                + "| Card\n"
                + "| Card#")
        .saveIn(project)
        .schema(
            """
            CREATE TABLE [dbo].[Currency] (Code CHAR(3) PRIMARY KEY)
            CREATE TABLE [dbo].[Card] (Id INT IDENTITY PRIMARY KEY, Holder NVARCHAR(9), Active BIT NOT NULL,
              Currency CHAR(3) NOT NULL REFERENCES dbo.Currency, Made DATETIME, Seen DATETIME DEFAULT GETDATE())
            """);

    assertThat(project.generate()).isEmpty();
    Pinned.assertSame(
        "preload.sql",
        List.of(
            Files.readString(project.path("target/fixturegen/specs/preload.sql")).strip(),
            Files.readString(project.path("target/fixturegen/specs/unload.sql")).strip()));
  }

  @Test
  void theArchiveThatRunsOnSqlServerIsReadAsItsDialect() {
    assertThat(Schemas.clean(Schemas.read(null, Sheets.TRANSACT_ARCHIVE)).dialect())
        .isEqualTo(Dialects.SQLSERVER);
  }

  @Test
  void aLongTextIsJoinedAsOneThatSqlServerDoesNotCutOff() {
    String line = "a".repeat(3000);

    assertThat(
            DatabasePart.of(PreloadDialect.class, Dialects.SQLSERVER)
                .literal(ColumnType.of(ColumnType.Kind.TEXT, "ntext"), line + "\n" + line))
        .isEqualTo("CAST(N'' AS nvarchar(max)) + N'" + line + "' + CHAR(10) + N'" + line + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"H2", "POSTGRESQL", "MARIADB", "SQLSERVER"})
  void noTextBreaksOutOfItsLiteral(Server server) throws SQLException {
    String text = "a');\\' --\nGO\n$(x) ü";
    try (ScratchDatabase database = server.create()) {
      String literal =
          DatabasePart.of(PreloadDialect.class, server.dialect())
              .literal(ColumnType.of(ColumnType.Kind.TEXT, "text"), text);

      assertThat(database.rows("SELECT " + literal)).containsExactly(text);
    }
  }

  private Path stylesheet(String name, String content) {
    String start =
        "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>";
    return project
        .file(name, start + content + "<xsl:output method='text'/></xsl:stylesheet>")
        .path(name);
  }
}
