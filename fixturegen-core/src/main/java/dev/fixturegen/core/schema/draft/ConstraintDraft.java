package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.sql.SqlText;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey.Action;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A key, reference or check that may yet change. */
public final class ConstraintDraft {

  /** What a constraint demands. */
  public enum Kind {
    PRIMARY_KEY,
    UNIQUE,
    UNIQUE_INDEX,
    FOREIGN_KEY,
    CHECK
  }

  Kind kind;

  /** Empty until the table names it as its database would. */
  String name = "";

  List<String> columns;

  /** The parts of an index on expressions. */
  List<String> expressions = List.of();

  /** A check's condition, or a partial index's predicate. */
  @Nullable String condition;

  @Nullable Target target;
  Action onDelete = Action.NO_ACTION;
  Action onUpdate = Action.NO_ACTION;
  boolean deferrable;
  boolean enforced = true;
  boolean inheritable = true;
  boolean endsInPeriod;
  @Nullable SqlToken place;

  /** What a foreign key refers to, which a later statement may create. */
  static final class Target {
    QualifiedName name;
    List<String> columns;
    @Nullable TableDraft table;

    /** Whether the parent was dropped, which MySQL allows in the hope that it comes back. */
    boolean dropped;

    Target(QualifiedName name, List<String> columns) {
      this.name = name;
      this.columns = columns;
    }
  }

  private ConstraintDraft(Kind kind, List<String> columns) {
    this.kind = kind;
    this.columns = columns;
  }

  public static ConstraintDraft key(Kind kind, List<String> columns) {
    return new ConstraintDraft(kind, columns);
  }

  /** A unique index on expressions, which finds its own columns. */
  public static ConstraintDraft keyOnExpressions(List<String> expressions) {
    ConstraintDraft key = new ConstraintDraft(Kind.UNIQUE_INDEX, List.of());
    key.expressions = expressions;
    return key;
  }

  public static ConstraintDraft check(String condition) {
    return new ConstraintDraft(Kind.CHECK, List.of()).where(condition);
  }

  /** A foreign key. With no parent columns it refers to the primary key. */
  public static ConstraintDraft reference(
      List<String> columns, QualifiedName parent, List<String> parentColumns) {
    ConstraintDraft reference = new ConstraintDraft(Kind.FOREIGN_KEY, columns);
    reference.target = new Target(parent, parentColumns);
    return reference;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  public List<String> columns() {
    return columns;
  }

  public List<String> expressions() {
    return expressions;
  }

  public @Nullable String condition() {
    return condition;
  }

  /** Sets the name, unless the given one is empty. */
  public ConstraintDraft named(String name) {
    this.name = name.isEmpty() ? this.name : name;
    return this;
  }

  public ConstraintDraft as(Kind kind) {
    this.kind = kind;
    return this;
  }

  public ConstraintDraft at(SqlToken place) {
    this.place = place;
    return this;
  }

  /** Applies a constraint that is written on a column to that column, unless it lists its own. */
  public ConstraintDraft on(String column) {
    columns = columns.isEmpty() && expressions.isEmpty() ? List.of(column) : columns;
    return this;
  }

  public ConstraintDraft where(@Nullable String condition) {
    this.condition = condition;
    return this;
  }

  public ConstraintDraft onDelete(Action action) {
    onDelete = action;
    return this;
  }

  public ConstraintDraft onUpdate(Action action) {
    onUpdate = action;
    return this;
  }

  public ConstraintDraft deferrable(boolean deferrable) {
    this.deferrable = deferrable;
    return this;
  }

  public ConstraintDraft enforced(boolean enforced) {
    this.enforced = enforced;
    return this;
  }

  /** Says whether a foreign key's last column is a period that the parent's must cover. */
  public ConstraintDraft endsInPeriod(boolean period) {
    endsInPeriod = period;
    return this;
  }

  public ConstraintDraft notInherited() {
    inheritable = false;
    return this;
  }

  boolean isKey() {
    return kind != Kind.FOREIGN_KEY && kind != Kind.CHECK;
  }

  boolean demandsTheSameAs(ConstraintDraft other) {
    return kind == other.kind
        && columns.equals(other.columns)
        && expressions.equals(other.expressions)
        && Objects.equals(condition, other.condition)
        && (target == null
            || (other.target != null && target.name.name().equals(other.target.name.name())));
  }

  boolean refersTo(TableDraft table) {
    return target != null && table.equals(target.table);
  }

  boolean uses(String column, Dialect dialect) {
    return columns.contains(column)
        || (condition != null && new SqlText(condition, dialect).mentions(column));
  }

  void renameColumn(String from, String to, Dialect dialect) {
    columns = renamed(columns, from, to, dialect);
    expressions = expressions.stream().map(e -> new SqlText(e, dialect).rename(from, to)).toList();
    condition = condition == null ? null : new SqlText(condition, dialect).rename(from, to);
  }

  static List<String> renamed(List<String> names, String from, String to, Dialect dialect) {
    return names.stream().map(name -> Identifiers.same(name, from, dialect) ? to : name).toList();
  }

  /** The same constraint, for another table. */
  ConstraintDraft copy(boolean withName) {
    ConstraintDraft copy = new ConstraintDraft(kind, columns).where(condition);
    copy.expressions = expressions;
    copy.target = target;
    copy.onDelete(onDelete).onUpdate(onUpdate).deferrable(deferrable);
    copy.enforced(enforced).endsInPeriod(endsInPeriod);
    return copy.named(withName ? name : "");
  }
}
