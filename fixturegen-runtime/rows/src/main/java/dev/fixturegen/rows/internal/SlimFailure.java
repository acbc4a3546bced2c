package dev.fixturegen.rows.internal;

import java.util.function.Supplier;

/** A failure that FitNesse shows as a short message in the cell, instead of a stack trace. */
public final class SlimFailure extends RuntimeException {

  /** The message is kept clear of the marks that end it or that make FitNesse swallow it. */
  public SlimFailure(FixtureException cause) {
    super(
        "message:<<"
            + cause
                .getMessage()
                .replaceAll(">(?=>|$)", "> ")
                .replaceAll("NO_(INSTANCE|METHOD_IN_CLASS)", "NO $1")
            + ">>",
        cause);
  }

  /** The work's result, with a failure in the form that FitNesse shows. */
  public static <T> T shown(Supplier<T> work) {
    try {
      return work.get();
    } catch (FixtureException e) {
      throw new SlimFailure(e);
    }
  }
}
