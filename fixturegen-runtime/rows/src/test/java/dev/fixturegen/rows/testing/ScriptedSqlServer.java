package dev.fixturegen.rows.testing;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Bytes;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.JDBCType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.Savepoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A connection that calls itself SQL Server, writes down what it is sent, and answers by script.
 */
public final class ScriptedSqlServer {
  private static final List<String> TABLE_LABELS =
      List.of("TABLE_SCHEM", "TABLE_NAME", "TABLE_TYPE");
  private static final Pattern DESCRIPTION =
      Pattern.compile("SELECT \\* FROM .*\\[(.+)] WHERE 1 = 0");

  private final List<String> transcript = new ArrayList<>();
  private final Map<String, List<Object>> answers = new LinkedHashMap<>();
  private final List<Table> tables;
  private boolean autoCommit = true;

  /** A server that has these tables. */
  public ScriptedSqlServer(List<Table> tables) {
    this.tables = tables;
  }

  /** Has statements that contain the fragment give one row. All others give none. */
  public void answer(String fragment, Object... row) {
    answers.put(fragment, Arrays.asList(row));
  }

  /** Each different request once, in order, with its parameters in a comment. */
  public List<String> sent() {
    return transcript.stream().distinct().toList();
  }

  public Connection connect() {
    return fake(
        Connection.class,
        (method, arguments) ->
            switch (method.getName()) {
              case "getMetaData" -> catalog();
              case "getSchema" -> "dbo";
              case "isValid" -> true;
              case "getAutoCommit" -> autoCommit;
              case "setAutoCommit" -> setAutoCommit((Boolean) arguments[0]);
              case "createStatement" -> statement("");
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
              case "getTables" -> result(tables((String) arguments[2]), TABLE_LABELS);
              case "getSchemas" -> result(tables("%"), TABLE_LABELS);
              case "storesUpperCaseIdentifiers" -> false;
              default -> "Microsoft SQL Server";
            });
  }

  private List<List<Object>> tables(String pattern) {
    return tables.stream()
        .map(Table::name)
        .filter(name -> pattern.equals("%") || pattern.equals(name.name()))
        .map(
            name ->
                List.<Object>of(
                    name.schema().isEmpty() ? "dbo" : name.schema(), name.name(), "TABLE"))
        .toList();
  }

  private PreparedStatement statement(String prepared) {
    List<String> parameters = new ArrayList<>();
    return fake(
        PreparedStatement.class,
        (method, arguments) -> {
          boolean executes = method.getName().startsWith("execute");
          String sql = executes && arguments != null ? (String) arguments[0] : prepared;
          if (method.getName().startsWith("set") && arguments.length > 1) {
            parameters.add(
                method.getName().equals("setNull")
                    ? "NULL as " + JDBCType.valueOf((Integer) arguments[1])
                    : arguments[1] instanceof byte[] bytes
                        ? Bytes.of(bytes).toString()
                        : arguments[1].toString());
          } else if (executes) {
            transcript.add(
                sql + (parameters.isEmpty() ? "" : "\n-- " + String.join(", ", parameters)));
            parameters.clear();
          }
          return switch (method.getName()) {
            case "execute" -> true;
            case "getMoreResults" -> false;
            case "getUpdateCount" -> -1;
            case "getResultSet", "executeQuery" -> answerTo(sql);
            default -> null;
          };
        });
  }

  private ResultSet answerTo(String sql) {
    Matcher described = DESCRIPTION.matcher(sql);
    if (described.matches()) {
      return result(
          List.of(),
          tables.stream()
              .filter(table -> table.name().name().equals(described.group(1)))
              .flatMap(table -> table.columns().stream().map(Column::name))
              // The server gives graph columns a suffix of its own.
              .map(name -> name.startsWith("$") ? name + "_0A1B" : name)
              .toList());
    }
    List<List<Object>> rows =
        answers.keySet().stream().filter(sql::contains).limit(1).map(answers::get).toList();
    return result(rows, Collections.nCopies(rows.isEmpty() ? 0 : rows.get(0).size(), ""));
  }

  private static ResultSet result(List<List<Object>> rows, List<String> labels) {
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
                      (asked, index) ->
                          index == null ? labels.size() : labels.get((Integer) index[0] - 1));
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
