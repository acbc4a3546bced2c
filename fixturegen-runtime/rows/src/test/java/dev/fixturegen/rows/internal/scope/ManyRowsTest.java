package dev.fixturegen.rows.internal.scope;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many rows at once must come out as they would one by one. */
class ManyRowsTest {
  /** Rows of one statement share {@code sent}. */
  private static final String SALE =
      "CREATE TABLE sale (id serial PRIMARY KEY, sent timestamptz DEFAULT statement_timestamp(), v %s)";

  private ScratchDatabase database;
  private Environment environment;
  private Session session;
  private Table sale;

  @AfterEach
  void drop() throws SQLException {
    if (session != null) {
      session.close();
      environment.close();
      database.close();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          text          | NULL ~ a"b\\ ~ {1,2} ~ größe, 数 ~ ' ~ \\N
          char(3)       | a ~ "
          mood          | so so ~ NULL
          code          | ab ~ c,d
          jsonb         | {"a": "b\\"c"} ~ null ~ "x"
          bigint        | -9223372036854775808 ~ 0
          numeric(30,9) | 0.000000001 ~ 100000000000000000000
          float8        | 0.1 ~ 1e300 ~ NaN
          boolean       | true ~ false
          date          | 2058-03-12 ~ 0001-01-01
          timestamptz   | 2058-03-12T10:00:00.123456+02:00
          time          | 23:59:59.999999
          uuid          | 123e4567-e89b-12d3-a456-426614174000
          interval      | P1DT2H
          money         | 1.50
          bytea         | 0x00ff
          text[]        | {a,b} ~ {}
          box           | (1,1),(0,0)
          date          | infinity ~ 2058-03-12
          """)
  void everyValueIsStoredAsItIsAlone(String type, String cells) throws SQLException {
    open(
        Server.POSTGRESQL,
        "shared",
        "CREATE TYPE mood AS ENUM ('so so', 'NULL'); CREATE DOMAIN code AS varchar(3);"
            + SALE.formatted(type));
    List<Map<String, Object>> given = rows((cells + " ~ ").split(" ~ ", -1));
    List<Row> alone = given.stream().map(row -> insertAll(List.of(row)).get(0)).toList();

    List<Row> together = insertAll(given);

    assertThat(column(together, "v")).isEqualTo(column(alone, "v")).endsWith((Object) null);
    assertThat(column(together, "sent")).containsOnly(together.get(0).values().get("sent"));
  }

  @Test
  void aTextThatIsTooLongIsRefusedAndNotCut() throws SQLException {
    open(Server.POSTGRESQL, "shared", SALE.formatted("text"));
    database.run("ALTER TABLE sale ALTER v TYPE varchar(2)");

    assertThatThrownBy(() -> insertAll(rows("ab", "abc"))).hasMessageContaining("too long");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shared", "own"})
  void aThousandGoInOneStatement(String isolation) throws SQLException {
    open(Server.POSTGRESQL, isolation, SALE.formatted("text"));

    List<Row> stored = insertAll(Collections.nCopies(1000, Map.of("v", "a")));

    assertThat(column(stored, "sent").stream().distinct()).hasSize(1);
  }

  @Test
  void soDoThoseOfAWideTableThatIsNamedLikeAType() throws SQLException {
    String columns =
        IntStream.range(0, 1000).mapToObj(n -> ", c" + n + " boolean NOT NULL").collect(joining());
    open(Server.POSTGRESQL, "shared", SALE.replace("sale", "line").formatted("text" + columns));

    List<Row> stored = insertAll(Collections.nCopies(100, Map.of("v", "a")));

    assertThat(column(stored, "sent").stream().distinct()).hasSize(1);
  }

  @Test
  void rowsThatATriggerChangesAreReadAgainInOneTransaction() throws SQLException {
    open(
        Server.POSTGRESQL,
        "shared",
        SALE.formatted("text")
            + """
            ; CREATE FUNCTION shout() RETURNS trigger LANGUAGE plpgsql AS $$
            BEGIN UPDATE sale SET v = upper(v), sent = now() WHERE id = NEW.id; RETURN NULL; END $$;
            CREATE TRIGGER shout AFTER INSERT ON sale FOR EACH ROW EXECUTE FUNCTION shout()""");

    List<Row> stored = insertAll(rows("a", "b", "c"));

    assertThat(column(stored, "v")).containsExactly("A", "B", "C");
    assertThat(column(stored, "sent").stream().distinct()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "MYSQL"})
  void aRefusalLeavesNothingInATableWithoutTransactions(Server server) throws SQLException {
    open(
        server,
        "shared",
        "CREATE TABLE sale (id int AUTO_INCREMENT PRIMARY KEY, v varchar(5) UNIQUE) ENGINE = MyISAM");
    String[] cells =
        IntStream.rangeClosed(0, 200).mapToObj(n -> "v" + n % 200).toArray(String[]::new);

    assertThatThrownBy(() -> insertAll(rows(cells))).hasMessageContaining("v0");
    session.endPage();

    assertThat(database.rows("SELECT v FROM sale")).isEmpty();
  }

  private void open(Server server, String isolation, String script) throws SQLException {
    database = server.create();
    database.run(script);
    Schema schema = Schemas.clean(Schemas.read(server.dialect(), script));
    Settings settings = Settings.of(Map.of("isolation", isolation, "jdbc.url", database.url()));
    sale = schema.tables().get(0);
    environment = new Environment(schema);
    session = new Session(environment, () -> settings, closed -> {});
    session.beginPage("Page");
  }

  /** An empty cell is NULL. */
  private List<Map<String, Object>> rows(String... cells) {
    return List.of(cells).stream()
        .map(
            cell -> cell.isEmpty() ? null : session.page().literals().value(sale.column("v"), cell))
        .<Map<String, Object>>map(value -> new HashMap<>(Collections.singletonMap("v", value)))
        .toList();
  }

  private List<Row> insertAll(List<Map<String, Object>> given) {
    return session.page().run((connection, rows) -> rows.insertAll(sale, given));
  }

  private static List<Object> column(List<Row> rows, String name) {
    return rows.stream().map(row -> row.values().get(name)).toList();
  }
}
