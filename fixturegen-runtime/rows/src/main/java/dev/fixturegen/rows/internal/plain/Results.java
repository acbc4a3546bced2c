package dev.fixturegen.rows.internal.plain;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.name.Spelling;
import dev.fixturegen.rows.internal.query.RowSink;
import dev.fixturegen.rows.internal.schema.Column;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Runs statements whose columns no schema tells, and reads them by the types that the server gives.
 */
public final class Results {
  private static final int FETCH_SIZE = 1000;

  private final Database database;
  private final List<String> headers;
  private final RowSink sink;
  private final List<List<String>> passedOver = new ArrayList<>();
  private boolean found;
  private long changed;

  private Results(Database database, List<String> headers, RowSink sink) {
    this.database = database;
    this.headers = headers;
    this.sink = sink;
  }

  /**
   * Streams the first result or cursor that has a column for each header, and gives how many rows
   * changed.
   */
  public static long read(
      Database database, List<Sql> statements, List<String> headers, RowSink sink)
      throws SQLException {
    Results results = new Results(database, headers, sink);
    for (Sql sql : statements) {
      results.run(sql);
    }
    if (!results.found && !headers.isEmpty()) {
      throw new FixtureException(results.whyNotFound());
    }
    return results.changed;
  }

  /** Runs the statement, and gives how many rows it changed or returned. */
  public static long execute(Database database, Sql sql) throws SQLException {
    AtomicLong returned = new AtomicLong();
    RowSink counter =
        new RowSink() {
          @Override
          public void begin(List<Column> columns, List<Boolean> isKey) {}

          @Override
          public void accept(List<@Nullable Object> row) {
            returned.incrementAndGet();
          }
        };
    return read(database, List.of(sql), List.of(), counter) + returned.get();
  }

  private void run(Sql sql) throws SQLException {
    try (PreparedStatement statement = database.connection().prepareStatement(sql.text())) {
      statement.setFetchSize(FETCH_SIZE);
      int index = 1;
      for (Sql.Parameter parameter : sql.parameters()) {
        database.values().bind(statement, index++, parameter.type(), parameter.value());
      }
      // An error may come after any number of results.
      boolean isResult = statement.execute();
      while (isResult || statement.getUpdateCount() != -1) {
        if (isResult) {
          offer(statement.getResultSet());
        } else {
          changed += statement.getUpdateCount();
        }
        isResult = statement.getMoreResults();
      }
    }
  }

  private void offer(ResultSet rows) throws SQLException {
    try (rows) {
      ResultSetMetaData description = rows.getMetaData();
      List<String> labels = new ArrayList<>();
      List<Integer> cursors = new ArrayList<>();
      for (int i = 1; i <= description.getColumnCount(); i++) {
        labels.add(description.getColumnLabel(i));
        if (description.getColumnType(i) == Types.REF_CURSOR) {
          cursors.add(i);
        }
      }
      if (!cursors.isEmpty()) {
        open(rows, cursors);
      } else if (!found
          && headers.stream().noneMatch(header -> matches(labels, header).isEmpty())) {
        found = true;
        stream(rows, labels);
      } else {
        passedOver.add(labels);
      }
    }
  }

  private void open(ResultSet rows, List<Integer> cursors) throws SQLException {
    while (rows.next()) {
      for (int cursor : cursors) {
        if (rows.getObject(cursor) instanceof ResultSet opened) {
          offer(opened);
        }
      }
    }
  }

  private void stream(ResultSet rows, List<String> labels) throws SQLException {
    List<Integer> places = headers.stream().map(header -> place(labels, header)).toList();
    List<Column> columns = new ArrayList<>();
    for (int place : places) {
      columns.add(
          Column.standalone(
              labels.get(place - 1), database.values().typeOf(rows.getMetaData(), place)));
    }
    sink.begin(columns, Collections.nCopies(columns.size(), false));
    while (rows.next()) {
      List<@Nullable Object> row = new ArrayList<>(columns.size());
      for (int i = 0; i < columns.size(); i++) {
        row.add(database.values().read(rows, places.get(i), columns.get(i).type()));
      }
      sink.accept(row);
    }
  }

  private static int place(List<String> labels, String header) {
    List<String> matches = matches(labels, header);
    if (matches.size() > 1) {
      throw new FixtureException(
          "The result has several columns called '%s'. Give each a name with AS."
              .formatted(header));
    }
    return labels.indexOf(matches.get(0)) + 1;
  }

  private static List<String> matches(List<String> labels, String header) {
    List<String> alike =
        labels.stream().filter(label -> Names.key(label).equals(Names.key(header))).toList();
    return Spelling.closest(header, alike, List::of);
  }

  private String whyNotFound() {
    if (passedOver.isEmpty()) {
      return "The database returned no rows to check, not even an empty result.";
    }
    List<String> labels = passedOver.get(0);
    String missing =
        headers.stream().filter(header -> matches(labels, header).isEmpty()).findFirst().orElse("");
    return "The result has no column '%s'.%s It has: %s."
        .formatted(
            missing,
            Names.suggestion(missing, labels),
            passedOver.stream().map(each -> String.join(", ", each)).collect(joining("; ")));
  }
}
