package dev.fixturegen.core.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.testing.Project;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the build says about wrong tables. */
class MistakesTest {
  @TempDir Path folder;

  static Stream<Arguments> mistakes() {
    return Stream.of(
        error("|Insert merchant|\n|nmae|\n|x|", "[5,2]", "no column 'nmae'. Did you mean name?"),
        error("|Insert merchant|\n|id|merchant id|\n|1|2|", "[5,5]", "given twice"),
        error("|Insert merchant|x|\n|id|\n|1|", "[4,18]", "takes no argument, but has 1"),
        error("|Insert merchant|\n|id|\n|1234567890123456|", "[6,2]", "it has 16 characters"),
        error("|Insert transfer|\n|amount|\n|1,5,|", "[6,2]", "'1,5,' is not a number"),
        error("|Find transfer|\n|id|amount?|\n|1|>abc|", "[6,4]", "'abc' is not a number"),
        error("!|Find merchant|\n|id|name?|\n|1|=~/(/|", "[6,4]", "not a regular expression"),
        error("|Find merchant|\n|id|name?\u00a0|\n|1|x|", "[5,5]", "does not end in a plain ?"),
        error(
            "|Insert transfer|\n|merchant|\n|1|",
            "[5,2]",
            "'from_merchant_id' or 'to_merchant_id'"),
        error("|Query: Get transfers for merchant|1|\n|id|", "[4,2]", "is ambiguous"));
  }

  static Stream<Arguments> rowsThatWouldNotRun() {
    return Stream.of(
        warning("|Insert merchant|\n|id|\n|1|x|", "[6,4]", "beyond the header"),
        warning("|Query: Get merchants|\n|id|\n|1||x|", "[6,5]", "beyond the header"),
        warning(
            "|Table: Changes to merchants|\n|change|\n|created|x|", "[6,10]", "beyond the header"),
        warning("  |Find merchant|\n  |id|name?|\n  |1|x|", "[4,", "first column"),
        warning("\t!|Find merchant|\n\t|id|name?|\n\t|1|x|", "[4,", "first column"),
        warning("\u00a0|Find merchant|\n\u00a0|id|name?|", "[4,", "first column"),
        warning(" * |Watch merchants|", "[4,", "first column"),
        warning("|Watch transfers|\n\nThen |Watch merchants|", "[6,", "first column"),
        warning("> |Watch merchants|", "[4,", "first column"),
        warning("!* Open\n |Watch merchants|\n*!", "[5,", "first column"),
        warning("|Find merchant|\n|id|name?|\n|1|x|\n |2|y|", "[7,", "first column"),
        warning("|Find merchant|\n|id|name?|\n|1|x|\n2|y|", "[7,", "lacks its first |"),
        warning("|script|\n|start|", "[5,2]", "'start' needs a class"),
        warning("|scenario|go|\n|check|x|", "[5,2]", "'check' needs an action"));
  }

  static Stream<Arguments> mistakesInSentences() {
    return Stream.of(
        error("|Insert transfer|\n|amount|\n|1.555|", "[6,2]", "more than 2 digits after"),
        error("|Insert claim entry|\n|valid from|\n|03/04/2058|", "[6,2]", "is ambiguous"),
        error("|Insert claim entry|\n|valid from|\n|2058-02-30|", "[6,2]", "is not a date"),
        error("|Query: Get merchants by name|\n|id|", "[4,2]", "takes 1 argument, but has 0"),
        error("|Query: Get transfers by amount between|1|\n|id|", "[4,2]", "takes 2 arguments"),
        error("|Query: Get merchants by nmae|x|\n|id|", "[4,2]", "Did you mean name?"),
        error("|Query: Get merchants by|\n|id|", "[4,2]", "Name a column after it"),
        error("|Query: Get merchants|\n|emial|", "[5,2]", "Did you mean email?"),
        error("|Query: Get transfers by amount at least|null|\n|id|", "[4,42]", "Nothing is"),
        error(
            "|Query: Get transfers by name|x|\n|id|",
            "[4,2]",
            "'from merchant name' or 'to merchant name'"),
        error(
            "|Query: Get transfers and merchants|\n|id|",
            "[4,2]",
            "'from merchant' or 'to merchant'"),
        error("|Query: Get merchants and audit logs|\n|id|", "[4,2]", "No foreign keys lead"),
        error("|Count merchants|\n|total?|\n|1|", "[5,2]", "Did you mean count?"),
        error("|Update merchant|\n|id|\n|1|", "[4,2]", "changes nothing"),
        error("|Call calculate fee|\n|amuont|\n|1|", "[5,2]", "Did you mean amount?"),
        error("|Call calculate fee|\n|result?|\n|1|", "[4,2]", "needs more inputs"),
        error("|Table: Changes to merchants|\n|id|", "[5,2]", "must start with 'change'"),
        error(
            "|Table: Changes to merchants|\n|change|\n|craeted|", "[6,2]", "Did you mean created?"),
        error("|Write file|none.template|out|\n|a|\n|1|", "[4,13]", "There is no template"));
  }

