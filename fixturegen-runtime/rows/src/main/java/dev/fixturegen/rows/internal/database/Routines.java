package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Routine;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How one server calls its stored procedures and functions, and where it keeps their text. */
public interface Routines {

  /** Names a routine's return value among its outputs. */
  String RESULT = "";

  /** The types of what a call gives back, by name, in the order of its last result. */
  Map<String, ColumnType> outputs(Routine routine);

  /**
   * Plain statements whose last result holds the outputs, so that values are bound and read exactly
   * as those of columns are. An input that is not given takes its default, or else NULL.
   */
  List<Sql> call(Routine routine, Map<String, @Nullable Object> given);

  /** The text of every routine of this name. Empty where the server hides it or has none. */
  List<String> definitions(String name) throws SQLException;

  /** The text of the table's triggers and rules that fire on this verb, such as {@code INSERT}. */
  default List<String> triggers(ServerTable table, String verb) throws SQLException {
    return List.of();
  }

  /** A sentence to add to a failed call's message, led by a space, or nothing. */
  default String advice() {
    return "";
  }
}
