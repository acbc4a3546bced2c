package dev.fixturegen.rows.internal.fill;

import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.sql.Expression;
import dev.fixturegen.rows.internal.sql.Expression.Call;
import dev.fixturegen.rows.internal.sql.ExpressionParser;
import dev.fixturegen.rows.internal.sql.JsonMember;
import dev.fixturegen.rows.internal.sql.Scalars;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a table demands of a row and what it adds by itself, read once from its SQL. */
public final class TableRules {
  private final Table table;
  private final Dialect dialect;
  private final Map<String, Column> columns = new HashMap<>();
  private final Map<String, Expression> formulas = new HashMap<>();
  private final List<Rule> checks = new ArrayList<>();
  private final List<UniqueKey> keys = new ArrayList<>();
  private final Map<UniqueKey, Expression> predicates = new HashMap<>();
  private final Set<String> stamped = new HashSet<>();
  private final Set<String> keyed = new HashSet<>();
  private final Set<String> checked = new HashSet<>();

  /**
   * A check that has been read.
   *
   * @param columns those that it reads, and those that its computed columns read
   */
  public record Rule(Check check, Expression condition, Set<String> columns) {}

  public TableRules(Table table, Dialect dialect) {
    this.table = table;
    this.dialect = dialect;
    for (Column column : table.columns()) {
      columns.put(column.name(), column);
      if (column.expression() != null) {
        formulas.put(column.name(), ExpressionParser.parse(column.expression(), table, dialect));
      }
    }
    formulas.entrySet().stream()
        .filter(formula -> readsClock(formula.getValue()))
        .forEach(formula -> stamped.add(formula.getKey()));
    table.checks().forEach(this::heed);
    table.columns().stream()
        .filter(column -> column.generation() == Column.Generation.COMPUTED)
        .forEach(this::heedFormula);
    Stream.concat(Stream.ofNullable(table.primaryKey()), table.uniqueKeys().stream())
        .forEach(this::add);
  }

  /**
   * Takes on the parents' checks of referenced columns, where a check of this table may choose the
   * value. A parent with that key can then be made.
   */
  public TableRules heedingParents(Schema schema) {
    for (ForeignKey key : table.foreignKeys()) {
      for (int i = 0; i < key.columns().size(); i++) {
        String own = key.columns().get(i);
        String referenced = key.parentColumns().get(i);
        if (checked.contains(own)) {
          schema.table(key.parent()).ifPresent(parent -> heed(parent, referenced, own));
        }
      }
    }
    return this;
  }

  /** Takes on a check in place of those of its name, and tells whether it is new. */
  public boolean replace(Check check) {
    checks.removeIf(rule -> rule.check.name().equals(check.name()) && !rule.check.equals(check));
    return heed(check);
  }

  /** Takes on a check, and tells whether it is new. */
  private boolean heed(Check check) {
    if (checks.stream().anyMatch(rule -> rule.check.equals(check))) {
      return false;
    }
    Expression condition = ExpressionParser.parse(check.expression(), table, dialect);
    Rule rule = new Rule(check, condition, sources(condition.columns()));
    checked.addAll(rule.columns);
    return checks.add(rule);
  }

  /** A formula demands JSON of a text whose members it reads, and may have to give a value. */
  private void heedFormula(Column column) {
    if (!column.nullable() || table.keyColumns().contains(column)) {
      heed(new Check(column.name() + " NOT NULL", dialect.quote(column.name()) + " IS NOT NULL"));
    }
    formulas
        .getOrDefault(column.name(), Expression.opaque())
        .parts()
        .flatMap(part -> JsonMember.of(part).stream())
        .flatMap(member -> member.document().columns().stream())
        .filter(name -> column(name).type().kind() == ColumnType.Kind.TEXT)
        .forEach(name -> heed(new Check(name + " IS JSON", "isjson(" + dialect.quote(name) + ")")));
  }

  /**
   * The condition about the columns that a statement can set, with formulas in place of the others.
   */
  Expression spelledOut(Expression condition) {
    return spelledOut(condition, columns.size());
  }

