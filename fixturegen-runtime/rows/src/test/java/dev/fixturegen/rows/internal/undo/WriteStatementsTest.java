package dev.fixturegen.rows.internal.undo;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.schema.Dialect;
import java.util.List;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriteStatementsTest {
  private static final List<String> TABLES = List.of("audit log", "big", "fee");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "sqlserver|INSERT INTO [dbo].[Audit Log] SELECT * FROM big|audit log ADDED_TO",
        "sqlserver|UPDATE TOP (1) f SET a = 1 FROM bank..fee AS f JOIN big b ON 1 = 1|fee CHANGED",
        "sqlserver|WITH old AS (SELECT * FROM fee) DELETE FROM old|fee CHANGED",
        "sqlserver|DELETE fee OUTPUT deleted.* INTO [Audit Log] WHERE 1 = 1 SELECT * FROM big|audit log CHANGED, fee CHANGED",
        "sqlserver|CREATE TRIGGER t ON big AFTER INSERT, UPDATE AS IF UPDATE(a) SELECT * FROM fee|~~",
        "mysql|insert `fee` values (1) on duplicate key update a = replace(big, 1, 2)|fee CHANGED",
        "mysql|UPDATE big b JOIN fee f ON 1 = 1 SET f.a = 1|big CHANGED, fee CHANGED",
        "mysql|SELECT truncate(a, 1), updated FROM big FOR UPDATE -- DELETE FROM fee|~~",
        "postgresql|AS $$ BEGIN TRUNCATE fee, big; END $$|big TRUNCATED, fee TRUNCATED",
        "postgresql|EXECUTE 'DELETE FROM fee'; RAISE NOTICE 'done'|fee CHANGED",
        "postgresql|RAISE 'cannot delete fee'|~~"
      })
  void findsTheTablesThatAreWritten(String dialect, String sql, String written) {
    WriteStatements statements = read(dialect, sql);

    assertThat(
            TABLES.stream()
                .filter(statements.targets::containsKey)
                .map(table -> table + " " + statements.targets.get(table))
                .collect(joining(", ")))
        .isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "mysql|START TRANSACTION; ROLLBACK TO s; COMMIT|[COMMIT, START]",
        "mysql|CREATE TEMPORARY TABLE t (a INT); SELECT 'commit' LOCK IN SHARE MODE|[]",
        "postgresql|CREATE TEMP TABLE t () ON COMMIT DROP|[]",
        "sqlserver|EXEC @r = dbo.known; EXEC sp_getapplock 'a'|[]",
        "sqlserver|EXEC sp_executesql @text|[EXECUTE]"
      })
  void findsWhatMayEndATransaction(String dialect, String sql, String verbs) {
    assertThat(new TreeSet<>(read(dialect, sql).verbs)).hasToString(verbs);
  }

  @Property(seed = "15", tries = 300)
  void aDeletionIsFoundAfterAnyWords(@ForAll @Size(max = 12) List<@From("words") String> words) {
    assertThat(read("sqlserver", String.join(" ", words) + "; DELETE FROM fee").targets)
        .containsKey("fee");
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.of(
        "INSERT", "UPDATE", "TOP", "(", ")", ".", "AS", "WITH", "EXEC", "=", "'$'", "x", ",",
        "INTO", "DO");
  }

  private static WriteStatements read(String dialect, String sql) {
    WriteStatements statements = new WriteStatements(Dialect.named(dialect), "known"::equals);
    statements.read(sql);
    return statements;
  }
}
