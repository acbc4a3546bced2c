package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.SchemaRules.SchemaRule;
import dev.fixturegen.core.schema.query.ExpressionTypes;
import dev.fixturegen.core.schema.query.OfferedColumn;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.core.schema.sql.SqlText;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table or view that may yet change. */
public final class TableDraft extends ObjectDraft {

  final List<ColumnDraft> columns = new ArrayList<>();

  /** The tables that inherit from this one, partitions included. */
  final List<TableDraft> children = new ArrayList<>();

  final Map<String, List<Edge>> connections = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  List<String> partitionKey = List.of();
  @Nullable PartitionBound bound;
  @Nullable ViewDefinition view;

  private final SchemaDraft schema;
  private final Dialect dialect;
  private final Constraints constraints;

  /** Two node tables that an edge may join. */
  public record Edge(TableDraft from, TableDraft to) {}

  /** What LIKE copies besides names, types and NOT NULL. */
  public enum Copied {
    DEFAULTS,
    GENERATION,
    CHECKS,
    KEYS
  }

  TableDraft(SchemaDraft schema) {
    this.schema = schema;
    this.dialect = schema.dialect();
    this.constraints = new Constraints(this, schema);
  }

  public SchemaDraft schema() {
    return schema;
  }

  public Constraints constraints() {
    return constraints;
  }

  /** The clauses of an edge table's constraints by their names, to read or change. */
  public Map<String, List<Edge>> connections() {
    return connections;
  }

  public boolean isView() {
    return view != null;
  }

  /** Applies one statement to this table alone. */
  public void edit(Consumer<TableDraft> statement) {
    edit(statement, false);
  }

  /** Applies one statement to this table and to those that inherit from it. */
  public void editWithDescendants(Consumer<TableDraft> statement) {
    edit(statement, false);
    descendants().forEach(child -> Leniency.tolerate(() -> child.edit(statement, true)));
  }

  public Optional<ColumnDraft> findColumn(String name) {
    return Identifiers.find(columns, ColumnDraft::name, name, dialect);
  }

  public ColumnDraft column(String name) {
    return findColumn(name)
        .orElseThrow(
            () ->
                ScriptException.conflict(
                    "%s has no column %s.%s"
                        .formatted(name().name(), name, Names.suggestion(name, columnNames()))));
  }

  public ColumnDraft addColumn(String name, TypeName type) {
    if (findColumn(name).filter(column -> column.name.equals(name)).isPresent()) {
      throw ScriptException.conflict(
          "%s already has a column %s. Remove one of the two.".formatted(name().name(), name));
    }
    ColumnDraft column = new ColumnDraft(name, type);
    columns.add(column);
    setType(column, type);
    return column;
  }

  public void setType(ColumnDraft column, TypeName type) {
    column.type = schema.types().bind(type);
    if (column.type.name().equals(type.name())) {
      schema.rules().applyType(this, column, type.keyword());
    }
  }

  /** Moves a column to just after another, or with none to the front. */
  public void moveAfter(ColumnDraft column, @Nullable ColumnDraft previous) {
    columns.remove(column);
    columns.add(previous == null ? 0 : columns.indexOf(previous) + 1, column);
  }

  public void moveBefore(ColumnDraft column, ColumnDraft next) {
    columns.remove(column);
    columns.add(Math.max(0, columns.indexOf(next)), column);
  }

  public void dropColumn(String name) {
    ColumnDraft column = column(name);
    columns.remove(column);
    column.ownedSequences.forEach(schema.sequences()::remove);
    constraints.dropColumn(column.name);
    schema.tables().dropReferencesTo(this, column.name);
  }

  public void renameColumn(String name, String to) {
    ColumnDraft column = column(name);
    String from = column.name;
    if (from.equals(to)) {
      return;
    }
    column.name = to;
    constraints.renameColumn(from, to);
    partitionKey =
        partitionKey.stream().map(p -> new SqlText(p, dialect).rename(from, to)).toList();
    for (ColumnDraft other : columns) {
      if (other.generation == Generation.COMPUTED && other.expression != null) {
        other.expression = new SqlText(other.expression, dialect).rename(from, to);
      }
    }
    schema.tables().followColumnRename(this, from, to);
  }

  public void copyFrom(TableDraft model, Set<Copied> copied) {
    for (ColumnDraft column : model.columns) {
      columns.add(
          column.copy(copied.contains(Copied.DEFAULTS), copied.contains(Copied.GENERATION)));
    }
    for (ConstraintDraft constraint : model.constraints.all()) {
      if (constraint.isKey()
          ? copied.contains(Copied.KEYS)
          : constraint.kind == Kind.CHECK && copied.contains(Copied.CHECKS)) {
        constraints.add(
            constraint.copy(!constraint.isKey() || schema.has(SchemaRule.KEY_NAMES_PER_TABLE)));
      }
    }
  }

  /** Puts the parents' columns before this table's own, and takes on their checks. */
  public void inherit(List<TableDraft> parents) {
    Map<String, ColumnDraft> merged = new LinkedHashMap<>();
    for (TableDraft parent : parents) {
      parent.adopt(this, null);
      parent.columns.forEach(
          c -> merged.putIfAbsent(c.name, c.copy(true, c.generation == Generation.COMPUTED)));
      parent.constraints.all().stream()
          .filter(constraint -> constraint.kind == Kind.CHECK && constraint.inheritable)
          .forEach(check -> constraints.add(check.copy(true)));
    }
    columns.forEach(own -> merged.merge(own.name, own, TableDraft::merge));
    columns.clear();
    columns.addAll(merged.values());
  }

  /** Makes a table a child of this one, and with a bound a partition. */
  public void adopt(TableDraft child, @Nullable PartitionBound childBound) {
    if (child.equals(this) || child.descendants().contains(this)) {
      throw ScriptException.conflict(name().name() + " would inherit from itself.");
    }
    release(child);
    children.add(child);
    child.bound = childBound;
  }

  public void release(TableDraft child) {
    if (children.remove(child)) {
      child.bound = null;
    }
  }

  public void partitionBy(List<String> expressions) {
    partitionKey = expressions;
  }

  List<OfferedColumn> fields() {
    return columns.stream().map(column -> new OfferedColumn(column.name, column.type)).toList();
  }

  /** The columns that an expression reads. */
  public List<String> columnsIn(String expression) {
    Set<String> read = new LinkedHashSet<>();
    for (String name : new SqlText(expression, dialect).names()) {
      findColumn(name).ifPresent(column -> read.add(column.name));
    }
    return List.copyOf(read);
  }

  private void edit(Consumer<TableDraft> statement, boolean inherited) {
    try {
      statement.accept(this);
    } finally {
      constraints.settle(inherited);
    }
    for (ColumnDraft column : columns) {
      if (column.formula != null) {
        column.type =
            ExpressionTypes.of(column.formula, schema.tables().scope(null).withColumns(fields()));
        column.formula = null;
      }
    }
  }

  private List<TableDraft> descendants() {
    return children.stream()
        .flatMap(child -> Stream.concat(Stream.of(child), child.descendants().stream()))
        .toList();
  }

  private List<String> columnNames() {
    return columns.stream().map(ColumnDraft::name).toList();
  }

  private static ColumnDraft merge(ColumnDraft inherited, ColumnDraft own) {
    own.nullable = Boolean.FALSE.equals(inherited.nullable) ? inherited.nullable : own.nullable;
    own.expression = own.expression == null ? inherited.expression : own.expression;
    return own;
  }
}
