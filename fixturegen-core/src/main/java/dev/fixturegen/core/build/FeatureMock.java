package dev.fixturegen.core.build;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.feature.Features;
import dev.fixturegen.rest.internal.mock.MockServer;
import dev.fixturegen.rest.internal.model.Feature;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.Optional;

/** The mock goal: one service for all features under a folder. */
public final class FeatureMock {
  private FeatureMock() {}

  /** The running server, unless a feature has a mistake. */
  public static Outcome<Optional<MockServer>> start(Path specDirectory, int port)
      throws IOException {
    Outcome<Optional<Feature>> read = Features.combine(SpecKinds.FEATURES.filesIn(specDirectory));
    if (read.hasErrors()) {
      return new Outcome<>(Optional.empty(), read.diagnostics());
    }
    Feature feature =
        read.value()
            .orElseThrow(
                () ->
                    new BuildException(
                        "No feature under "
                            + specDirectory
                            + " describes a service. Add one, or set specDirectory."));
    try {
      return Outcome.of(Optional.of(new MockServer(feature, port)));
    } catch (BindException | IllegalArgumentException e) {
      throw new BuildException(
          "Cannot serve on port "
              + port
              + ": "
              + e.getMessage()
              + ". Choose another with -Dfixturegen.port.",
          e);
    }
  }
}
