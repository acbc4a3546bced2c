package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.SchemaRules.SchemaRule;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The constraints of one table. */
public final class Constraints {
  private final TableDraft table;
  private final SchemaDraft schema;
  private final Dialect dialect;
  private final List<ConstraintDraft> settled = new ArrayList<>();
  private final List<ConstraintDraft> pending = new ArrayList<>();
  private final List<ConstraintDraft> unnamedChecks = new ArrayList<>();

  /** The names of pending NOT NULL constraints, by their columns. */
  private final Map<String, String> pendingNotNulls = new LinkedHashMap<>();

  /** The columns that stand for each of MariaDB's periods in a key: its end, and then its start. */
  private final Map<String, List<String>> periods = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Constraints(TableDraft table, SchemaDraft schema) {
    this.table = table;
    this.schema = schema;
    this.dialect = schema.dialect();
  }

  /** Adds a constraint when the statement ends, since it may come before its columns. */
  public void add(ConstraintDraft constraint) {
    pending.add(constraint);
  }

  /** Makes a column mandatory when the statement ends. The name may be empty. */
  public void addNotNull(String name, String column) {
    pendingNotNulls.put(column, name);
  }

  /** The nth check that was added with no name, unless it has been dropped. */
  public Optional<ConstraintDraft> unnamedCheck(int number) {
    return number < 1 || number > unnamedChecks.size()
        ? Optional.empty()
        : Optional.of(unnamedChecks.get(number - 1)).filter(settled::contains);
  }

  /** The constraint that a statement means by this name. */
  public Optional<ConstraintDraft> called(String name) {
    return find(name).or(() -> schema.rules().alsoCalled(name, table));
  }

  /** Adds an application-time period, which starts before it ends. */
  public void addPeriod(String name, List<String> ends) {
    if (ends.size() != 2) {
      throw ScriptException.conflict(
          "The period " + name + " needs a start and an end. Name two columns.");
    }
    periods.put(name, List.of(ends.get(1), ends.get(0)));
    add(
        ConstraintDraft.check(dialect.quote(ends.get(0)) + " < " + dialect.quote(ends.get(1)))
            .named(name));
  }

  public List<ConstraintDraft> all() {
    return List.copyOf(settled);
  }

  public Optional<ConstraintDraft> find(String name) {
    return Identifiers.find(settled, ConstraintDraft::name, name, dialect);
  }

  public Optional<ConstraintDraft> primaryKey() {
    for (ConstraintDraft constraint : settled) {
      if (constraint.kind == Kind.PRIMARY_KEY) {
        return Optional.of(constraint);
      }
    }
    return Optional.empty();
  }

  public void remove(ConstraintDraft constraint) {
    settled.remove(constraint);
  }

  /** Drops a constraint, a named default or a NOT NULL, and tells whether there was one. */
  public boolean drop(String name) {
    Optional<ConstraintDraft> found = called(name);
    found.ifPresent(settled::remove);
    Optional<ColumnDraft> withDefault =
        table.columns.stream().filter(c -> name.equalsIgnoreCase(c.defaultName)).findFirst();
    withDefault.ifPresent(column -> column.setDefault(null, null));
    Optional<ColumnDraft> mandatory =
        table.columns.stream().filter(column -> hasNotNull(column, name)).findFirst();
    mandatory.ifPresent(column -> column.setNullable(true, ""));
    return table.connections.remove(name) != null
        || mandatory.isPresent()
        || found.isPresent()
        || withDefault.isPresent();
  }

  /** Drops the constraint of this name that passes the test. MySQL lets kinds share a name. */
  public boolean drop(String name, Predicate<Kind> kinds) {
    return settled.removeIf(c -> kinds.test(c.kind) && Identifiers.same(c.name, name, dialect));
  }

  public void rename(String from, String to) {
    find(from).ifPresent(constraint -> constraint.named(to));
    table.columns.stream()
        .filter(column -> from.equalsIgnoreCase(column.defaultName))
        .forEach(column -> column.defaultName = to);
    table.columns.stream()
        .filter(column -> hasNotNull(column, from))
        .forEach(column -> column.notNullName = to);
  }

