package dev.fixturegen.rows.history;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/**
 * Connections that fail at a chosen statement or commit, just before the server has it or just
 * after.
 */
final class FaultyDataSource {
  enum Fault {
    NONE,
    DROPPED,
    KILLED
  }

  /** Stands for the JVM's end: nothing catches it, and nothing reaches the server afterwards. */
  static final class Killed extends Error {}

  private final String url;
  private final List<Connection> opened = new ArrayList<>();
  private Fault fault = Fault.NONE;
  private int countdown;
  private Runnable atDeath;
  private boolean dead;
  boolean struck;

  FaultyDataSource(String url) {
    this.url = url;
  }

  void plan(Fault fault, int countdown, Runnable atDeath) {
    this.fault = fault;
    this.countdown = countdown;
    this.atDeath = atDeath;
  }

  DataSource dataSource() {
    return proxy(
        DataSource.class,
        (self, method, arguments) ->
            switch (method.getName()) {
              case "getConnection" -> connect();
              case "equals" -> self == arguments[0];
              default -> 0;
            });
  }

  void kill() throws SQLException {
    atDeath.run();
    dead = true;
    drop();
  }

  void drop() throws SQLException {
    for (Connection connection : opened) {
      connection.close();
    }
    opened.clear();
  }

  private Connection connect() throws SQLException {
    if (dead) {
      throw new Killed();
    }
    Connection connection = DriverManager.getConnection(url);
    opened.add(connection);
    return watched(Connection.class, connection);
  }

  private <T> T watched(Class<T> type, Object real) {
    return proxy(
        type,
        (self, method, arguments) -> {
          boolean counts = method.getName().matches("execute.*|commit");
          tick(counts);
          Object result;
          try {
            result = method.invoke(real, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
          tick(counts);
          return result instanceof PreparedStatement
              ? watched(PreparedStatement.class, result)
              : result;
        });
  }

  private void tick(boolean counts) throws SQLException {
    if (counts && fault != Fault.NONE && countdown-- == 0) {
      struck = true;
      if (fault == Fault.DROPPED) {
        drop();
        throw new SQLException("The connection is lost.", "08006");
      }
      kill();
    }
    if (dead) {
      throw new Killed();
    }
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
