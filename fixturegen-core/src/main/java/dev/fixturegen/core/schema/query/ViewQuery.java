package dev.fixturegen.core.schema.query;

import dev.fixturegen.core.schema.query.QueryScope.Relation;
import dev.fixturegen.core.schema.sql.Parsing;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A query, reduced to what decides its columns. */
@FunctionalInterface
public interface ViewQuery {
  /** A query whose form does not reveal its columns. */
  ViewQuery OPAQUE = scope -> Optional.empty();

  /** The columns, unless a {@code *} stands for some that are unknown. */
  Optional<List<OfferedColumn>> fieldsIn(QueryScope scope);

  /** Reads a query. What cannot be read is opaque. */
  static ViewQuery parse(List<SqlToken> tokens) {
    return Parsing.attempt(QueryGrammar.QUERY, tokens).orElse(OPAQUE);
  }

  /** This query under a list of column names, which may cover only its first columns. */
  default ViewQuery named(List<String> names) {
    if (names.isEmpty()) {
      return this;
    }
    return scope -> {
      List<OfferedColumn> own = fieldsIn(scope).orElse(List.of());
      List<OfferedColumn> fields = new ArrayList<>();
      for (int i = 0; i < Math.max(names.size(), own.size()); i++) {
        TypeName type = i < own.size() ? own.get(i).type() : TypeName.UNKNOWN;
        fields.add(new OfferedColumn(i < names.size() ? names.get(i) : own.get(i).name(), type));
      }
      return Optional.of(fields);
    };
  }

  /** This query in a UNION with another, whose values its columns must hold too. */
  default ViewQuery combinedWith(ViewQuery other) {
    return scope -> {
      List<OfferedColumn> more = other.fieldsIn(scope).orElse(List.of());
      return fieldsIn(scope).map(own -> own.size() == more.size() ? widen(own, more, scope) : own);
    };
  }

  /** The star of one alias, or of all that a query selects from. */
  static ViewQuery star(String alias) {
    return scope -> {
      List<Relation> relations = scope.relations(alias);
      if (relations.isEmpty() || relations.stream().anyMatch(r -> r.fields().isEmpty())) {
        return Optional.empty();
      }
      // A name can repeat only through USING or NATURAL, which show it once.
      Map<String, OfferedColumn> fields = new LinkedHashMap<>();
      relations.forEach(
          r -> r.fields().orElseThrow().forEach(f -> fields.putIfAbsent(f.name(), f)));
      return Optional.of(List.copyOf(fields.values()));
    };
  }

  private static List<OfferedColumn> widen(
      List<OfferedColumn> own, List<OfferedColumn> more, QueryScope scope) {
    List<OfferedColumn> fields = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      List<TypeName> types = List.of(own.get(i).type(), more.get(i).type());
      fields.add(new OfferedColumn(own.get(i).name(), FunctionTypes.common(types, scope)));
    }
    return fields;
  }
}
