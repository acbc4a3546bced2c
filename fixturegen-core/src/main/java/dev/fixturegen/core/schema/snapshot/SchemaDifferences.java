package dev.fixturegen.core.schema.snapshot;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Says in words how a schema differs from its snapshot. */
public final class SchemaDifferences {
  private final List<String> lines = new ArrayList<>();

  private SchemaDifferences() {}

  /** One line for each difference; none for equal schemas. */
  public static List<String> between(Schema snapshot, Schema current) {
    SchemaDifferences differences = new SchemaDifferences();
    differences.changed("dialect", snapshot.dialect(), current.dialect());
    differences.compare(
        snapshot.tables(), current.tables(), SchemaDifferences::title, differences::tables);
    differences.items(
        snapshot.sequences(),
        current.sequences(),
        s -> "sequence " + s.name(),
        s ->
            "start "
                + s.start()
                + " step "
                + s.increment()
                + (s.owner() == null
                    ? ""
                    : " owned by " + s.owner().table() + "." + s.owner().column()));
    differences.items(
        snapshot.routines(),
        current.routines(),
        SchemaDifferences::title,
        SchemaDifferences::describe);
    if (differences.lines.isEmpty() && !snapshot.equals(current)) {
      differences.lines.add("changed the order of constraints or routines");
    }
    return differences.lines;
  }

  private void tables(Table before, Table after) {
    QualifiedName table = after.name();
    items(
        before.columns(),
        after.columns(),
        c -> "column " + table + "." + c.name(),
        SchemaDifferences::describe);
    changed("the order of columns in " + table, shared(before, after), shared(after, before));
    items(
        Stream.ofNullable(before.primaryKey()).toList(),
        Stream.ofNullable(after.primaryKey()).toList(),
        k -> "primary key " + k.name() + " of " + table,
        SchemaDifferences::describe);
    items(
        before.uniqueKeys(),
        after.uniqueKeys(),
        k -> "unique key " + k.name() + " of " + table,
        SchemaDifferences::describe);
    items(
        before.foreignKeys(),
        after.foreignKeys(),
        k -> "foreign key " + k.name() + " of " + table,
        SchemaDifferences::describe);
    items(
        before.checks(),
        after.checks(),
        c -> "check " + c.name() + " of " + table,
        Check::expression);
    if (!Objects.equals(before.viewQuery(), after.viewQuery())) {
      lines.add("changed the query of " + title(after));
    }
  }

  private <T> void items(
      List<T> before, List<T> after, Function<T, String> title, Function<T, String> detail) {
    compare(
        before,
        after,
        title,
        (was, is) -> changed(title.apply(is), detail.apply(was), detail.apply(is)));
  }

  /** Pairs the items by title. Equal ones go first, since a domain's check repeats its name. */
  private <T> void compare(
      List<T> before, List<T> after, Function<T, String> title, BiConsumer<T, T> inBoth) {
    Set<T> unchanged = new HashSet<>(before);
    unchanged.retainAll(new HashSet<>(after));
    List<T> gone = new ArrayList<>(before);
    gone.removeIf(unchanged::contains);
    for (T item : after.stream().filter(item -> !unchanged.contains(item)).toList()) {
      Optional<T> earlier =
          gone.stream().filter(other -> title.apply(other).equals(title.apply(item))).findFirst();
      earlier.ifPresent(gone::remove);
      earlier.ifPresentOrElse(
          was -> inBoth.accept(was, item), () -> lines.add("added " + title.apply(item)));
    }
    gone.forEach(item -> lines.add("removed " + title.apply(item)));
  }

  private void changed(String what, Object before, Object after) {
    if (!before.equals(after)) {
      lines.add("changed %s from %s to %s".formatted(what, before, after));
    }
  }

  private static List<String> shared(Table table, Table other) {
    return table.columns().stream()
        .map(Column::name)
        .filter(name -> other.findColumn(name).isPresent())
        .toList();
  }

  private static String title(Table table) {
    return (table.isView() ? "view " : "table ") + table.name();
  }

  private static String title(Routine routine) {
    return words(routine.kind()) + " " + routine.name();
  }

  private static String describe(Column column) {
    boolean generated = column.generation() != Column.Generation.NONE;
    return describe(column.type())
        + (column.nullable() ? "" : " not null")
        + (generated ? " " + words(column.generation()) : "")
        + (column.expression() == null
            ? ""
            : (generated ? " as " : " default ") + column.expression());
  }

  private static String describe(ColumnType type) {
    boolean timed = type.kind().name().startsWith("TIME");
    return type.describe()
        + (timed ? "(" + type.scale() + ")" : "")
        + (type.labels().isEmpty() ? "" : " " + type.labels())
        + (type.parts() == null ? "" : " " + parts(type.parts()));
  }

  private static List<String> parts(Table parts) {
    return Stream.concat(
            parts.columns().stream().map(column -> column.name() + " " + describe(column)),
            parts.checks().stream().map(Check::expression))
        .toList();
  }

  private static String describe(UniqueKey key) {
    return (key.expressions().isEmpty() ? key.columns() : key.expressions())
        + (key.predicate() == null ? "" : " where " + key.predicate());
  }

  private static String describe(ForeignKey key) {
    return "%s references %s %s on delete %s on update %s%s"
        .formatted(
            key.columns(),
            key.parent(),
            key.parentColumns(),
            words(key.onDelete()),
            words(key.onUpdate()),
            (key.deferrable() ? " deferrable" : "")
                + (key.enforced() ? "" : " disabled")
                + (key.period().isEmpty() ? "" : " period " + key.period()));
  }

  private static String describe(Routine routine) {
    String parameters =
        routine.parameters().stream()
            .map(
                p ->
                    words(p.mode())
                        + " "
                        + p.name()
                        + " "
                        + describe(p.type())
                        + (p.optional() ? " optional" : ""))
            .collect(joining(", ", "(", ")"));
    return parameters + (routine.result() == null ? "" : " returns " + describe(routine.result()));
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
