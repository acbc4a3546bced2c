package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Transaction;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The test's connection as the application sees it in rollback mode. The application's transactions
 * become savepoints, so that nothing it does can commit the test's.
 */
final class LentConnection implements InvocationHandler {
  private final Database database;
  private final Connection real;

  /** Where the application's transaction began; null while it is in auto-commit mode. */
  private @Nullable Savepoint begin;

  private boolean closed;

  private LentConnection(Database database) {
    this.database = database;
    this.real = database.connection();
  }

  static Connection of(Database database) {
    return (Connection)
        Proxy.newProxyInstance(
            LentConnection.class.getClassLoader(),
            new Class<?>[] {Connection.class},
            new LentConnection(database));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
    switch (method.getName() + "/" + method.getParameterCount()) {
      case "setAutoCommit/1" -> setAutoCommit((Boolean) args[0]);
      case "commit/0" -> commit();
      case "rollback/0" -> rollBack();
      case "close/0" -> close();
      case "setReadOnly/1", "setTransactionIsolation/1" -> {
        // Neither may change inside the test's transaction.
      }
      default -> {
        Object answer = answer(method, args);
        return answer instanceof Statement statement
            ? lend(statement, method.getReturnType(), proxy)
            : answer;
      }
    }
    return null;
  }

  private @Nullable Object answer(Method method, Object[] args) throws Throwable {
    return switch (method.getName()) {
      case "getAutoCommit" -> begin == null;
      case "isClosed" -> closed || real.isClosed();
      default -> pass(real, method, args);
    };
  }

  private void setAutoCommit(boolean on) throws SQLException {
    if (on) {
      try {
        commit();
      } finally {
        begin = null;
      }
    } else if (begin == null) {
      begin = real.setSavepoint();
    }
  }

  /**
   * A commit that the server would refuse rolls the application's transaction back, as a real one
   * does.
   */
  private void commit() throws SQLException {
    try {
      if (begin != null) {
        database.transactions().checkCommittable();
        begin = real.setSavepoint();
      }
    } catch (SQLException e) {
      rollBack();
      throw e;
    }
  }

  /**
   * In auto-commit mode each statement stands alone, so one that fails must not spoil the others.
   */
  private Object lend(Statement statement, Class<?> type, Object connection) {
    return Proxy.newProxyInstance(
        LentConnection.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, args) -> {
          if (method.getName().equals("getConnection")) {
            return connection;
          } else if (method.getName().equals("equals")) {
            return args[0] != null
                && Proxy.isProxyClass(args[0].getClass())
                && Proxy.getInvocationHandler(args[0]).equals(Proxy.getInvocationHandler(proxy));
          } else if (begin != null
              || !method.getName().startsWith("execute")
              || !database.transactions().errorsSpoil()) {
            return pass(statement, method, args);
          }
          try (Transaction alone = database.transaction()) {
            alone.begin();
            Object result = pass(statement, method, args);
            database.transactions().checkCommittable();
            alone.commit();
            return result;
          }
        });
  }

  private static @Nullable Object pass(Object target, Method method, Object[] args)
      throws Throwable {
    try {
      return method.invoke(target, args);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private void rollBack() throws SQLException {
    if (begin != null) {
      real.rollback(begin);
      begin = real.setSavepoint();
    }
  }

  private void close() throws SQLException {
    rollBack();
    begin = null;
    closed = true;
  }
}
