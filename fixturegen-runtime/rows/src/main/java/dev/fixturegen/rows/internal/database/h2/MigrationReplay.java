package dev.fixturegen.rows.internal.database.h2;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.GraphColumns;
import dev.fixturegen.rows.internal.schema.MigrationRows.DataStatement;
import dev.fixturegen.rows.internal.schema.MigrationRows.FilledTable;
import dev.fixturegen.rows.internal.schema.MigrationRows.Shape;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Runs the migrations' statements on rows in a database of its own, whose tables change shape as
 * they once did.
 */
final class MigrationReplay {
  private final Schema schema;
  private final Connection scratch;
  private final Ddl ddl;
  private final Map<QualifiedName, Table> tables = new HashMap<>();
  private final Set<String> variables = new HashSet<>();
  private final List<String> failures = new ArrayList<>();

  private MigrationReplay(Schema schema, Connection scratch) {
    this.schema = schema;
    this.scratch = scratch;
    this.ddl = new Ddl(scratch);
  }

  /**
   * Gives the embedded database the rows that they leave, and a line for everything that went
   * wrong.
   */
  static List<String> load(Schema schema, Connection embedded) throws SQLException {
    if (schema.rows().statements().isEmpty()) {
      return List.of();
    }
    try (Connection scratch = EmbeddedDatabase.connect(H2Settings.forHistory(schema))) {
      new H2Schema(new Schema(schema.dialect(), List.of(), schema.sequences(), List.of()))
          .createTables(scratch);
      MigrationReplay replay = new MigrationReplay(schema, scratch);
      replay.ddl.run(
          "SET SCHEMA_SEARCH_PATH " + H2Sql.quote(H2Settings.usualSchema(schema.dialect())));
      for (DataStatement statement : schema.rows().statements()) {
        replay.run(statement);
      }
      replay.copyTo(embedded);
      return replay.failures;
    }
  }

  private void run(DataStatement statement) throws SQLException {
    reshape(statement.shapes());
    if (statement.sql().isEmpty()) {
      return;
    }
    boolean isCopy = statement.sql().regionMatches(true, 0, "COPY", 0, "COPY".length());
    List<SqlToken> tokens = isCopy ? List.of() : Lexer.tokens(statement.sql(), schema.dialect());
    Table target = tables.get(statement.target());
    String variable = statement.target().name().isEmpty() ? tokens.get(1).keyword() : "";
    try {
      // H2 takes a variable that was never set for NULL.
      Optional<SqlToken> unset =
          tokens.stream()
              .skip(2)
              .filter(
                  token -> token.keyword().startsWith("@") && !variables.contains(token.keyword()))
              .findFirst();
      variables.remove(variable);
      if (unset.isPresent()) {
        throw new SQLException("The value of " + unset.get() + " is not known");
      }
      ddl.run("SET SCHEMA " + H2Sql.quote(schemaOf(statement.target())));
      execute(
          isCopy ? H2Data.copy(statement.sql(), schema) : H2Data.translate(tokens, schema), target);
      variables.add(variable);
    } catch (SQLException e) {
      if (variable.isEmpty()
          && !(statement.guarded() && e.getErrorCode() == ErrorCode.DUPLICATE_KEY_1)) {
        fail(statement.place(), ServerMessages.plain(e));
      }
    } catch (FixtureException e) {
      fail(statement.place(), String.valueOf(e.getMessage()));
    }
  }

  /** Some of what servers accept shows only in H2's refusal. */
  private void execute(String sql, @Nullable Table target) throws SQLException {
    try {
      ddl.run(sql);
    } catch (SQLException e) {
      String other =
          switch (e.getErrorCode()) {
            case ErrorCode.COLUMN_COUNT_DOES_NOT_MATCH ->
                target == null ? sql : withColumns(sql, target);
            case ErrorCode.INVALID_DATETIME_CONSTANT_2 -> H2Data.withIsoDates(sql);
            default -> sql;
          };
      if (!other.equals(sql)) {
        restartIdentity(target);
        execute(other, target);
      } else if (e.getErrorCode() == ErrorCode.DUPLICATE_KEY_1 && target != null) {
        // The script may have moved the counter in a way that is not followed.
        restartIdentity(target);
        ddl.run(sql);
      } else {
        throw e;
      }
    }
  }

  /** Has it go on after its greatest number, although a refused statement has used some up. */
  private void restartIdentity(@Nullable Table table) throws SQLException {
    if (table == null) {
      return;
    }
    for (Column column : table.columns()) {
      if (column.isIdentity()) {
        ddl.run(
            "ALTER TABLE %1$s ALTER COLUMN %2$s RESTART WITH (SELECT GREATEST(COALESCE(MAX(%2$s), 0), 0) + 1 FROM %1$s)"
                .formatted(H2Sql.name(table.name()), H2Sql.quote(column.name())));
      }
    }
  }

  /** With no list of columns, SQL Server takes no value for those that it sets itself. */
  private static String withColumns(String insert, Table table) {
    List<String> columns =
        table.columns().stream()
            .filter(column -> column.writable() && !column.isIdentity())
            .map(Column::name)
            .toList();
    return insert.replaceFirst(
        "(?i)^(INSERT INTO [^(]+?) ?(?=VALUES|SELECT)",
        "$1 " + Matcher.quoteReplacement(H2Table.list(columns)) + " ");
  }

