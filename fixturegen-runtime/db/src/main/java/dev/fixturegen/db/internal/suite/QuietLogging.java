package dev.fixturegen.db.internal.suite;

import dev.fixturegen.rows.internal.BuildOutput;

/** FitNesse's templates log through SLF4J, for which fixturegen brings no provider. */
final class QuietLogging {
  private static final String VERBOSITY = "slf4j.internal.verbosity";

  private QuietLogging() {}

  /** Spares a project that has no provider either the warning that none was found. */
  static void unlessProvided() {
    if (System.getProperty(VERBOSITY) == null
        && BuildOutput.classLoader()
                .getResource("META-INF/services/org.slf4j.spi.SLF4JServiceProvider")
            == null) {
      System.setProperty(VERBOSITY, "ERROR");
    }
  }
}
