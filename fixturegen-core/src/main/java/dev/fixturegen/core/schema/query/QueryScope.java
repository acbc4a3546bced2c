package dev.fixturegen.core.schema.query;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the names in an expression can refer to. */
public final class QueryScope {
  /** A table or subquery in a FROM clause, whose columns may be unknown. */
  record Relation(String alias, Optional<List<OfferedColumn>> fields) {}

  private final Dialect dialect;
  private final Function<QualifiedName, Optional<List<OfferedColumn>>> tables;
  private final Function<TypeName, ColumnType> types;
  private final List<Relation> relations;

  /**
   * A scope outside any query.
   *
   * @param tables the columns of a table or view, where they are known
   * @param types what a type stands for
   */
  public QueryScope(
      Dialect dialect,
      Function<QualifiedName, Optional<List<OfferedColumn>>> tables,
      Function<TypeName, ColumnType> types) {
    this(dialect, tables, types, List.of());
  }

  private QueryScope(
      Dialect dialect,
      Function<QualifiedName, Optional<List<OfferedColumn>>> tables,
      Function<TypeName, ColumnType> types,
      List<Relation> relations) {
    this.dialect = dialect;
    this.tables = tables;
    this.types = types;
    this.relations = relations;
  }

  /** The scope of a computed column, which sees the columns beside it. */
  public QueryScope withColumns(List<OfferedColumn> fields) {
    return selectingFrom(List.of(new Relation("", Optional.of(fields))));
  }

  QueryScope selectingFrom(List<Relation> from) {
    return new QueryScope(dialect, tables, types, from);
  }

  /** Adds a common table expression, which hides any table of its name. */
  QueryScope withTable(String name, Optional<List<OfferedColumn>> fields) {
    return new QueryScope(
        dialect,
        table ->
            table.schema().isEmpty() && Identifiers.same(table.name(), name, dialect)
                ? fields
                : tables.apply(table),
        types,
        relations);
  }

  Dialect dialect() {
    return dialect;
  }

  Optional<List<OfferedColumn>> table(QualifiedName name) {
    return tables.apply(name);
  }

  ColumnType.Kind kindOf(TypeName type) {
    return types.apply(type).kind();
  }

  /** The relations with this alias, or all for an empty one. */
  List<Relation> relations(String alias) {
    return relations.stream()
        .filter(relation -> alias.isEmpty() || Identifiers.same(relation.alias(), alias, dialect))
        .toList();
  }

  TypeName typeOf(QualifiedName column) {
    List<OfferedColumn> fields =
        relations(column.schema()).stream()
            .flatMap(relation -> relation.fields().orElse(List.of()).stream())
            .toList();
    return Identifiers.find(fields, OfferedColumn::name, column.name(), dialect)
        .map(OfferedColumn::type)
        .orElse(TypeName.UNKNOWN);
  }
}
