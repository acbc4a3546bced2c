package dev.fixturegen.rows.internal.database.standard;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.util.stream.Stream;

/**
 * The driver, and not the server, turns values into text and back, since the casts to text differ
 * between servers.
 */
final class JdbcExactValues extends ExactValues {
  JdbcExactValues(Database database) {
    super(database);
  }

  @Override
  public Carrier carrier(ColumnType type) {
    return switch (type.kind()) {
      case INTEGER, DECIMAL, BINARY, TEXT, CHAR -> plain(type);
      default -> plain(ColumnType.of(Kind.OTHER, type.kind().name()));
    };
  }

  @Override
  public String identical(Carrier carrier, String reference) {
    return database.values().equality(carrier.type(), reference);
  }

  /** The kind of the column that a value is for, even if it is carried as text. */
  static Kind kindBehind(ColumnType type) {
    return Stream.of(Kind.values())
        .filter(kind -> kind.name().equals(type.name()))
        .findFirst()
        .orElse(type.kind());
  }
}
