package dev.fixturegen.core.pages;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.db.internal.slim.Expectation;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.h2.EmbeddedDatabase;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.plain.Results;
import dev.fixturegen.rows.internal.query.Condition;
import dev.fixturegen.rows.internal.query.KeptRows;
import dev.fixturegen.rows.internal.query.Query;
import dev.fixturegen.rows.internal.query.QueryColumn;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.testing.Dialects;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import fitnesse.testsystems.slim.SlimTestContextImpl;
import fitnesse.testsystems.slim.tables.QueryTable;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * For each type, each pair of its values and each operator, a cell and a query's condition give the
 * verdict that the server gives in SQL. A type's values are each other's near misses.
 */
class ConformanceTest {
  private static final Map<String, String> ORDERINGS =
      Map.of(">", "greater than", "<", "less than", ">=", "at least", "<=", "at most");

  private final List<String> disagreements = new ArrayList<>();
  private int red;

  private record Value(String sql, String cell) {}

  private record Type(
      String table, String sql, boolean isOrdered, List<Value> values, String equality) {
    String equalTo(Value value) {
      return equality.formatted(value.sql);
    }
  }

  /** A condition on the column v, and the cell and the words of a query that should mean it. */
  private record Question(String sql, String cell, String words, List<String> arguments) {}

