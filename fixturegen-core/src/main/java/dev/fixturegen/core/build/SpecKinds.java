package dev.fixturegen.core.build;

import java.util.List;

/** The kinds of input under {@code specDirectory}. */
final class SpecKinds {
  /** Each generator is named inside a lambda, so its library loads only when it has a file. */
  static final List<SpecKind> ALL =
      List.of(
          // For example: new SpecKind("workbooks", List.of(".xlsx", ".xls"), (files, context) ->
          // Workbooks.generate(files, context))
          );

  private SpecKinds() {}
}
