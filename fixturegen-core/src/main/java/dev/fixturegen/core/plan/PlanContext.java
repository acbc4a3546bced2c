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
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What tables are resolved against, by one thread. The schema is read once a table needs it. */
public final class PlanContext {
  private final Function<String, Optional<Schema>> schemas;
  private final String database;
  private final Settings settings;
  private final Map<String, PlanContext> others = new HashMap<>();
  private final Predicate<String> isHandWritten;
  private final Literals literals;
  private final Path project;
  private final Map<String, Template> templates;
  private final Map<String, Resolution> resolutions = new HashMap<>();
  private @Nullable Vocabulary vocabulary;

  /**
   * Gathers what planning needs.
   *
   * @param schemas gives a database's schema by its name
   * @param isHandWritten whether the project has a class of this full name
   * @param project the folder that paths in pages start from
   */
  public PlanContext(
      Function<String, Optional<Schema>> schemas,
      Predicate<String> isHandWritten,
      Settings settings,
      Path project) {
    this(schemas, isHandWritten, settings, project, Settings.MAIN_DATABASE, new HashMap<>());
  }

  private PlanContext(
      Function<String, Optional<Schema>> schemas,
      Predicate<String> isHandWritten,
      Settings settings,
      Path project,
      String database,
      Map<String, Template> templates) {
    this.schemas = schemas;
    this.isHandWritten = isHandWritten;
    this.settings = settings;
    this.project = project;
    this.database = database;
    this.templates = templates;
    this.literals =
        new Literals(settings).in(() -> schemas.apply(database).orElseThrow().dialect());
  }

  /** The context for the tables on a database, which the settings must know. */
  PlanContext in(String written) {
    String name = settings.databaseCalled(written);
    return name.equals(database)
        ? this
        : others.computeIfAbsent(
            name,
            key ->
                new PlanContext(
                    schemas, isHandWritten, settings.ofDatabase(name), project, name, templates));
  }

  String database() {
    return database;
  }

  Optional<Vocabulary> vocabulary() {
    if (vocabulary == null) {
      vocabulary = schemas.apply(database).map(Vocabulary::of).orElse(null);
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