  private Expression spelledOut(Expression condition, int depth) {
    return condition.replacing(
        reference -> {
          Column column = column(reference.column());
          Expression formula = column.writable() || depth == 0 ? null : formulas.get(column.name());
          return formula == null
              ? reference
              : new Expression.Cast(
                  spelledOut(formula, depth - 1),
                  TypeName.of(column.type().name(), String.valueOf(column.type().size())),
                  false);
        });
  }

  /** The formulas of the computed columns. */
  List<Expression> formulas() {
    return table.columns().stream()
        .filter(column -> !column.writable())
        .map(column -> spelledOut(new Expression.Reference(column.name())))
        .toList();
  }

  private void heed(Table parent, String referenced, String own) {
    Expression value = new Expression.Reference(own);
    for (Check check : parent.checks()) {
      Expression condition = ExpressionParser.parse(check.expression(), parent, dialect);
      if (condition.columns().equals(Set.of(referenced))) {
        Expression unlessNull =
            Expression.call(
                "or", Expression.call("is null", value), condition.replacing(column -> value));
        checks.add(new Rule(check, unlessNull, sources(Set.of(own))));
      }
    }
  }

  public Table table() {
    return table;
  }

  public Dialect dialect() {
    return dialect;
  }

  public Column column(String name) {
    Column column = columns.get(name);
    return column != null ? column : table.column(name);
  }

  public List<Rule> checks() {
    return checks;
  }

  /** The primary key and the unique keys. */
  public List<UniqueKey> keys() {
    return keys;
  }

  boolean isKeyed(String column) {
    return keyed.contains(column);
  }

  /** Whether a check or a unique key has a say in the column's value. */
  public boolean isConstrained(String column) {
    return isKeyed(column) || isChecked(column);
  }

  public boolean isChecked(String column) {
    return checked.contains(column);
  }

  /** Whether the key governs a row of these values, as far as can be told. */
  public boolean governs(UniqueKey key, Map<String, @Nullable Object> values) {
    Expression predicate = predicates.get(key);
    return predicate == null || !evaluator(values).refutes(predicate);
  }

  /**
   * Whether the column's default is the clock, so that it differs between rows but not reliably.
   */
  public boolean isStamped(String column) {
    return stamped.contains(column);
  }

  private static boolean readsClock(Expression formula) {
    return formula
        .parts()
        .anyMatch(part -> part instanceof Call call && call.name().matches("now|current_date"));
  }

  /** What the column will hold in a row given these values, or {@link Evaluator#UNKNOWN}. */
  public @Nullable Object outcome(String name, Map<String, @Nullable Object> values) {
    Object given = values.get(name);
    if (given != null || values.containsKey(name)) {
      return given;
    }
    Column column = column(name);
    Expression formula = formulas.get(name);
    if (formula == null || formula.columns().contains(name)) {
      boolean staysNull = column.nullable() && column.generation() == Column.Generation.NONE;
      return staysNull ? null : Evaluator.UNKNOWN;
    }
    Object value = evaluator(values).value(formula);
    return value == null || Evaluator.isUnknown(value)
        ? value
        : Scalars.convert(value, column.type()).orElse(Evaluator.UNKNOWN);
  }

  /** Evaluates expressions on the row that these values will give. */
  public Evaluator evaluator(Map<String, @Nullable Object> values) {
    return new Evaluator(column -> outcome(column, values));
  }

  /** The columns, with each computed one replaced by those that it is computed from. */
  public Set<String> sources(Collection<String> names) {
    Set<String> seen = new LinkedHashSet<>();
    Deque<String> open = new ArrayDeque<>(names);
    while (!open.isEmpty()) {
      String name = open.remove();
      if (seen.add(name) && !column(name).writable()) {
        open.addAll(formulas.getOrDefault(name, Expression.opaque()).columns());
      }
    }
    seen.removeIf(name -> !column(name).writable());
    return seen;
  }

  private void add(UniqueKey key) {
    keys.add(key);
    keyed.addAll(sources(key.columns()));
    if (key.predicate() != null) {
      predicates.put(key, ExpressionParser.parse(key.predicate(), table, dialect));
    }
  }
}
