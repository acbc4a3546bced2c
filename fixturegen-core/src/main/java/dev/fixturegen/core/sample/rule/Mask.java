package dev.fixturegen.core.sample.rule;

import dev.fixturegen.rows.internal.schema.ForeignKey;
import java.util.List;

/** What a column's values become. NULL always stays NULL. */
public sealed interface Mask {
  /** Whether the mask draws on the secret. */
  default boolean isKeyed() {
    return false;
  }

  /** The value as it is. */
  record Keep() implements Mask {}

  /** NULL. On a foreign key it also leaves the parent out of the sample. */
  record Null() implements Mask {}

  /** One value for all rows, spelled as in a wiki cell. */
  record Constant(String cell) implements Mask {}

  /** Another value of the same shape, and never the same one for two originals. */
  record Pseudonym() implements Mask {
    @Override
    public boolean isKeyed() {
      return true;
    }
  }

  /** A made-up value that looks real. */
  record Believable(Kind kind) implements Mask {
    /** What it looks like. */
    public enum Kind {
      NAME,
      FIRST_NAME,
      LAST_NAME,
      EMAIL,
      PHONE,
      ADDRESS,
      CITY,
      POSTCODE,
      COMPANY,
      IBAN,
      CARD_NUMBER
    }

    @Override
    public boolean isKeyed() {
      return true;
    }
  }

  /** A value that suits the column's type and checks, and owes nothing to the original. */
  record Random() implements Mask {
    @Override
    public boolean isKeyed() {
      return true;
    }
  }

  /** The date, moved by at least one day and at most so many. */
  record Shift(int days) implements Mask {
    @Override
    public boolean isKeyed() {
      return true;
    }
  }

  /** Text around the values of other columns. */
  record Template(List<Part> parts) implements Mask {
    /** A piece of a template. */
    public sealed interface Part {}

    /** Text that stands as it is. */
    public record Text(String text) implements Part {}

    /**
     * A column of the row, or of the row that these keys lead to.
     *
     * @param left how many characters to take from the start, or 0
     * @param right how many to take from the end, or 0; with neither, all are taken
     */
    public record Value(List<ForeignKey> path, Place place, int left, int right) implements Part {}

    /** The columns that it reads. */
    public List<Value> values() {
      return parts.stream().filter(Value.class::isInstance).map(Value.class::cast).toList();
    }
  }

  /** Whatever another column's values become. */
  record SameAs(Place other) implements Mask {}
}
