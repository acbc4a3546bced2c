package dev.fixturegen.rows.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.testing.Dialects;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final Table TABLE =
      new Table(
          new QualifiedName("", "t"),
          Stream.of("n", "s", "d", "nothing", "open")
              .map(
                  name ->
                      new Column(
                          name,
                          ColumnType.of(ColumnType.Kind.OTHER, "any"),
                          true,
                          Column.Generation.NONE,
                          null))
              .toList(),
          null,
          List.of(),
          List.of(),
          List.of(),
          null);
  private static final Map<String, Object> ROW =
      Map.of(
          "n",
          new BigDecimal(7),
          "s",
          "Ab-12",
          "d",
          LocalDate.of(2020, 2, 29),
          "open",
          Evaluator.UNKNOWN);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '´',
      textBlock =
          """
          H2 => 1 + 2 * n - -1 => 16
          H2 => n NOT BETWEEN 1 AND 7 OR NOT n IN (1, 2) AND s <> 'x' => true
          H2 => n NOT IN (1, NULL) => null
          H2 => nothing > 1 OR n = 8 => null
          H2 => "open" > 1 AND n = 8 => false
          H2 => "open" > 1 AND n = 7 => unknown
          H2 => CASE n WHEN 1 THEN 'a' WHEN 7 THEN 'b' END => b
          H2 => (SELECT 1 FROM x) = 1 AND n < 0 => false
          SQLSERVER => [s] LIKE N'[A-Z][^0-9]-[0-9]%' => true
          SQLSERVER => s LIKE '%[_]%' => false
          SQLSERVER => d = DATEADD(day, -1, '20200301') AND DATEPART(year, d) = (2020) => true
          SQLSERVER => CONVERT(varchar(5), n) + UPPER(LEFT(s, 2)) => 7AB
          SQLSERVER => dbo.len(s) = 5 => unknown
          POSTGRESQL => s OPERATOR(public.~*) '^ab'::public.citext => true
          POSTGRESQL => s LIKE '[A-Z]%' => false
          POSTGRESQL => (s)::text = ANY ((ARRAY['x'::character varying, 'Ab-12'])::text[]) => true
          POSTGRESQL => s !~* '^[[:alpha:]]+-\\d{2}$' => false
          POSTGRESQL => s SIMILAR TO '(Ab|x)-[0-9]{2}' => true
          POSTGRESQL => d + '1 day'::interval = DATE '2020-03-01' => true
          POSTGRESQL => num_nonnulls(n, nothing) = 1 AND (nothing IS NULL) = (n IS NOT NULL) => true
          MYSQL => `s` regexp _utf8mb4'^Ab' and char_length(`s`) mod 2 = 1 => true
          """)
  void isEvaluatedAsAServerWould(Dialect dialect, String sql, String expected) {
    Object value = new Evaluator(ROW::get).value(ExpressionParser.parse(sql, TABLE, dialect));

    assertThat(Evaluator.isUnknown(value) ? "unknown" : String.valueOf(value)).isEqualTo(expected);
  }

  @Test
  void nestingPastTheLimitIsLeftToTheServer() {
    Expression deep =
        ExpressionParser.parse("(".repeat(5000) + "n" + ")".repeat(5000), TABLE, Dialects.H2);

    assertThat(new Evaluator(ROW::get).value(deep)).isSameAs(Evaluator.UNKNOWN);
    assertThat(deep.columns()).containsExactly("n");
  }

  @Property(seed = "3", tries = 3000)
  void anyTextIsReadAndNamesOnlyColumnsThatItHolds(
      @ForAll("words") List<String> words, @ForAll("dialects") Dialect dialect) {
    Expression expression = ExpressionParser.parse(String.join(" ", words), TABLE, dialect);

    new Evaluator(ROW::get).value(expression);
    assertThat(words).containsAll(expression.columns());
  }

  @Provide
  Arbitrary<List<String>> words() {
    String words =
        "n s d nothing ( ) ) , ' 'a[' '%' 0 1e9 - + / % = < :: date and or not in is null like ~"
            + " escape between case when then end cast( as left( dateadd( round( interval any"
            + " array[ ] . convert( year(";
    return Arbitraries.of(words.split(" ")).list().ofMaxSize(9);
  }

  @Provide
  Arbitrary<Dialect> dialects() {
    return Arbitraries.of(Dialects.SQLSERVER, Dialects.POSTGRESQL, Dialects.MYSQL, Dialects.H2);
  }
}
