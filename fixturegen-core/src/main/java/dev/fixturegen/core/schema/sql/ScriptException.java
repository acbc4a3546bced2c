package dev.fixturegen.core.schema.sql;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.sql.SqlToken;
import org.jspecify.annotations.Nullable;

/** SQL that cannot be read, or that contradicts what came before it. */
public final class ScriptException extends RuntimeException {

  /** Why a statement failed, which decides whether a guard such as IF EXISTS excuses it. */
  public enum Reason {
    UNREADABLE,
    /** It names a table that no statement has created so far. */
    UNKNOWN_TABLE,
    /** It adds what is there, or changes what is not. */
    CONFLICT
  }

  private final Reason reason;
  private final transient @Nullable SqlToken place;

  public ScriptException(Reason reason, @Nullable SqlToken place, String message) {
    super(message);
    this.reason = reason;
    this.place = place;
  }

  public static ScriptException unreadable(SqlToken place, String message) {
    return new ScriptException(Reason.UNREADABLE, place, message);
  }

  public static ScriptException conflict(String message) {
    return new ScriptException(Reason.CONFLICT, null, message);
  }

  public Reason reason() {
    return reason;
  }

  /** This failure, at the given token unless it knows a more exact one. */
  public ScriptException at(@Nullable SqlToken fallback) {
    return place == null ? new ScriptException(reason, fallback, getMessage()) : this;
  }

  public Position position() {
    return Position.of(requireNonNull(place, this::getMessage));
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
