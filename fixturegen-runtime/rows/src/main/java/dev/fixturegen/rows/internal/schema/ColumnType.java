package dev.fixturegen.rows.internal.schema;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A column's type, with domains and alias types resolved to what they stand for.
 *
 * @param name the base type in lower case and without arguments, such as {@code nvarchar}
 * @param size characters for text, bytes for binary, bits for integers and bit strings, digits for
 *     decimals, dimensions for vectors; 0 for no limit
 * @param scale digits after the point of a decimal or of a time's seconds; -1 for no limit
 * @param labels what an enum or a set admits; otherwise empty
 * @param parts what a value is made of, as the columns and checks of a table: a PostgreSQL
 *     composite type's attributes, under its name, or an array's one element; otherwise null
 */
public record ColumnType(
    Kind kind,
    String name,
    int size,
    int scale,
    boolean unsigned,
    List<String> labels,
    @Nullable Table parts) {

  /** Types whose values are read, compared and generated alike. */
  public enum Kind {
    TEXT,
    /** Text that the database pads with spaces. */
    CHAR,
    INTEGER,
    /** Exact fractions, money included. */
    DECIMAL,
    FLOAT,
    /** Also SQL Server's and MySQL's single {@code bit}. */
    BOOLEAN,
    /** A string of bits. */
    BITS,
    DATE,
    TIME,
    TIME_WITH_ZONE,
    TIMESTAMP,
    TIMESTAMP_WITH_ZONE,
    BINARY,
    UUID,
    JSON,
    XML,
    ENUM,
    /** MySQL's comma-separated choice of labels. */
    SET,
    /** Its name is the element's type followed by {@code []}. */
    ARRAY,
    /** Anything else, which passes as text. */
    OTHER
  }

  public ColumnType {
    labels = List.copyOf(labels);
  }

  /** A type whose values have no parts. */
  public ColumnType(
      Kind kind, String name, int size, int scale, boolean unsigned, List<String> labels) {
    this(kind, name, size, scale, unsigned, labels, null);
  }

  /** A type with no limit on its size or scale. */
  public static ColumnType of(Kind kind, String name) {
    return of(kind, name, 0, -1);
  }

  /** A signed type with no labels. */
  public static ColumnType of(Kind kind, String name, int size, int scale) {
    return new ColumnType(kind, name, size, scale, false, List.of());
  }

  /** The attributes of a composite type. */
  public Optional<Table> composite() {
    return kind == Kind.OTHER ? Optional.ofNullable(parts) : Optional.empty();
  }

  /** The type as a message shows it, such as {@code varchar(15)}. */
  public String describe() {
    String arguments =
        switch (kind) {
          case TEXT, CHAR, BINARY, BITS -> size > 0 ? "(" + size + ")" : "";
          case DECIMAL -> size > 0 ? "(" + size + "," + Math.max(scale, 0) + ")" : "";
          default -> "";
        };
    return name + arguments + (unsigned ? " unsigned" : "");
  }
}
