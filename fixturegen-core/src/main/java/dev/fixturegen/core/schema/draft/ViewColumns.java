package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.query.OfferedColumn;
import dev.fixturegen.core.schema.query.ViewQuery;
import dev.fixturegen.core.schema.sql.ScriptException;
import java.util.List;

/** The columns of a table that is made from a query. */
public final class ViewColumns {
  private ViewColumns() {}

  /** Adds those that the table does not declare itself. */
  public static void add(ViewQuery query, TableDraft table) {
    ViewDefinition definition = new ViewDefinition("", query);
    List<OfferedColumn> fields =
        query
            .fieldsIn(table.schema().tables().scope(definition))
            .orElseThrow(
                () ->
                    new ScriptException(
                        ScriptException.Reason.UNKNOWN_TABLE,
                        null,
                        "The query does not reveal the columns of %s. List them, or read the schema from the database."
                            .formatted(table.name().name())));
    for (OfferedColumn field : fields) {
      if (table.findColumn(field.name()).isEmpty()) {
        ColumnDraft column = new ColumnDraft(field.name(), field.type());
        table.columns.add(column);
        if (definition.sources.size() == 1) {
          definition
              .sources
              .iterator()
              .next()
              .findColumn(field.name())
              .filter(source -> source.type.equals(field.type()))
              .ifPresent(source -> table.schema().rules().carryOver(source, column));
        }
      }
    }
  }
}
