package dev.fixturegen.core.schema.migration;

import static java.lang.reflect.Proxy.newProxyInstance;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A connection with no database behind it. It writes down the statements that it is sent, and
 * refuses every question.
 */
final class RecordingConnection {
  private final List<String> statements = new ArrayList<>();
  private boolean wasAsked;

  List<String> statements() {
    return statements;
  }

  /** Whether what was sent may depend on an answer, even if the sender caught the refusal. */
  boolean wasAsked() {
    return wasAsked;
  }

  Connection open() {
    return (Connection)
        newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Connection.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "createStatement" -> statement(proxy, "");
                  case "prepareStatement" -> statement(proxy, (String) arguments[0]);
                  case "getAutoCommit", "isClosed" -> false;
                  default -> other(proxy, method, arguments);
                });
  }

  private Object statement(Object connection, String prepared) {
    Map<Integer, String> values = new HashMap<>();
    return newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {PreparedStatement.class},
        (proxy, method, arguments) -> {
          String name = method.getName();
          if (name.matches("execute(Large)?(Update)?|addBatch")) {
            String sql = arguments == null ? bound(prepared, values) : (String) arguments[0];
            if (sql.stripLeading().regionMatches(true, 0, "SELECT", 0, "SELECT".length())) {
              throw refusal();
            }
            statements.add(sql);
          } else if (name.startsWith("set") && arguments != null && arguments.length > 1) {
            values.put(
                (Integer) arguments[0], name.equals("setNull") ? "NULL" : literal(arguments[1]));
          }
          return switch (name) {
            case "execute", "getMoreResults", "isClosed" -> false;
            case "executeUpdate" -> 1;
            case "executeLargeUpdate" -> 1L;
            case "executeBatch" -> new int[0];
            case "getUpdateCount" -> -1;
            case "getConnection" -> connection;
            default -> other(proxy, method, arguments);
          };
        });
  }

  private @Nullable Object other(Object proxy, Method method, Object[] arguments)
      throws SQLException {
    return switch (method.getName()) {
      case "equals" -> System.identityHashCode(proxy) == System.identityHashCode(arguments[0]);
      case "hashCode" -> System.identityHashCode(proxy);
      case "toString" -> "a connection that records";
      case "getWarnings" -> null;
      default -> {
        if (method.getReturnType() != void.class) {
          throw refusal();
        }
        yield null;
      }
    };
  }

  private SQLException refusal() {
    wasAsked = true;
    return new SQLException("There is no database to ask");
  }

  /** The statement with a value in place of each question mark outside quotes. */
  private static String bound(String sql, Map<Integer, String> values) {
    AtomicInteger count = new AtomicInteger();
    return Pattern.compile("'[^']*+'|\\?")
        .matcher(sql)
        .replaceAll(
            mark ->
                Matcher.quoteReplacement(
                    mark.group().equals("?")
                        ? values.getOrDefault(count.incrementAndGet(), "NULL")
                        : mark.group()));
  }

  private static String literal(@Nullable Object value) {
    return value == null || value instanceof Number || value instanceof Boolean
        ? String.valueOf(value)
        : "'" + value.toString().replace("'", "''") + "'";
  }
}