  /** Ends a statement. A descendant takes only the checks of its ancestor's statement. */
  void settle(boolean inherited) {
    List<ConstraintDraft> added = new ArrayList<>(pending);
    pending.clear();
    Map<String, String> notNulls = Map.copyOf(pendingNotNulls);
    pendingNotNulls.clear();
    notNulls.forEach((column, name) -> table.column(column).setNullable(false, name));
    added.removeIf(c -> inherited && !(c.kind == Kind.CHECK && c.inheritable));
    List<ConstraintDraft> primary = new ArrayList<>(added);
    primary.removeIf(c -> c.kind != Kind.PRIMARY_KEY);
    if (primary.size() > 1) {
      throw ScriptException.conflict(table.name().name() + " has two primary keys. Remove one.")
          .at(primary.get(1).place);
    }
    for (ConstraintDraft constraint : added) {
      if (!repeatsPrimaryKey(constraint, primary)) {
        settle(constraint);
      }
    }
  }

  void renameColumn(String from, String to) {
    Stream.concat(settled.stream(), pending.stream())
        .forEach(c -> c.renameColumn(from, to, dialect));
  }

  void dropColumn(String column) {
    for (ConstraintDraft constraint : all()) {
      if (schema.has(SchemaRule.KEYS_OUTLIVE_COLUMNS)
          && constraint.isKey()
          && constraint.columns.size() > 1) {
        constraint.columns = constraint.columns.stream().filter(c -> !c.equals(column)).toList();
      } else if (constraint.uses(column, dialect)) {
        settled.remove(constraint);
      }
    }
  }

  private boolean hasNotNull(ColumnDraft column, String name) {
    String own =
        column.notNullName.isEmpty()
            ? schema.rules().nameOfNotNull(table.name().name(), column.name)
            : column.notNullName;
    return Boolean.FALSE.equals(column.nullable)
        && !own.isEmpty()
        && Identifiers.same(own, name, dialect);
  }

  /** A guard such as IF NOT EXISTS keeps a script from adding what an earlier one has. */
  private boolean isThereAlready(ConstraintDraft constraint) {
    return constraint.kind == Kind.PRIMARY_KEY
        ? primaryKey().filter(key -> key.columns.equals(constraint.columns)).isPresent()
        : constraint.name.isEmpty() && settled.stream().anyMatch(constraint::demandsTheSameAs);
  }

  private boolean repeatsPrimaryKey(ConstraintDraft constraint, List<ConstraintDraft> primary) {
    return schema.has(SchemaRule.UNIQUE_MERGES_WITH_PRIMARY_KEY)
        && constraint.kind == Kind.UNIQUE
        && primary.stream().anyMatch(key -> key.columns.equals(constraint.columns));
  }

  /** A namesake gives way, since only dynamic SQL or a guard can explain why it is still there. */
  private void settle(ConstraintDraft constraint) {
    bindColumns(constraint);
    if (schema.isGuarded() && isThereAlready(constraint)) {
      return;
    } else if (constraint.name.isEmpty() && constraint.kind == Kind.CHECK) {
      unnamedChecks.add(constraint);
    }
    if (constraint.name.isEmpty()
        || (schema.has(SchemaRule.FIXED_PRIMARY_KEY_NAME) && constraint.kind == Kind.PRIMARY_KEY)) {
      constraint.name = schema.rules().nameOf(constraint, table);
    }
    drop(constraint.name, kind -> kind == constraint.kind);
    if (constraint.kind == Kind.PRIMARY_KEY) {
      primaryKey().ifPresent(settled::remove);
      constraint.columns.forEach(column -> table.column(column).setNullable(false));
    }
    if (constraint.target != null && constraint.target.table == null) {
      constraint.target.table = schema.tables().find(constraint.target.name).orElse(null);
    }
    settled.add(constraint);
  }

  private void bindColumns(ConstraintDraft constraint) {
    try {
      constraint.columns =
          constraint.expressions.isEmpty()
              ? columnsNamed(constraint.columns)
              : table.columnsIn(String.join(", ", constraint.expressions));
    } catch (ScriptException e) {
      throw e.at(constraint.place);
    }
  }

  private List<String> columnsNamed(List<String> written) {
    List<String> columns = new ArrayList<>();
    for (String name : written) {
      for (String column : periods.getOrDefault(name, List.of(name))) {
        columns.add(table.column(column).name);
      }
    }
    return List.copyOf(columns);
  }
}