  static Stream<Arguments> mistakesInMoreTables() {
    return Stream.of(
        error("|Query: SQL|\n|id|", "[4,2]", "takes 1 argument"),
        error(
            "|Query: SQL|select name from merchant where name = ?|\n|name|",
            "[4,13]",
            "1 placeholders, and 0"),
        error("|Query: SQL|select 'x from merchant|\n|name|", "[4,13]", "cannot be read"),
        error(
            "|Query: SQL|select name as kind from merchant|\n|knid|",
            "[5,2]",
            "Did you mean kind?"),
        error("|Query: SQL|select * from merchant|\n|nmae|", "[5,2]", "Did you mean name?"),
        error(
            "|Query: SQL|select t.amount from transfer t|\n|amount|\n|much|",
            "[6,2]",
            "not a number"),
        error("|Execute SQL|update transfer set amount = ?|1.005|", "[4,45]", "more than 2 digits"),
        error(
            "|Execute SQL|insert into merchant values (?, 'a', ?)|1234567890123456|x|",
            "[4,54]",
            "16 characters"),
        error(
            "|Execute SQL|delete from claim_entry where valid_from between ? and ?|today|3/4/2058|",
            "[4,77]",
            "ambiguous"),
        error(
            "|Find merchant|\n|id?|\n|$a=|\n\n|Execute SQL|delete from merchant where name = '$a'|",
            "[8,14]",
            "would paste"),
        error("|Execute SQL|delete from merchant|\n|name|\n|x|", "[5,2]", "first row"),
        warning("|Execute SQL|delete from merchnat|", "[4,14]", "Did you mean merchant?"),
        warning("|Execute SQL|update merchant set nmae = 'x'|", "[4,14]", "Did you mean name?"),
        warning("|Insert claim entry|\n|error?|\n|ck_amuont|", "[6,2]", "Did you mean ck_amount?"),
        error("|Query: Call list payments|a|b|\n|id|", "[4,2]", "takes (p_merchant), but has 2"),
        error("|Insert merchant within 5 seconds|\n|id|\n|1|", "[4,2]", "Remove 'within'"),
        error("|Count merchants kept as old|\n|count?|\n|1|", "[4,2]", "Only a query"),
        error(
            "|Query: Get merchants kept as old|\n|id|\n\n|Table: Compare rows|old|odl|",
            "[7,26]",
            "Did you mean old?"),
        error("|Use database|reports|", "[4,15]", "only default"),
        warning("|Insert merchnat|\n|id|\n|1|", "[4,2]", "Did you mean merchant?"),
        warning("|Insert merchant|\n|id|", "[4,2]", "fixturegen:fill"),
        warning("|Insert merchant|\n|id|\n|$shop|", "[6,2]", "Nothing before this sets $shop"));
  }

  @ParameterizedTest
  @MethodSource({"mistakes", "rowsThatWouldNotRun", "mistakesInSentences", "mistakesInMoreTables"})
  void eachIsReportedAtItsCell(String table, String start, String says) {
    assertThat(Bank.embedded(folder).page("Page", table + "\n").generate())
        .singleElement()
        .asString()
        .startsWith(start)
        .contains(says);
  }

  @Test
  void pipesInProseExamplesAndLiteralsAreNoRows() {
    String page = "a | b\n{{{\n  |Watch transfers|\n}}}\n!-\n  |x|\n-!\n|Watch merchants|\n# |y|\n";

    assertThat(Bank.embedded(folder).page("Page", page).generate()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "with recent as (select name from merchant) select name from recent",
        "select name, extract(year from valid_from) as y from merchant, claim_entry where current_date > valid_from",
        "select n.name from (select name from merchant) n where name is distinct from 'x' order by name, 1",
        "select table_name as name from information_schema.tables",
        "select top (5) name, null as nothing from dbo.merchant m with (nolock) -- from nowhere ?",
        "select coalesce(email, name) name from merchant for update"
      })
  void soundSqlGetsNoWord(String sql) {
    assertThat(Bank.embedded(folder).page("Page", "!|Query: SQL|" + sql + "|\n|name|\n").generate())
        .isEmpty();
  }

  @Test
  void aSentenceWithTwoReadingsListsBoth() {
    Project project =
        new Project(folder)
            .schema("CREATE TABLE note (created int, author int, created_by_author int)")
            .page("Page", "|Query: Get notes by created by author|1|\n|author|\n");

    assertThat(project.generate())
        .singleElement()
        .asString()
        .contains("[notes] by [created] by [author]", "[notes] by [created by author]");
  }

  @Test
  void aTableInTwoSchemasNeedsItsSchema() {
    Project project =
        new Project(folder)
            .schema("CREATE TABLE a.note (x int); CREATE TABLE b.note (y int)")
            .page("Page", "|Insert note|\n|x|\n|1|\n\n|Insert b note|\n|y|\n|1|\n");

    assertThat(project.generate())
        .singleElement()
        .asString()
        .contains("[4,2]", "it can mean A.NOTE or B.NOTE", "'a note'");
  }

  @Test
  void theDateFormatSettlesAnAmbiguousDate() {
    Project project =
        Bank.embedded(folder)
            .setting("dateFormat", "dd/MM/yyyy")
            .page("Page", "|Insert claim entry|\n|valid from|\n|03/04/2058|\n");

    assertThat(project.generate()).isEmpty();
  }

  private static Arguments error(String table, String place, String says) {
    return Arguments.of(table, "ERROR Page.wiki:" + place, says);
  }

  private static Arguments warning(String table, String place, String says) {
    return Arguments.of(table, "WARNING Page.wiki:" + place, says);
  }
}
