package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.value.Bytes;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a stored value leaves the server and returns to it unchanged. It travels as the server's own
 * text or bytes, and never as a Java date, truth or float. The methods here give the standard form.
 */
public class ExactValues {
  protected static final ColumnType TEXT = ColumnType.of(Kind.TEXT, "nvarchar");
  protected static final ColumnType BYTES = ColumnType.of(Kind.BINARY, "varbinary");

  protected final Database database;

  /**
   * The way of one type's values.
   *
   * @param type in which the value is read and bound
   * @param selection gives the expression that reads a column
   * @param parameter the placeholder that writes it
   */
  public record Carrier(ColumnType type, UnaryOperator<String> selection, String parameter) {
    /** The placeholder with this value. */
    public Sql write(@Nullable String cell) {
      return Sql.of(parameter, bound(cell));
    }

    public Sql.Parameter bound(@Nullable String cell) {
      return new Sql.Parameter(
          type,
          cell == null
              ? null
              : switch (type.kind()) {
                case BINARY -> new Bytes(cell);
                case INTEGER, DECIMAL -> new BigDecimal(cell);
                default -> cell;
              });
    }

    /** The text of a value that was read through a carrier. */
    public static @Nullable String cell(@Nullable Object read) {
      if (read instanceof Bytes bytes) {
        return bytes.hex();
      }
      return read instanceof BigDecimal number
          ? number.toPlainString()
          : Objects.toString(read, null);
    }
  }

  public ExactValues(Database database) {
    this.database = database;
  }

  /** An integer, a text or a UUID is carried in the spelling of its canonical value. */
  public Carrier carrier(ColumnType type) {
    return switch (type.kind()) {
      case INTEGER, DECIMAL, BINARY, TEXT, CHAR, XML -> plain(type);
      default -> new Carrier(TEXT, column -> "CAST(" + column + " AS varchar(32000))", "?");
    };
  }

  /** A condition with one parameter that no collation, padding or rounding blurs. */
  public String identical(Carrier carrier, String reference) {
    return carrier.selection().apply(reference) + " = ?";
  }

  /** Whether the carrier brings back all that a value of the type holds. */
  public boolean isLossless(ColumnType type) {
    return true;
  }

  /** Does the work in a session that takes back whatever the server once stored. */
  public <T> T restoring(Database.Work<T> work) throws SQLException {
    return work.run();
  }

  /**
   * Runs an update of plain cells so that no trigger fires, where the user may. Needs a
   * transaction.
   */
  public void updatePastTriggers(Sql update) throws SQLException {
    database.statements().execute(update);
  }

  /** The fetch size at which the driver streams rows. */
  public int fetchSize() throws SQLException {
    return 5000;
  }

  protected static Carrier plain(ColumnType type) {
    return new Carrier(type, column -> column, "?");
  }
}
