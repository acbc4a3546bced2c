package dev.fixturegen.rows.internal.scope;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import org.jspecify.annotations.Nullable;

/**
 * The test's connection as the application sees it in rollback mode. The application's transactions
 * become savepoints, so that nothing it does can commit the test's.
 */
final class LentConnection implements InvocationHandler {
  private final Connection real;

  /** Where the application's transaction began; null while it is in auto-commit mode. */
  private @Nullable Savepoint begin;

  private boolean closed;

  private LentConnection(Connection real) {
    this.real = real;
  }

  static Connection of(Connection real) {
    return (Connection)
        Proxy.newProxyInstance(
            LentConnection.class.getClassLoader(),
            new Class<?>[] {Connection.class},
            new LentConnection(real));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
    switch (method.getName() + "/" + method.getParameterCount()) {
      case "setAutoCommit/1" -> setAutoCommit((Boolean) args[0]);
      case "commit/0" -> begin = begin == null ? null : real.setSavepoint();
      case "rollback/0" -> rollBack();
      case "close/0" -> close();
      case "setReadOnly/1", "setTransactionIsolation/1" -> {
        // Neither may change inside the test's transaction.
      }
      default -> {
        return answer(method, args);
      }
    }
    return null;
  }

  private @Nullable Object answer(Method method, Object[] args) throws Throwable {
    try {
      return switch (method.getName()) {
        case "getAutoCommit" -> begin == null;
        case "isClosed" -> closed || real.isClosed();
        default -> method.invoke(real, args);
      };
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private void setAutoCommit(boolean on) throws SQLException {
    if (on) {
      begin = null;
    } else if (begin == null) {
      begin = real.setSavepoint();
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
