package dev.fixturegen.core.rows;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;

/**
 * A connection that calls itself SQL Server, writes down what it is sent, and answers by script.
 */
final class ScriptedSqlServer {
  final List<String> transcript = new ArrayList<>();
  private final Map<String, List<Object>> answers = new LinkedHashMap<>();
  private final List<String> tables;
  private boolean autoCommit = true;

  ScriptedSqlServer(String... tables) {
    this.tables = List.of(tables);
  }

  /** Has statements that contain the fragment give one row. All others give none. */
  void answer(String fragment, Object... row) {
    answers.put(fragment, Arrays.asList(row));
  }

  Connection connect() {
    return fake(
        Connection.class,
        (method, arguments) ->
            switch (method.getName()) {
              case "getMetaData" -> catalog();
              case "getSchema" -> "dbo";
              case "getAutoCommit" -> autoCommit;
              case "setAutoCommit" -> setAutoCommit((Boolean) arguments[0]);
              case "createStatement" -> fake(Statement.class, (query, text) -> result(List.of()));
              case "prepareStatement" -> statement((String) arguments[0]);
              case "releaseSavepoint" ->
                  throw new UnsupportedOperationException("as the driver does");
              case "setSavepoint" -> fake(Savepoint.class, (any, none) -> null);
              default -> null;
            });
  }

  private Object setAutoCommit(boolean on) {
    autoCommit = on;
    return null;
  }

  private DatabaseMetaData catalog() {
    return fake(
        DatabaseMetaData.class,
        (method, arguments) ->
            switch (method.getName()) {
              case "getTables" ->
                  result(
                      tables.stream().map(name -> List.<Object>of("dbo", name, "TABLE")).toList());
              case "getSchemas" -> result(List.of(List.of("dbo")));
              default -> "Microsoft SQL Server";
            });
  }

  private PreparedStatement statement(String sql) {
    List<String> parameters = new ArrayList<>();
    return fake(
        PreparedStatement.class,
        (method, arguments) -> {
          if (method.getName().startsWith("set") && arguments.length > 1) {
            parameters.add(
                method.getName().equals("setNull")
                    ? "NULL as " + JDBCType.valueOf((Integer) arguments[1])
                    : arguments[1].toString());
          } else if (method.getName().startsWith("execute")) {
            transcript.add(
                sql + (parameters.isEmpty() ? "" : "\n-- " + String.join(", ", parameters)));
            parameters.clear();
          }
          return switch (method.getName()) {
            case "execute" -> true;
            case "getMoreResults" -> false;
            case "getUpdateCount" -> -1;
            case "getResultSet", "executeQuery" ->
                result(
                    answers.keySet().stream()
                        .filter(sql::contains)
                        .limit(1)
                        .map(answers::get)
                        .toList());
            default -> null;
          };
        });
  }

  private static ResultSet result(List<List<Object>> rows) {
    List<String> labels = List.of("TABLE_SCHEM", "TABLE_NAME", "TABLE_TYPE");
    AtomicInteger current = new AtomicInteger(-1);
    return fake(
        ResultSet.class,
        (method, arguments) ->
            switch (method.getName()) {
              case "next" -> current.incrementAndGet() < rows.size();
              case "wasNull", "close" -> false;
              case "getMetaData" ->
                  fake(
                      ResultSetMetaData.class,
                      (count, none) -> rows.isEmpty() ? 0 : rows.get(0).size());
              default ->
                  rows.get(current.get())
                      .get(
                          arguments[0] instanceof Integer index
                              ? index - 1
                              : labels.indexOf(arguments[0]));
            });
  }

  private static <T> T fake(Class<T> type, BiFunction<Method, Object[], Object> behaviour) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> behaviour.apply(method, arguments)));
  }
}
