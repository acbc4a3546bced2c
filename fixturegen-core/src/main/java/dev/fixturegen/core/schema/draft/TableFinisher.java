package dev.fixturegen.core.schema.draft;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.SchemaRules.SchemaRule;
import dev.fixturegen.core.schema.sql.SqlText;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.value.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns one table's draft into the model, with its constraints in name order. */
final class TableFinisher {
  private static final Pattern NULL = Pattern.compile("(?i)NULL(::[\\w .\"\\[\\](),]+)?");

  private final TableDraft table;
  private final SchemaDraft schema;
  private final Dialect dialect;
  private final List<Check> checks = new ArrayList<>();

  TableFinisher(TableDraft table) {
    this.table = table;
    this.schema = table.schema();
    this.dialect = schema.dialect();
  }

  Table finish() {
    QualifiedName name = schema.namespace().shown(table.name());
    if (table.view != null) {
      List<Column> columns = table.columns.stream().map(this::viewColumn).toList();
      return new Table(
          name, columns, null, List.of(), List.of(), List.of(), portable(table.view.text));
    }

    for (ConstraintDraft check : constraints(Kind.CHECK)) {
      if (check.enforced) {
        checks.add(new Check(check.name, unwrapped(requireNonNull(check.condition))));
      }
    }
    List<Column> columns = table.columns.stream().map(this::column).toList();
    checks.sort(Comparator.comparing(Check::name).thenComparing(Check::expression));
    return new Table(
        name,
        columns,
        table.constraints().primaryKey().map(this::key).orElse(null),
        constraints(Kind.UNIQUE, Kind.UNIQUE_INDEX).stream().map(this::key).toList(),
        constraints(Kind.FOREIGN_KEY).stream().map(this::foreignKey).toList(),
        checks,
        null);
  }

  /**
   * The table as a statement on rows meets it. A later statement may fill a column before it
   * becomes mandatory, so none is.
   */
  Table shape() {
    List<Column> columns =
        table.columns.stream()
            .map(this::column)
            .map(
                column ->
                    new Column(
                        column.name(),
                        column.type(),
                        !column.isIdentity(),
                        column.generation(),
                        column.expression()))
            .toList();
    return new Table(
        table.name(),
        columns,
        table.constraints().primaryKey().map(this::key).orElse(null),
        constraints(Kind.UNIQUE, Kind.UNIQUE_INDEX).stream().map(this::key).toList(),
        List.of(),
        List.of(),
        null);
  }

  private List<ConstraintDraft> constraints(Kind... kinds) {
    List<ConstraintDraft> found = new ArrayList<>(table.constraints().all());
    found.removeIf(constraint -> !List.of(kinds).contains(constraint.kind));
    found.sort(Comparator.comparing(ConstraintDraft::name));
    return found;
  }

  private Column viewColumn(ColumnDraft column) {
    return new Column(
        column.name, schema.types().resolve(column.type), true, Generation.NONE, null);
  }

  private Column column(ColumnDraft column) {
    List<UserType> domains = schema.types().domainsOf(column.type);
    addChecksOfType(column, domains);
    ColumnType type =
        schema.rules().revealed(column.name, schema.types().resolve(column.type), checks);
    if (Values.isByte(type) && isWholeKey(column)) {
      // It numbers the rows of a lookup table, and is no truth value.
      type =
          new ColumnType(
              ColumnType.Kind.INTEGER, type.name(), Byte.SIZE, 0, type.unsigned(), List.of());
    }
    Generation generation = generation(column, type);
    boolean numbered = generation != Generation.NONE && generation != Generation.COMPUTED;
    return new Column(
        column.name,
        type,
        isNullable(column, domains, generation),
        generation,
        numbered ? null : expression(column, domains));
  }

  private boolean isWholeKey(ColumnDraft column) {
    return constraints(Kind.PRIMARY_KEY, Kind.FOREIGN_KEY).stream()
        .anyMatch(key -> key.columns.equals(List.of(column.name)));
  }

  private Generation generation(ColumnDraft column, ColumnType type) {
    if (column.generation != Generation.NONE) {
      return column.generation;
    }
    if (schema.rules().isStamped(type)) {
      return Generation.SYSTEM;
    }
    boolean serial =
        !column.ownedSequences.isEmpty()
            && column.expression != null
            && column.expression.matches("(?i)nextval\\([^()]*\\)");
    return serial ? Generation.IDENTITY : Generation.NONE;
  }

  /** A domain's NOT NULL binds every column; an alias type's only those that do not say. */
  private boolean isNullable(ColumnDraft column, List<UserType> domains, Generation generation) {
    if (table
        .constraints()
        .primaryKey()
        .filter(key -> key.columns.contains(column.name))
        .isPresent()) {
      return false;
    }
    boolean typeForbids = !domains.isEmpty() && domains.stream().anyMatch(domain -> domain.notNull);
    if (column.nullable != null) {
      return column.nullable && (schema.has(SchemaRule.COLUMN_OVERRULES_TYPE) || !typeForbids);
    }
    return !typeForbids
        && generation != Generation.SYSTEM
        && !schema.rules().forbidsNull(column.type);
  }

  private @Nullable String expression(ColumnDraft column, List<UserType> domains) {
    String written = column.expression;
    for (UserType domain : domains) {
      written = written != null ? written : domain.defaultValue;
    }
    String expression = written == null ? null : unwrapped(written);
    return expression == null || NULL.matcher(expression).matches() ? null : expression;
  }

  private void addChecksOfType(ColumnDraft column, List<UserType> domains) {
    BiConsumer<String, String> add =
        (name, condition) ->
            checks.add(
                new Check(name, unwrapped(new SqlText(condition, dialect).about(column.name))));
    if (column.rule != null) {
      add.accept(column.rule.name(), column.rule.expression());
    } else {
      domains.forEach(domain -> domain.checks().forEach(add));
    }
  }

  private UniqueKey key(ConstraintDraft key) {
    return new UniqueKey(
        key.name,
        key.columns,
        key.expressions.stream().map(this::unwrapped).toList(),
        key.condition == null ? null : unwrapped(key.condition));
  }

  private ForeignKey foreignKey(ConstraintDraft key) {
    ConstraintDraft.Target target = requireNonNull(key.target);
    int equal = key.columns.size() - (key.endsInPeriod ? 1 : 0);
    return new ForeignKey(
        key.name,
        key.columns.subList(0, equal),
        schema.namespace().shown(requireNonNull(target.table).name()),
        target.columns.subList(0, equal),
        key.enforced ? key.onDelete : ForeignKey.Action.NO_ACTION,
        key.enforced ? key.onUpdate : ForeignKey.Action.NO_ACTION,
        key.deferrable,
        key.enforced,
        key.endsInPeriod ? List.of(key.columns.get(equal), target.columns.get(equal)) : List.of());
  }

  private String unwrapped(String sql) {
    return portable(sql.startsWith("(") ? new SqlText(sql, dialect).unwrapped() : sql);
  }

  /** Leaves out the name of the connection's own database, which differs between environments. */
  private String portable(String sql) {
    String home = schema.namespace().home();
    return schema.has(SchemaRule.DATABASES_ARE_SCHEMAS) && !home.isEmpty() && sql.contains(home)
        ? new SqlText(sql, dialect).withoutQualifier(home)
        : sql;
  }
}
