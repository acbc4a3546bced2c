package dev.fixturegen.rows;

import static dev.fixturegen.rows.Sandbox.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Statements;
import dev.fixturegen.rows.internal.query.JoinGraph;
import dev.fixturegen.rows.internal.query.Query;
import dev.fixturegen.rows.internal.query.QueryColumns;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What only one server has. */
class ServerFeaturesTest {
  private static final String POSTGRES =
      """
      CREATE TYPE mood AS ENUM ('sad', 'fine');
      CREATE DOMAIN zip AS text NOT NULL CHECK (VALUE ~ '^\\d{5}(-\\d{4})?$');
      CREATE SCHEMA other;
      CREATE TABLE person (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(), mood mood NOT NULL CHECK (mood <> 'sad'), zip zip,
        mail text NOT NULL CHECK (mail ~* '^[a-z0-9._%+-]+@[a-z0-9.-]+\\.[a-z]{2,}$'),
        born date NOT NULL CHECK (born < CURRENT_DATE - INTERVAL '18 years'),
        code varchar(9) NOT NULL CHECK (code SIMILAR TO '(AB|CD)[0-9]{3}'),
        tags text[] NOT NULL CHECK (cardinality(tags) > 0), moods mood[] NOT NULL,
        size int NOT NULL, twice int GENERATED ALWAYS AS (size * 2) STORED CHECK (twice > 1000) UNIQUE);
      CREATE UNIQUE INDEX one_mail ON person (lower(mail));
      CREATE TABLE other.person (
        owner uuid NOT NULL REFERENCES public.person DEFERRABLE INITIALLY DEFERRED, main boolean NOT NULL DEFAULT true);
      CREATE UNIQUE INDEX one_main ON other.person (owner) WHERE main;
      CREATE TABLE daily (owner uuid NOT NULL REFERENCES person, at timestamp NOT NULL DEFAULT '2020-01-01');
      CREATE UNIQUE INDEX one_a_day ON daily (owner, (at::date));
      CREATE TABLE late (id int GENERATED ALWAYS AS IDENTITY (START WITH 1000) PRIMARY KEY CHECK (id >= 1000));
      CREATE TABLE event (id bigserial, day date NOT NULL, PRIMARY KEY (id, day)) PARTITION BY RANGE (day);
      CREATE TABLE event_99 PARTITION OF event FOR VALUES FROM ('1999-01-01') TO ('1999-02-01');
      """;

  @Test
  void postgresDomainsIndexesAndPartitionsKeepThePromise() throws SQLException {
    Schema schema = Schemas.clean(Schemas.read(Dialects.POSTGRESQL, POSTGRES));
    try (Sandbox embedded = Sandbox.embedded(schema, Sandbox.NO_SETTINGS)) {
      embedded.assertPromise();
    }
    try (ScratchDatabase scratch = Server.POSTGRESQL.create()) {
      scratch.run(POSTGRES);
      try (Sandbox db = new Sandbox(schema, scratch::connect)) {
        db.assertPromise();
      }
    }
  }

  @Test
  void whatTriggersDoToARowComesBackAndIsCleanedUp() throws SQLException {
    String script =
        """
        CREATE TABLE log (id serial, line text);
        CREATE TABLE log_new () INHERITS (log);
        CREATE FUNCTION route() RETURNS trigger AS $$ BEGIN INSERT INTO log_new SELECT NEW.*; RETURN NULL; END $$ LANGUAGE plpgsql;
        CREATE TRIGGER route BEFORE INSERT ON log FOR EACH ROW EXECUTE FUNCTION route();
        CREATE TABLE doc (id serial PRIMARY KEY, state text);
        CREATE TABLE history (id serial PRIMARY KEY, doc int NOT NULL REFERENCES doc);
        CREATE FUNCTION mark() RETURNS trigger AS $$
          BEGIN UPDATE doc SET state = 'seen'; INSERT INTO history (doc) VALUES (NEW.id); RETURN NULL; END $$ LANGUAGE plpgsql;
        CREATE TRIGGER mark AFTER INSERT ON doc FOR EACH ROW EXECUTE FUNCTION mark();
        """;
    try (ScratchDatabase scratch = Server.POSTGRESQL.create()) {
      scratch.run(script, "INSERT INTO log (line) VALUES ('same')");
      try (Sandbox db =
          new Sandbox(Schemas.read(Dialects.POSTGRESQL, script).value(), scratch::connect)) {
        assertThat(text(db.insert("log", "line", "same"), "id")).isEqualTo("2");
        assertThat(text(db.insert("doc"), "state")).isEqualTo("seen");
        db.page.cleanUp();
        assertThat(db.contents()).containsExactly("log: 1|same", "log_new: 1|same");
      }
    }
  }

