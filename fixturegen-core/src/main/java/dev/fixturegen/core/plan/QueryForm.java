package dev.fixturegen.core.plan;

import dev.fixturegen.core.plan.QueryPlan.Sort;
import dev.fixturegen.core.plan.QueryPlan.Where;
import dev.fixturegen.core.plan.QueryReading.Filter;
import dev.fixturegen.core.plan.QueryReading.Join;
import dev.fixturegen.core.plan.QueryReading.Order;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.query.Operator;
import dev.fixturegen.rows.internal.query.QueryColumn;
import dev.fixturegen.rows.internal.query.QueryColumns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** {@code |Query: Get merchant payments by card type id|401MA|}. */
final class QueryForm implements Form {

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    return check.vocabulary().flatMap(names -> resolve(check, names, words));
  }

  @Override
  public boolean reads(Vocabulary names, List<String> words) {
    QueryReading reading = QueryReader.read(names, names.withoutLeadIn(words));
    return reading.fields() != null && reading.mistakes().isEmpty();
  }

  private static Optional<Plan> resolve(TableCheck check, Vocabulary names, List<String> words) {
    QueryReading reading = QueryReader.read(names, names.withoutLeadIn(words));
    QueryColumns fields = reading.fields();
    if (check.table(reading.tableWords()).isEmpty() || fields == null) {
      return Optional.empty();
    }
    reading.mistakes().forEach(mistake -> check.error(check.firstCell(), mistake));
    checkRows(check, fields);
    if (!reading.mistakes().isEmpty()) {
      return Optional.empty();
    }
    checkArguments(check, fields, reading.all(Filter.class));
    for (QueryReading.Clause clause : reading.clauses()) {
      if (!(clause instanceof Join)) {
        check.attempt(check.firstCell(), () -> fields.one(clause.name()));
      }
    }
    return Optional.of(plan(reading, fields));
  }

  private static QueryPlan plan(QueryReading reading, QueryColumns fields) {
    List<String> joins = new ArrayList<>();
    List<Where> filters = new ArrayList<>();
    List<Sort> order = new ArrayList<>();
    for (QueryReading.Clause clause : reading.clauses()) {
      if (clause instanceof Filter filter) {
        filters.add(new Where(settled(fields, filter.name()), filter.condition()));
      } else if (clause instanceof Order sort) {
        order.add(new Sort(settled(fields, sort.name()), sort.descending()));
      } else {
        joins.add(Names.spoken(clause.name()));
      }
    }
    return new QueryPlan(fields.first().name(), joins, filters, order);
  }

  /** One spelling for all of a name: the column's own, where that alone finds it. */
  private static String settled(QueryColumns fields, String name) {
    List<QueryColumn> found = fields.find(name);
    String own = found.size() == 1 ? found.get(0).column().name() : "";
    return Names.key(own).equals(Names.key(name)) && fields.find(own).equals(found)
        ? own
        : Names.spoken(name);
  }

  private static void checkArguments(TableCheck check, QueryColumns fields, List<Filter> filters) {
    List<Filter> perCell = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Filter filter : filters) {
      for (int i = 0; i < filter.condition().operator().arguments(); i++) {
        perCell.add(filter);
        names.add(filter.name());
      }
    }
    if (check.expectArguments(names)) {
      for (int i = 0; i < perCell.size(); i++) {
        Filter filter = perCell.get(i);
        Column column = fields.find(filter.name()).get(0).column();
        Literals literals = check.context().literals();
        Consumer<String> reader = text -> filter.condition().operands(literals, column, text);
        int index = i;
        boolean isValue = filter.condition().operator() == Operator.EQUALS;
        check.inBody(
            (table, cells) -> {
              Cell cell = table.arguments().get(index);
              if (!isValue || !PlainValues.fit(cell, column.type())) {
                cells.literal(cell, reader);
              }
            });
      }
    }
  }

  private static boolean expectsNothing(List<Cell> row) {
    for (Cell cell : row) {
      if (cell.length() > 0 && !Symbols.isSetBy(cell)) {
        return false;
      }
    }
    return true;
  }

  private static void checkRows(TableCheck check, QueryColumns fields) {
    checkShape(check);
    check.expectedColumns(0, name -> fields.one(name).column());
  }

  /** Warns of what FitNesse cannot do in a query table of any form. */
  static void checkShape(TableCheck check) {
    if (check.headers().isEmpty()) {
      check.warn(
          check.firstCell(),
          "The table has no header, so FitNesse refuses it. Add a row that names columns.");
    }
    check.inBody(QueryForm::checkRowShapes);
  }

  private static void checkRowShapes(Invocation table, CellChecks cells) {
    for (List<Cell> row : table.dataRows()) {
      cells.withinHeader(row, table.headers());
      if (row.size() < table.headers().size()) {
        cells.warn(
            row.get(row.size() - 1),
            "This row is shorter than the header, which FitNesse cannot compare. Add the missing"
                + " cells.");
      } else if (expectsNothing(row)) {
        cells.warn(
            row.get(0),
            "FitNesse never matches a row that expects nothing. Give one cell a value.");
      }
    }
  }
}
