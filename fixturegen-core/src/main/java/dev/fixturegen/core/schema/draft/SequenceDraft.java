package dev.fixturegen.core.schema.draft;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Sequence;
import org.jspecify.annotations.Nullable;

/** A sequence that may yet change. */
public final class SequenceDraft extends ObjectDraft {
  private @Nullable Long start;
  private long increment = 1;
  private long minimum = 1;
  private long maximum = -1;

  public void setStart(long start) {
    this.start = start;
  }

  public void setIncrement(long increment) {
    this.increment = increment;
  }

  public void setMinimum(long minimum) {
    this.minimum = minimum;
  }

  public void setMaximum(long maximum) {
    this.maximum = maximum;
  }

  /** The default of a serial column that draws from this sequence. */
  public String nextValue(SchemaDraft schema) {
    Dialect dialect = schema.dialect();
    boolean atHome = name().schema().equals(schema.namespace().home());
    String full =
        (atHome ? "" : quoted(name().schema(), dialect) + ".") + quoted(name().name(), dialect);
    return "nextval('" + full.replace("'", "''") + "'::regclass)";
  }

  Sequence finish(QualifiedName shown, Sequence.@Nullable Owner owner) {
    return new Sequence(
        shown, start != null ? start : increment < 0 ? maximum : minimum, increment, owner);
  }

  private static String quoted(String name, Dialect dialect) {
    return name.matches("[a-z_][a-z0-9_]*") ? name : dialect.quote(name);
  }
}
