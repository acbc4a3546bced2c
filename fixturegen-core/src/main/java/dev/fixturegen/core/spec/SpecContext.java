package dev.fixturegen.core.spec;

import dev.fixturegen.core.emit.TestClasses;
import dev.fixturegen.core.project.ProjectClasses;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * All that generated files may depend on, beside their specs.
 *
 * @param schema read when first asked for, and then also left on the test classpath
 * @param consulted to be told of any other file that is read, so that its change is noticed
 */
public record SpecContext(
    Path baseDirectory,
    Path specDirectory,
    TestClasses testClasses,
    List<Path> stylesheets,
    Settings settings,
    Supplier<Optional<Schema>> schema,
    ProjectClasses classes,
    Consumer<Path> consulted) {
  /** The package of generated classes. */
  public String packageName() {
    return testClasses.packageName();
  }
}
