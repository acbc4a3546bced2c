package dev.fixturegen.core.plan;

import dev.fixturegen.db.internal.file.Template;
import dev.fixturegen.db.internal.file.TemplateReader;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.value.Literals;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What tables are resolved against, by one thread. The schema is read once a table needs it. */
public final class PlanContext {
  private final Supplier<Optional<Schema>> schema;
  private final Predicate<String> isHandWritten;
  private final Literals literals;
  private final Path project;
  private final Map<String, Template> templates = new HashMap<>();
  private final Map<String, Resolution> resolutions = new HashMap<>();
  private @Nullable Vocabulary vocabulary;

  /**
   * Gathers what planning needs.
   *
   * @param isHandWritten whether the project has a class of this full name
   * @param project the folder that paths in pages start from
   */
  public PlanContext(
      Supplier<Optional<Schema>> schema,
      Predicate<String> isHandWritten,
      Settings settings,
      Path project) {
    this.schema = schema;
    this.isHandWritten = isHandWritten;
    this.literals = new Literals(settings).in(() -> schema.get().orElseThrow().dialect());
    this.project = project;
  }

  Optional<Vocabulary> vocabulary() {
    if (vocabulary == null) {
      vocabulary = schema.get().map(Vocabulary::of).orElse(null);
    }
    return Optional.ofNullable(vocabulary);
  }

  boolean isHandWritten(String packageName, String simpleName) {
    return isHandWritten.test(packageName.isEmpty() ? simpleName : packageName + "." + simpleName);
  }

  /** By {@link Invocation#heading()}. */
  Map<String, Resolution> resolutions() {
    return resolutions;
  }

  Literals literals() {
    return literals;
  }

  /** The files that were read while planning, or would have been if they existed. */
  public List<Path> filesConsulted() {
    return templates.keySet().stream()
        .flatMap(path -> TemplateReader.placesOf(project, path).stream())
        .toList();
  }

  Template template(String path) {
    return templates.computeIfAbsent(path, name -> TemplateReader.read(project, name));
  }
}