  /** All are read before any is dropped, since two tables may swap their names. */
  private void reshape(List<Shape> shapes) throws SQLException {
    Map<Shape, TableRows> rows = new HashMap<>();
    for (Shape shape : shapes) {
      QualifiedName former = shape.formerName();
      if (former != null && tables.remove(former) != null) {
        rows.put(
            shape, TableRows.read(scratch, full(former), shape.table(), shape.formerColumns()));
        ddl.run("DROP TABLE " + H2Sql.name(full(former)));
      }
    }
    for (Shape shape : shapes) {
      Table given = shape.table();
      Table table =
          new Table(
              full(given.name()),
              given.columns(),
              given.primaryKey(),
              given.uniqueKeys(),
              List.of(),
              List.of(),
              null);
      try {
        ddl.run("CREATE SCHEMA IF NOT EXISTS " + H2Sql.quote(table.name().schema()));
        ddl.run("DROP TABLE IF EXISTS " + H2Sql.name(table.name()));
        new H2Table(schema, table, ddl).create();
        tables.put(given.name(), table);
        if (rows.containsKey(shape)) {
          rows.get(shape).write(scratch, table);
          restartIdentity(table);
        }
      } catch (SQLException e) {
        fail("a change to " + given.name(), ServerMessages.plain(e));
      }
    }
  }

  private void copyTo(Connection embedded) throws SQLException {
    Ddl target = new Ddl(embedded);
    target.run("SET REFERENTIAL_INTEGRITY FALSE");
    List<Table> copied = new ArrayList<>();
    for (FilledTable filled : schema.rows().filled()) {
      Table table = schema.table(filled.table()).orElseThrow();
      try {
        TableRows.read(scratch, full(filled.lastName()), table, Columns.names(table.columns()))
            .write(embedded, table);
        copied.add(table);
      } catch (SQLException e) {
        fail("the rows of " + table.name(), ServerMessages.plain(e));
      }
    }
    while (settleReferences(embedded, copied)) {
      // What one round deletes may orphan more.
    }
    target.run("SET REFERENTIAL_INTEGRITY TRUE");
    advanceSequences(target);
    SeedScript.advanceCounters(Database.on(embedded, schema), copied);
  }

  /** Does what foreign keys did as parents went. A row whose parent never came goes too. */
  private boolean settleReferences(Connection embedded, List<Table> children) throws SQLException {
    boolean changed = false;
    try (Statement statement = embedded.createStatement()) {
      for (Table child : children) {
        for (ForeignKey key :
            child.foreignKeys().stream()
                .filter(one -> one.isPlain() && !GraphColumns.isEnd(one))
                .toList()) {
          String name = H2Sql.name(child.name());
          String same =
              IntStream.range(0, key.columns().size())
                  .mapToObj(
                      i ->
                          "p.%s = c.%s"
                              .formatted(
                                  H2Sql.quote(key.parentColumns().get(i)),
                                  H2Sql.quote(key.columns().get(i))))
                  .collect(joining(" AND "));
          String orphans =
              " WHERE "
                  + key.columns().stream()
                      .map(column -> "c." + H2Sql.quote(column) + " IS NOT NULL AND ")
                      .collect(joining())
                  + "NOT EXISTS (SELECT 1 FROM "
                  + H2Sql.name(key.parent())
                  + " p WHERE "
                  + same
                  + ")";
          int count =
              statement.executeUpdate(
                  key.onDelete() == ForeignKey.Action.SET_NULL
                      ? "UPDATE "
                          + name
                          + " c SET "
                          + key.columns().stream()
                              .map(column -> H2Sql.quote(column) + " = NULL")
                              .collect(joining(", "))
                          + orphans
                      : "DELETE FROM " + name + " c" + orphans);
          if (count > 0 && key.onDelete() == ForeignKey.Action.NO_ACTION) {
            fail(
                count + " of the rows of " + child.name(),
                "Their parent in " + key.parent() + " is missing");
          }
          changed |= count > 0;
        }
      }
    }
    return changed;
  }

  /** The application must not draw a number that a migration has drawn. */
  private void advanceSequences(Ddl embedded) throws SQLException {
    try (Statement statement = scratch.createStatement();
        ResultSet drawn =
            statement.executeQuery(
                "SELECT SEQUENCE_NAME, BASE_VALUE FROM INFORMATION_SCHEMA.SEQUENCES WHERE BASE_VALUE <> START_VALUE")) {
      while (drawn.next()) {
        for (Sequence sequence : schema.sequences()) {
          if (sequence.name().name().equals(drawn.getString(1))) {
            embedded.run(
                "ALTER SEQUENCE "
                    + H2Sql.name(sequence.name())
                    + " RESTART WITH "
                    + drawn.getLong(2));
          }
        }
      }
    }
  }

  private QualifiedName full(QualifiedName name) {
    return new QualifiedName(schemaOf(name), name.name());
  }

  private String schemaOf(QualifiedName table) {
    return table.schema().isEmpty() ? H2Settings.usualSchema(schema.dialect()) : table.schema();
  }

  private void fail(String place, String reason) {
    failures.add(place + " " + Ddl.shortened(reason));
  }
}