  /** The stand-in for the server's schema must agree with the server too. */
  @ParameterizedTest
  @EnumSource(Server.class)
  void cellsAndConditionsGiveTheServersVerdict(Server server) throws Exception {
    List<Type> types = typesOf(server);
    Schema schema = schema(server, types);
    try (ScratchDatabase scratch = server.create();
        Connection connection = scratch.connect();
        Connection embedded = standIn(schema)) {
      if (server == Server.MYSQL || server == Server.MARIADB) {
        run(connection, "SET sql_mode = ''");
      }
      for (Type type : types) {
        run(connection, definition(type));
        Database database = Database.on(connection, schema);
        fill(connection, type);
        check(type, connection, database);
        if (server != Server.H2) {
          checkStandIn(type, connection, Database.on(embedded, schema));
        }
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(red).isGreaterThan(1000);
  }

  @Test
  void soDoTheyOnTheStandInForSqlServer() throws Exception {
    List<Type> types = typesOf(Server.SQLSERVER);
    Schema schema = schema(Server.SQLSERVER, types);
    try (Connection connection = standIn(schema)) {
      for (Type type : types) {
        fill(connection, type);
        check(type, connection, Database.on(connection, schema));
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(red).isGreaterThan(1000);
  }

  /** Rows from 0 come from SQL, and rows from 100 from cells. */
  private void check(Type type, Connection judge, Database database) throws SQLException {
    for (int i = 0; i < type.values.size(); i++) {
      store(database, type, 100 + i, type.values.get(i).cell);
      Set<Integer> equal = ids(judge, type, type.equalTo(type.values.get(i)));
      note(type, "rows equal to " + type.values.get(i), Set.of(i, 100 + i), equal);
    }
    ask(type, judge, database, ids(judge, type, "1 = 1"));
  }

  /** It may refuse a value that it cannot hold, but must judge the others alike. */
  private void checkStandIn(Type type, Connection judge, Database standIn) throws SQLException {
    List<Value> held = new ArrayList<>();
    Set<Integer> rows = new TreeSet<>();
    for (int i = 0; i < type.values.size(); i++) {
      try {
        store(standIn, type, i, type.values.get(i).cell);
        held.add(type.values.get(i));
        rows.add(i);
      } catch (SQLException e) {
        assertThat(e.getMessage()).as("%s", type).startsWith("This database has no");
      }
    }
    ask(new Type(type.table, type.sql, type.isOrdered, held, type.equality), judge, standIn, rows);
  }

  private void ask(Type type, Connection judge, Database database, Set<Integer> rows)
      throws SQLException {
    Table table = table(database, type);
    Column column = table.columns().get(1);
    Literals literals = literals(database);
    Map<Integer, Object> stored = select(database, table, List.of());
    askInSql(type, judge, database, rows);
    for (Question question : questions(type)) {
      Set<Integer> right = ids(judge, type, question.sql);
      right.retainAll(rows);
      red += rows.size() - right.size();
      if (question.cell != null) {
        Set<Integer> green = new TreeSet<>(rows);
        green.removeIf(id -> !passes(literals, column, question.cell, stored.get(id)));
        note(type, "the cell " + question.cell, right, green);
      }
      if (question.words != null) {
        Condition condition = Condition.named(question.words).orElseThrow();
        List<Object> operands = new ArrayList<>();
        question.arguments.forEach(
            cell -> operands.addAll(condition.operands(literals, column, cell)));
        Query.Filter filter = new Query.Filter(QueryColumn.of(table, column), condition, operands);
        note(
            type,
            "by v " + question.words + question.arguments,
            right,
            select(database, table, List.of(filter)).keySet());
      }
    }
  }

  /** A tester's own query reads each value by the type that the server reports for it. */
  private void askInSql(Type type, Connection judge, Database database, Set<Integer> rows)
      throws SQLException {
    KeptRows result = new KeptRows("result", List.of("id", "v"));
    Results.read(
        database,
        List.of(Sql.of("SELECT id, v FROM " + database.name(table(database, type)))),
        result.headers(),
        result);
    Column column = result.columns().get(1);
    // MySQL prints six digits of a float, unless the statement asks for more.
    boolean isCut = database.dialect().equals(Dialects.MYSQL) && type.sql.equals("float");
    for (Value value : type.isOrdered && !isCut ? type.values : List.<Value>of()) {
      Set<Integer> right = ids(judge, type, type.equalTo(value));
      right.retainAll(rows);
      Set<Integer> green = new TreeSet<>();
      for (List<Object> row : result.without(new KeptRows("none", List.of()))) {
        if (passes(literals(database), column, value.cell, row.get(1))) {
          green.add(((BigDecimal) row.get(0)).intValue());
        }
      }
      note(type, "the cell " + value.cell + " in plain SQL", right, green);
    }
  }

  private static List<Question> questions(Type type) {
    List<Question> all = new ArrayList<>();
    all.add(new Question("id = 99", "null", "", List.of("null")));
    all.add(new Question("id <> 99", "=~//", "not", List.of("null")));
    all.add(new Question("id <> 99", null, "like", List.of("%")));
    for (Value value : type.values) {
      List<String> cell = List.of(value.cell);
      all.add(new Question(type.equalTo(value), value.cell, "", cell));
      all.add(new Question("id = 99 OR NOT (" + type.equalTo(value) + ")", null, "not", cell));
      if (type.isOrdered) {
        Value last = type.values.get(type.values.size() - 1);
        all.add(
            new Question(
                "v = " + value.sql,
                "=" + value.cell,
                "in",
                List.of(value.cell + ";" + value.cell)));
        all.add(new Question("v <> " + value.sql, "!=" + value.cell, null, cell));
        ORDERINGS.forEach(
            (sign, words) -> {
              all.add(new Question("v " + sign + " " + value.sql, sign + value.cell, words, cell));
              all.add(
                  new Question(
                      "NOT (v " + sign + " " + value.sql + ")",
                      "!" + sign + value.cell,
                      null,
                      cell));
            });
        all.add(
            new Question(
                "v BETWEEN " + value.sql + " AND " + last.sql,
                value.cell + " <= _ <= " + last.cell,
                "between",
                List.of(value.cell, last.cell)));
      }
    }
    return all;
  }

  /** As FitNesse's own code judges what the fixture answers. */
  private static boolean passes(Literals literals, Column column, String cell, Object stored) {
    try {
      String answer = new Expectation(literals, column, cell).verdict(stored);
      return new QueryTable(null, "", new SlimTestContextImpl(null)).matches(answer, cell);
    } catch (FixtureException e) {
      return false;
    }
  }

  private void note(Type type, String what, Set<Integer> servers, Set<Integer> ours) {
    if (!servers.equals(ours)) {
      disagreements.add("%s, %s: %s in SQL, but %s".formatted(type.sql, what, servers, ours));
    }
  }

  private static Map<Integer, Object> select(
      Database database, Table table, List<Query.Filter> filters) throws SQLException {
    Map<Integer, Object> rows = new TreeMap<>();
    Query query =
        new Query(table, List.of(), Query.rowsOf(table, Map.of()).shown(), filters, List.of());
    Select.stream(
        database,
        query,
        row -> {
          rows.put(((BigDecimal) row.get(0)).intValue(), row.get(1));
          return true;
        });
    return rows;
  }

  private static void store(Database database, Type type, int id, String cell) throws SQLException {
    Table table = table(database, type);
    Column column = table.columns().get(1);
    database
        .statements()
        .execute(
            Sql.of(
                "INSERT INTO %s VALUES (%d, %s)"
                    .formatted(database.name(table), id, database.parameter(column)),
                new Sql.Parameter(column.type(), literals(database).value(column, cell))));
  }

  /** Row 99 holds NULL. */
  private static void fill(Connection connection, Type type) throws SQLException {
    run(connection, "INSERT INTO " + type.table + " VALUES (99, NULL)");
    for (int i = 0; i < type.values.size(); i++) {
      run(
          connection,
          "INSERT INTO %s VALUES (%d, %s)".formatted(type.table, i, type.values.get(i).sql));
    }
  }

  private static Set<Integer> ids(Connection judge, Type type, String condition)
      throws SQLException {
    Set<Integer> ids = new TreeSet<>();
    try (Statement statement = judge.createStatement();
        ResultSet result =
            statement.executeQuery("SELECT id FROM " + type.table + " WHERE " + condition)) {
      while (result.next()) {
        ids.add(result.getInt(1));
      }
    }
    return ids;
  }

  private static void run(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private static Literals literals(Database database) {
    return new Literals(Settings.of(Map.of())).in(database.schema()::dialect);
  }

  private static Table table(Database database, Type type) {
    return Catalog.tablesOf(database.schema()).find(type.table).get(0);
  }

  private static Connection standIn(Schema schema) throws SQLException {
    return EmbeddedDatabase.create(schema, Settings.of(Map.of())).getConnection();
  }

  private static Schema schema(Server server, List<Type> types) {
    String script = types.stream().map(ConformanceTest::definition).collect(joining(";\n"));
    return Schemas.clean(Schemas.read(server.dialect(), script));
  }

  private static String definition(Type type) {
    return "CREATE TABLE " + type.table + " (id int PRIMARY KEY, v " + type.sql + " NULL)";
  }

  private static List<Type> typesOf(Server server) {
    String name =
        server == Server.MARIADB
            ? "mysql"
            : server.name().toLowerCase(Locale.ROOT).replace("18", "");
    List<Type> types = new ArrayList<>();
    for (String line : Bank.resource("conformance/" + name + ".txt").split("\n")) {
      if (line.startsWith(" ")) {
        String[] parts = line.strip().split(" -> ");
        types.get(types.size() - 1).values.add(new Value(parts[0], parts[1]));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String sql = line.replace(" unordered", "");
        String equality =
            server == Server.MARIADB && sql.equals("json")
                ? "v IS NOT NULL AND JSON_EQUALS(v, %s)"
                : "v = %s";
        types.add(new Type("t" + types.size(), sql, sql.equals(line), new ArrayList<>(), equality));
      }
    }
    return types;
  }
}
