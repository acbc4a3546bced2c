package dev.fixturegen.rows.testing;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.List;

/** Makes an H2 connection call itself SQL Server. */
public final class Impostor {
  private Impostor() {}

  /** The connection, which adds the text of each statement that it prepares to the list. */
  public static Connection of(Connection h2, List<String> prepared) throws SQLException {
    DatabaseMetaData real = h2.getMetaData();
    Object catalog =
        Proxy.newProxyInstance(
            Impostor.class.getClassLoader(),
            new Class<?>[] {DatabaseMetaData.class},
            (proxy, method, arguments) ->
                method.getName().equals("getDatabaseProductName")
                    ? "Microsoft SQL Server"
                    : call(real, method, arguments));
    return (Connection)
        Proxy.newProxyInstance(
            Impostor.class.getClassLoader(),
            new Class<?>[] {Connection.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("prepareStatement")) {
                prepared.add(arguments[0].toString().strip());
              }
              return method.getName().equals("getMetaData") ? catalog : call(h2, method, arguments);
            });
  }

  private static Object call(Object target, Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
