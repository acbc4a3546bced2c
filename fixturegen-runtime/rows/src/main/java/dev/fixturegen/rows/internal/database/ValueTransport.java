package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.schema.ColumnType;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How canonical values travel to and from one server, and how it compares them. */
public interface ValueTransport {

  /** The placeholder for a value, with any cast that the server needs. */
  String parameter(ColumnType type);

  void bind(PreparedStatement statement, int index, ColumnType type, @Nullable Object value)
      throws SQLException;

  /** How to select a value so that {@link #read} understands it. */
  String selection(ColumnType type, String reference);

  @Nullable Object read(ResultSet result, int index, ColumnType type) throws SQLException;

  /** The type of a result's column, by which {@link #read} understands it just as it is. */
  ColumnType typeOf(ResultSetMetaData result, int index) throws SQLException;

  /** The value in a form that the server can sort and compare. */
  String comparable(ColumnType type, String reference);

  /** A condition with one parameter, which also serves types that the server cannot compare. */
  String equality(ColumnType type, String reference);

  /** A condition that holds for NULL, and for nothing else. */
  String isNull(String reference);

  /** Whether {@link #equality} takes two spellings of one JSON value for equal. */
  boolean comparesJson();

  /** The value as text that {@code LIKE} can match. */
  String asText(ColumnType type, String reference);

  /** The characters beside {@code %} and {@code _} that are special in a {@code LIKE} pattern. */
  List<String> otherWildcards();
}
