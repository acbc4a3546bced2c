package dev.fixturegen.core.build;

import dev.fixturegen.core.feature.Features;
import java.util.List;

/** The kinds of input under {@code specDirectory}. */
final class SpecKinds {
  // Each generator is named inside a lambda, so its library loads only when it has a file.
  static final SpecKind FEATURES =
      new SpecKind(
          "features", List.of(".feature"), (files, context) -> Features.generate(files, context));

  static final List<SpecKind> ALL = List.of(FEATURES);

  private SpecKinds() {}
}
