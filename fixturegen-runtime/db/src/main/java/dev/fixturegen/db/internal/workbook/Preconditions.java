package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Entry;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.Literals;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inserts a test's first rows, parents before the rows that refer to them wherever they stand. */
public final class Preconditions {
  private final Spec spec;
  private final Schema schema;
  private final Labels labels;
  private final Literals literals;
  private final List<Given> waiting = new ArrayList<>();
  private final Map<QualifiedName, Set<QualifiedName>> ancestors = new HashMap<>();

  /** Stores a row with these values, and gives it as stored. */
  public interface Inserter {
    Row insert(Table table, Map<String, @Nullable Object> values) throws SQLException;
  }

  private record Given(Table table, Line line) {}

  public Preconditions(Spec spec, Schema schema, Labels labels, Literals literals) {
    this.spec = spec;
    this.schema = schema;
    this.labels = labels;
    this.literals = literals;
    for (Block block : spec.preconditions()) {
      Table table = schema.table(block.name()).orElseThrow();
      block.lines().forEach(line -> waiting.add(new Given(table, line)));
    }
  }

  /** A failure names the row's cells. */
  public void insert(Inserter inserter) {
    while (!waiting.isEmpty()) {
      insert(waiting.get(0), inserter);
    }
  }

  /**
   * Whether a row would make data that another test may make too: a key that it spells out, or a
   * parent that it names and that is not there.
   */
  boolean sharesData(Database database) throws SQLException {
    for (Given given : waiting) {
      Map<String, @Nullable Object> plain = plainValues(given);
      plain.values().removeIf(Objects::isNull);
      Table table = given.table();
      if (Stream.concat(Stream.ofNullable(table.primaryKey()), table.uniqueKeys().stream())
          .anyMatch(key -> plain.keySet().containsAll(key.columns()))) {
        return true;
      }
      for (String column : plain.keySet()) {
        OriginColumn home = OriginColumn.of(schema, table, column);
        Map<String, @Nullable Object> key =
            Collections.singletonMap(home.column(), plain.get(column));
        if (!home.equals(new OriginColumn(table.name(), column))
            && Select.rows(database, home.tableIn(schema), key, 1).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private void insert(Given given, Inserter inserter) {
    waiting.remove(given);
    for (Optional<Given> parent = parentOf(given); parent.isPresent(); parent = parentOf(given)) {
      insert(parent.get(), inserter);
    }
    try {
      Map<String, @Nullable Object> values = plainValues(given);
      Map<Label, String> open = new LinkedHashMap<>();
      for (Entry entry : given.line().entries()) {
        Label label = spec.labelOf(entry).orElse(null);
        if (label != null && labels.value(label).isEmpty() && isLeftToServer(given, label)) {
          open.put(label, entry.target());
        } else if (label != null) {
          values.put(entry.target(), value(label, given, inserter));
        }
      }
      Row row = inserter.insert(given.table(), values);
      open.forEach((label, column) -> labels.bind(label, row.values().get(column)));
    } catch (FixtureException | SQLException e) {
      throw new FixtureException(spec.place(given.line().range()) + ": " + e.getMessage(), e);
    }
  }

  /** A numbered label that no row of the sheet defines gets a row of its own. */
  private Object value(Label label, Given user, Inserter inserter) throws SQLException {
    if (labels.value(label).isEmpty()) {
      OriginColumn home = label.home();
      labels.bind(
          label,
          defines(user, label)
              ? labels.planned(label)
              : inserter.insert(home.tableIn(schema), Map.of()).values().get(home.column()));
    }
    return labels.value(label).orElseThrow();
  }

  /** A row that refers to itself must know its number beforehand. */
  private static boolean isLeftToServer(Given given, Label label) {
    return defines(given, label)
        && given.line().entries().stream().filter(entry -> label.id().equals(entry.label())).count()
            == 1;
  }

  private static boolean defines(Given given, Label label) {
    return given.table().name().equals(label.home().table())
        && given.line().entries().stream()
            .anyMatch(
                entry ->
                    label.id().equals(entry.label())
                        && entry.target().equals(label.home().column()));
  }

  /**
   * A waiting row that this one may need, and that would otherwise be made for it and then collide.
   */
  private Optional<Given> parentOf(Given child) {
    List<Label> used =
        child.line().entries().stream().flatMap(entry -> spec.labelOf(entry).stream()).toList();
    Set<QualifiedName> above = ancestors(child.table());
    return waiting.stream()
        .filter(
            other ->
                used.stream()
                        .anyMatch(
                            label ->
                                defines(other, label) && !defines(child, label) && isKey(label))
                    || (above.contains(other.table().name())
                        && !ancestors(other.table()).contains(child.table().name())))
        .findFirst();
  }

  private boolean isKey(Label label) {
    Table table = label.home().tableIn(schema);
    return Stream.concat(Stream.ofNullable(table.primaryKey()), table.uniqueKeys().stream())
        .anyMatch(key -> key.columns().equals(List.of(label.home().column())));
  }

  private Set<QualifiedName> ancestors(Table table) {
    return ancestors.computeIfAbsent(
        table.name(),
        name -> {
          Set<QualifiedName> found = new HashSet<>();
          Deque<Table> open = new ArrayDeque<>(List.of(table));
          while (!open.isEmpty()) {
            for (ForeignKey key : open.remove().foreignKeys()) {
              if (found.add(key.parent())) {
                schema.table(key.parent()).ifPresent(open::add);
              }
            }
          }
          return found;
        });
  }

  private Map<String, @Nullable Object> plainValues(Given given) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Entry entry : given.line().entries()) {
      if (entry.label() == null) {
        values.put(
            entry.target(), literals.value(given.table().column(entry.target()), entry.text()));
      }
    }
    return values;
  }
}
