package dev.fixturegen.maven;

import dev.fixturegen.core.diagnostic.Diagnostic;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Shows diagnostics in Maven's log, and fails the build where they call for it. */
record Report(Log log, boolean failOnWarning) {

  void show(List<Diagnostic> diagnostics) throws MojoFailureException {
    for (Diagnostic diagnostic : diagnostics) {
      switch (diagnostic.severity()) {
        case ERROR -> log.error(diagnostic.toString());
        case WARNING -> log.warn(diagnostic.toString());
        case NOTE -> log.info(diagnostic.toString());
      }
    }
    long errors = count(diagnostics, Diagnostic.Severity.ERROR);
    long warnings = count(diagnostics, Diagnostic.Severity.WARNING);
    if (errors > 0) {
      throw new MojoFailureException(counted(errors, "error") + ", listed above.");
    } else if (failOnWarning && warnings > 0) {
      throw new MojoFailureException(
          counted(warnings, "warning") + ", listed above, and failOnWarning is set.");
    }
  }

  private static long count(List<Diagnostic> diagnostics, Diagnostic.Severity severity) {
    return diagnostics.stream().filter(diagnostic -> diagnostic.severity() == severity).count();
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
