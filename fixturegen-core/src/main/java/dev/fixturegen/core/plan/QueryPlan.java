package dev.fixturegen.core.plan;

import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.query.Condition;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Optional;

/**
 * A class that serves a query table. Its headers need no methods: the runtime resolves them by the
 * same rules as the build.
 *
 * @param joins the other tables, as the sentence names them
 */
public record QueryPlan(
    QualifiedName table, List<String> joins, List<Where> filters, List<Sort> order)
    implements Plan {

  /** A filter on the column of this name. */
  public record Where(String column, Condition condition) {}

  /** A column to sort by. */
  public record Sort(String column, boolean descending) {}

  @Override
  public String summary() {
    return "Queries " + table;
  }

  @Override
  public String signature() {
    StringBuilder text = new StringBuilder(summary() + " " + joins);
    for (Where filter : filters) {
      text.append("\nwhere ").append(filter.column).append('\0').append(filter.condition.words());
    }
    for (Sort sort : order) {
      text.append(sort.descending ? "\ndown " : "\nup ").append(sort.column);
    }
    return text.toString();
  }

  @Override
  public Optional<Plan> merge(Plan other) {
    return equals(other) ? Optional.of(this) : Optional.empty();
  }

  @Override
  public Optional<Plan> mergeAcross(Plan other) {
    return other instanceof QueryPlan that
            && Catalog.areAlike(table, that.table)
            && clauses().equals(that.clauses())
        ? Optional.of(this)
        : Optional.empty();
  }

  private String clauses() {
    return Names.key(signature().substring(summary().length()));
  }
}
