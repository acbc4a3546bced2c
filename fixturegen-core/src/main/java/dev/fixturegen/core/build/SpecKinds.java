package dev.fixturegen.core.build;

import dev.fixturegen.core.feature.Features;
import dev.fixturegen.core.workbook.Workbooks;
import java.util.List;

/** The kinds of input under {@code specDirectory}. */
final class SpecKinds {
  // Each generator is named inside a lambda, so its library loads only when it has a file.
  static final SpecKind FEATURES =
      new SpecKind(
          "features", List.of(".feature"), (files, context) -> Features.generate(files, context));

  private static final SpecKind WORKBOOKS =
      new SpecKind(
          "workbooks",
          List.of(".xlsx", ".xls"),
          (files, context) -> Workbooks.generate(files, context));

  static final List<SpecKind> ALL = List.of(FEATURES, WORKBOOKS);

  private SpecKinds() {}
}
