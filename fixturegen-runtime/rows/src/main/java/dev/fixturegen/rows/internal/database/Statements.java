package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.schema.ColumnType;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs statements on one connection, and keeps the most recent ones prepared. */
public final class Statements {
  private static final int KEPT = 100;

  private final Connection connection;
  private int seconds;
  private final ValueTransport values;
  private final Map<String, PreparedStatement> prepared = new LinkedHashMap<>(KEPT, 0.75f, true);

  /** A value of another type than we expect is a failure only if the result proves to be ours. */
  private record Result(List<List<@Nullable Object>> rows, @Nullable SQLException misread) {}

  public Statements(Connection connection, ValueTransport values) {
    this.connection = connection;
    this.values = values;
  }

  /** The rows of the statement's last result, whose columns have these types. */
  public List<List<@Nullable Object>> query(Sql sql, List<ColumnType> types) throws SQLException {
    PreparedStatement statement = prepare(sql);
    if (sql.deletesFirstRow()) {
      try (ResultSet twins = statement.executeQuery()) {
        if (twins.next()) {
          twins.deleteRow();
        }
      }
      return List.of();
    }
    Result last = new Result(List.of(), null);
    // Triggers and procedures may put counts and results of their own first, and errors may come
    // last.
    boolean isResult = statement.execute();
    while (isResult || statement.getUpdateCount() != -1) {
      if (isResult) {
        last = result(statement, types);
      }
      isResult = statement.getMoreResults();
    }
    if (last.misread() != null) {
      throw last.misread();
    }
    return last.rows();
  }

  /** Has statements give up after so many seconds, on a server that cannot limit lock waits. */
  public void limit(int seconds) {
    this.seconds = seconds;
  }

  /**
   * Hands over each row for as long as the reader answers true. Some drivers need a transaction.
   */
  public void stream(
      Sql sql, List<ColumnType> types, int fetchSize, Predicate<List<@Nullable Object>> reader)
      throws SQLException {
    PreparedStatement statement = prepare(sql);
    statement.setFetchSize(fetchSize);
    try (ResultSet result = statement.executeQuery()) {
      boolean wanted = true;
      while (wanted && result.next()) {
        wanted = reader.test(row(result, types));
      }
    } finally {
      if (!statement.isClosed()) {
        statement.setFetchSize(0);
      }
    }
  }

  public void execute(Sql sql) throws SQLException {
    query(sql, List.of());
  }

  /**
   * Runs a text that is not prepared, and reads all its results, any of which may hold an error.
   */
  public static void run(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (boolean isResult = statement.execute(sql);
          isResult || statement.getUpdateCount() != -1;
          isResult = statement.getMoreResults()) {
        if (isResult) {
          pass(statement.getResultSet());
        }
      }
    }
  }

  private static void pass(ResultSet result) throws SQLException {
    try (result) {
      while (result.next()) {
        // Only an error matters.
      }
    }
  }

  /** The rows of a query on the catalog, as text. */
  public List<List<String>> texts(Sql sql, int columns) throws SQLException {
    ColumnType text = ColumnType.of(ColumnType.Kind.TEXT, "text");
    return query(sql, Collections.nCopies(columns, text)).stream()
        .map(row -> row.stream().map(value -> Objects.toString(value, "")).toList())
        .toList();
  }

  /** The first value that the query gives, unless there is none or it is NULL. */
  public Optional<BigDecimal> number(Sql sql) throws SQLException {
    List<List<String>> rows = texts(sql, 1);
    return rows.stream()
        .map(row -> row.get(0))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .map(BigDecimal::new);
  }

  private Result result(PreparedStatement statement, List<ColumnType> types) throws SQLException {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    SQLException misread = null;
    try (ResultSet result = statement.getResultSet()) {
      boolean ours = result.getMetaData().getColumnCount() == types.size();
      // Even rows that are not wanted are passed, since a driver may drop an error among them as it
      // closes.
      while (result.next()) {
        if (ours && misread == null) {
          try {
            rows.add(row(result, types));
          } catch (SQLException e) {
            misread = e;
          }
        }
      }
    }
    return new Result(rows, misread);
  }

  private List<@Nullable Object> row(ResultSet result, List<ColumnType> types) throws SQLException {
    List<@Nullable Object> row = new ArrayList<>(types.size());
    for (ColumnType type : types) {
      row.add(values.read(result, row.size() + 1, type));
    }
    return row;
  }

  private PreparedStatement prepare(Sql sql) throws SQLException {
    PreparedStatement statement = prepared.get(sql.text());
    if (statement == null) {
      if (prepared.size() == KEPT) {
        Iterator<PreparedStatement> eldest = prepared.values().iterator();
        eldest.next().close();
        eldest.remove();
      }
      statement =
          sql.deletesFirstRow()
              ? connection.prepareStatement(
                  sql.text(), ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_UPDATABLE)
              : connection.prepareStatement(sql.text());
      prepared.put(sql.text(), statement);
    }
    if (seconds > 0) {
      statement.setQueryTimeout(seconds);
    }
    int index = 1;
    for (Sql.Parameter parameter : sql.parameters()) {
      values.bind(statement, index++, parameter.type(), parameter.value());
    }
    return statement;
  }
}
