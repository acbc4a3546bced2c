package com.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fixturegen.db.Fixturegen;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The application: it shows the table of plants as JSON, to REST tests and browsers alike. */
public class Nursery implements BeforeAllCallback, AfterAllCallback {
  private static final String PLANTS =
      "SELECT COALESCE(JSON_ARRAYAGG(JSON_OBJECT('id': id, 'name': name) ORDER BY id), JSON '[]') FROM plant";

  private HttpServer server;

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/plants", Nursery::list);
    server.start();
    String address = "http://127.0.0.1:" + server.getAddress().getPort();
    System.setProperty("fixturegen.rest.url", address);
    System.setProperty("fixturegen.baseUrl", address);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    server.stop(0);
  }

  private static void list(HttpExchange call) throws IOException {
    try (call;
        Connection connection = Fixturegen.dataSource().getConnection();
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(PLANTS)) {
      row.next();
      call.getResponseHeaders().set("Content-Type", "text/plain");
      call.sendResponseHeaders(200, 0);
      call.getResponseBody().write(row.getString(1).getBytes(UTF_8));
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }
}
