package dev.fixturegen.core.workbook;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.spec.GeneratedFile;
import dev.fixturegen.core.spec.SpecContext;
import dev.fixturegen.db.internal.workbook.Labels;
import dev.fixturegen.db.internal.workbook.Preconditions;
import dev.fixturegen.db.internal.workbook.Spec;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.fill.ValueGenerator;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Works out the rows that all tests' preconditions come to, by inserting them into an embedded
 * database as the tests would.
 */
final class Preload {
  private final Schema schema;
  private final Schema standIn;
  private final Settings settings;
  private final PreloadScripts scripts;
  private final Map<QualifiedName, TableRules> rules = new HashMap<>();

  private Preload(Schema schema, Settings settings) {
    this.schema = schema;
    this.standIn =
        withTables(schema, schema.tables().stream().map(this::withKeysToChoose).toList());
    this.settings = settings;
    this.scripts = new PreloadScripts(schema.dialect());
  }

  /** The two scripts, or a note on why there are none. The tests do not depend on them. */
  static Outcome<List<GeneratedFile>> scripts(
      List<Spec> suite, Schema schema, SpecContext context, String folder) {
    Preload preload = new Preload(schema, context.settings());

    Spec current = suite.get(0);
    try (Connection connection = scratch(preload.partFor(suite))) {
      connection.setAutoCommit(false);
      Database database = Database.on(connection, preload.standIn);
      for (Spec test : suite) {
        current = test;
        preload.add(test, database);
        connection.commit();
      }
    } catch (SQLException | FixtureException e) {
      Position workbook = Position.startOf(context.specDirectory().resolve(current.workbook()));
      return new Outcome<>(
          List.of(),
          List.of(Diagnostic.note(workbook, "No preload.sql is written. " + e.getMessage())));
    }
    return Outcome.of(
        List.of(
            GeneratedFile.other(folder + "preload.sql", preload.scripts.load()),
            GeneratedFile.other(folder + "unload.sql", preload.scripts.unload())));
  }

  private void add(Spec test, Database database) {
    String name = test.workbook() + "/" + test.sheet();
    TestRows workspace = TestRows.kept(database, settings, name, this::belowZero);
    Labels labels = Labels.preloaded(test, standIn);
    scripts.begin(name);
    new Preconditions(test, standIn, labels, new Literals(settings))
        .insert(
            (table, given) -> {
              // Several tests may spell out the same row, such as a currency.
              List<String> key = Columns.names(table.keyColumns());
              boolean isSpelledOut = !key.isEmpty() && given.keySet().containsAll(key);
              List<Row> same = isSpelledOut ? Select.rows(database, table, given, 1) : List.of();
              List<Row> rows = same.isEmpty() ? workspace.insertWithParents(table, given) : same;
              for (int i = 0; same.isEmpty() && i < rows.size(); i++) {
                requireNoCycle(rows.get(i), rows.subList(i + 1, rows.size()));
                add(rows.get(i), i == rows.size() - 1 ? given.keySet() : Set.of(), labels);
              }
              return rows.get(rows.size() - 1);
            });
  }

  private void add(Row row, Set<String> given, Labels labels) {
    Table table = schema.table(row.table().name()).orElseThrow();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Column column : row.table().columns()) {
      if (column.writable() && (given.contains(column.name()) || isChosen(row, column))) {
        values.put(column.name(), row.values().get(column.name()));
      }
    }
    boolean isPrivate =
        labels.marks(row, Columns.names(table.keyColumns()))
            || table.keyColumns().stream()
                .anyMatch(
                    key ->
                        key.isCounted()
                            && values.get(key.name()) instanceof BigDecimal number
                            && number.signum() < 0);
    scripts.add(
        new Row(table, row.values()), values.keySet(), isPrivate || table.primaryKey() == null);
  }

  /** Whether the column's value came from us, not from its default. */
  private boolean isChosen(Row row, Column column) {
    Map<String, @Nullable Object> others = new HashMap<>(row.values());
    Object stored = others.remove(column.name());
    TableRules table = rules(row.table());
    Object usual = table.outcome(column.name(), others);
    return column.mandatory()
        || !(Evaluator.isUnknown(usual)
            || table.isStamped(column.name())
            || Values.same(column.type(), usual, stored));
  }

  private static void requireNoCycle(Row row, List<Row> later) {
    for (ForeignKey key : row.table().foreignKeys()) {
      for (Row other : later) {
        if (other.table().name().equals(key.parent())
            && valuesOf(row, key.columns()).equals(valuesOf(other, key.parentColumns()))) {
          throw new FixtureException(
              "%s and %s need each other's rows, which plain inserts cannot give them."
                  .formatted(row.table().name(), key.parent()));
        }
      }
    }
  }

  private static List<String> valuesOf(Row row, List<String> columns) {
    return columns.stream().map(name -> String.valueOf(row.values().get(name))).toList();
  }

  /** A server moves its counter past a number that it is given, but not down to a negative one. */
  private Map<String, Object> belowZero(Table table, long seed) {
    Map<String, Object> numbers = new HashMap<>();
    for (Column column : schema.table(table.name()).orElseThrow().columns()) {
      if (column.isCounted()
          && !column.type().unsigned()
          && ValueGenerator.value(column, true, new SplittableRandom(seed))
              instanceof BigDecimal number) {
        numbers.put(column.name(), number.negate());
      }
    }
    return numbers;
  }

  /**
   * A script must spell out the keys that the server would make, since other rows refer to them.
   */
  private Table withKeysToChoose(Table table) {
    Set<String> keyed = new HashSet<>(Columns.names(table.keyColumns()));
    table.uniqueKeys().forEach(key -> keyed.addAll(key.columns()));
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      boolean isMade = column.isCounted() || (keyed.contains(column.name()) && isCall(column));
      columns.add(
          isMade
              ? new Column(column.name(), column.type(), false, Column.Generation.NONE, null)
              : column);
    }
    return new Table(
        table.name(),
        columns,
        table.primaryKey(),
        table.uniqueKeys(),
        table.foreignKeys(),
        table.checks(),
        table.viewQuery());
  }

  private static boolean isCall(Column column) {
    return column.writable()
        && Objects.toString(column.expression(), "")
            .matches("(?is).*(\\w\\s*\\(|current_|next value).*");
  }

  /** The tables that the preconditions can reach, which in a large schema are few. */
  private Schema partFor(List<Spec> suite) {
    Map<QualifiedName, Table> reached = new HashMap<>();
    Deque<QualifiedName> open = new ArrayDeque<>();
    for (Spec test : suite) {
      test.preconditions().forEach(block -> open.add(block.name()));
      test.labels().forEach(label -> open.add(label.home().table()));
    }
    while (!open.isEmpty()) {
      standIn
          .table(open.remove())
          .filter(table -> !table.isView() && reached.put(table.name(), table) == null)
          .ifPresent(table -> table.foreignKeys().forEach(key -> open.add(key.parent())));
    }
    return withTables(standIn, List.copyOf(reached.values()));
  }

  private TableRules rules(Table table) {
    return rules.computeIfAbsent(table.name(), name -> new TableRules(table, schema.dialect()));
  }

  private static Schema withTables(Schema schema, List<Table> tables) {
    return new Schema(schema.dialect(), tables, schema.sequences(), List.of());
  }

  private static Connection scratch(Schema schema) throws SQLException {
    for (DatabaseProduct product : DatabaseProduct.ALL) {
      Optional<Connection> connection = product.scratch(schema);
      if (connection.isPresent()) {
        return connection.get();
      }
    }
    throw new SQLException("No database can be embedded.");
  }
}