  @Test
  void aTSqlSchemaFindsItsTablesOnPostgres() throws SQLException {
    Schema schema =
        Schemas.read(
                Dialects.SQLSERVER,
                "CREATE TABLE [dbo].[Card] ([Id] INT IDENTITY PRIMARY KEY, [Active] BIT NOT NULL)")
            .value();
    try (ScratchDatabase scratch = Server.POSTGRESQL.create();
        Sandbox db = new Sandbox(schema, scratch::connect)) {
      db.run("CREATE TABLE card (id serial PRIMARY KEY, active boolean NOT NULL)");

      assertThat(db.database.name(db.table("Card"))).isEqualTo("\"public\".\"card\"");
      db.assertPromise();
    }
  }

  /** MySQL has no RETURNING. MariaDB, told to call itself MySQL, takes the same path. */
  @Test
  void rowsAreFoundAgainOnAServerThatCannotReturnThem() throws SQLException {
    String[] script = {
      "CREATE TABLE a (id INT AUTO_INCREMENT PRIMARY KEY, n INT DEFAULT 4)",
      "CREATE TABLE b (id CHAR(36) DEFAULT (uuid()) PRIMARY KEY, a INT NOT NULL, FOREIGN KEY (a)"
          + " REFERENCES a (id))"
    };
    try (ScratchDatabase scratch = Server.MARIADB.create()) {
      scratch.run(script);
      Schema schema = Schemas.read(Dialects.MYSQL, String.join(";", script)).value();
      try (Sandbox db = new Sandbox(schema, () -> asMySql(scratch.connect()))) {
        Row row = db.insert("a");

        assertThat(row.values().values()).map(Object::toString).containsExactly("1", "4");
        db.assertPromise();
      }
    }
  }

  @Test
  void aCycleThatTheServerWillNotAdmitIsExplained() throws SQLException {
    String script =
        """
        CREATE TABLE a (id INT PRIMARY KEY, b INT NOT NULL);
        CREATE TABLE b (id INT PRIMARY KEY, a INT NOT NULL REFERENCES a (id));
        ALTER TABLE a ADD FOREIGN KEY (b) REFERENCES b (id);
        """;
    try (ScratchDatabase scratch = Server.H2.create()) {
      scratch.run(script, "CREATE USER tester PASSWORD ''", "GRANT ALL ON a, b TO tester");
      String url = scratch.url().replace(";DB_CLOSE_DELAY=-1", "");
      try (Sandbox db =
          new Sandbox(
              Schemas.read(Dialects.H2, script).value(),
              () -> DriverManager.getConnection(url, "tester", ""))) {
        assertThatThrownBy(() -> db.insert("a"))
            .hasMessageStartingWith(
                "Cannot insert into A: the mandatory foreign keys of B, A form a cycle")
            .hasMessageContaining("Admin rights are required");
      }
    }
  }

  private static Connection asMySql(Connection real) throws SQLException {
    return answering(
        Connection.class,
        real,
        "getMetaData",
        answering(
            DatabaseMetaData.class, real.getMetaData(), "getDatabaseProductVersion", "8.4.0"));
  }

  private static <T> T answering(Class<T> type, T real, String name, Object answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                method.getName().equals(name) ? answer : method.invoke(real, arguments)));
  }

  @Test
  void aProceduresOwnResultsAreNotTakenForOurs() throws SQLException {
    ColumnType number = ColumnType.of(ColumnType.Kind.INTEGER, "int");
    try (ScratchDatabase scratch = Server.MARIADB.create()) {
      scratch.run(
          "CREATE PROCEDURE chatty() BEGIN SELECT 'begun'; SELECT 7; END",
          "CREATE PROCEDURE wrong() BEGIN SELECT 7; SELECT 'ended'; END");
      try (Sandbox db = new Sandbox(Schemas.read(Dialects.MYSQL, "").value(), scratch::connect)) {
        Statements statements = db.database.statements();

        assertThat(statements.query(Sql.of("CALL chatty()"), List.of(number)))
            .containsExactly(List.of(new BigDecimal(7)));
        assertThatThrownBy(() -> statements.query(Sql.of("CALL wrong()"), List.of(number)))
            .hasMessageContaining("ended");
      }
    }
  }

  @Test
  void postgresSortsByTypesThatHaveNoOrderOfTheirOwn() throws SQLException {
    String script = "CREATE TABLE form (id int PRIMARY KEY, data json, body xml)";
    try (ScratchDatabase scratch = Server.POSTGRESQL.create()) {
      scratch.run(
          script, "INSERT INTO form VALUES (1, '2', '<a/>'), (2, '1', '<c/>'), (3, '1', '<b/>')");
      try (Sandbox db =
          new Sandbox(Schemas.read(Dialects.POSTGRESQL, script).value(), scratch::connect)) {
        QueryColumns form = new QueryColumns(new JoinGraph(db.schema), db.table("form"));
        List<Query.Order> order =
            List.of(
                new Query.Order(form.one("data"), false), new Query.Order(form.one("body"), false));
        List<Object> ids = new ArrayList<>();

        Select.stream(
            db.database,
            new Query(form.first(), form.named(), List.of(form.one("id")), List.of(), order),
            ids::addAll);

        assertThat(ids).map(Object::toString).containsExactly("3", "2", "1");
      }
    }
  }
}
