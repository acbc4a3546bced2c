package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.sql.Script;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the schema that running scripts in order would leave. */
public final class ScriptReader {
  private static final long MAX_MEGABYTES = 256;

  /** Where dbmate, goose, sql-migrate and MyBatis start the part that undoes a migration. */
  private static final Pattern UNDO_SECTION =
      Pattern.compile("(?i)--\\h*(?:migrate:down|\\+goose down|\\+migrate down|//\\h*@undo)\\b");

  private static final Pattern INCLUDE =
      Pattern.compile("(?i)(?::r|\\\\i\\w*|\\\\\\.|source)\\h+[\"']?([^\"';\\r\\n]+)");

  private final Placeholders placeholders;
  private final Set<Path> applied = new HashSet<>();
  private final SchemaDraft schema;
  private final Interpreter interpreter;

  private ScriptReader(Placeholders placeholders, Dialect dialect) {
    this.placeholders = placeholders;
    this.schema = new SchemaDraft(dialect);
    this.interpreter = new Interpreter(schema, this::include);
  }

  /**
   * How to read.
   *
   * @param dialect null to detect it
   * @param hint the database that the project seems to use, for scripts that would suit any
   * @param schemas those to keep, or none for all
   */
  public record Options(
      @Nullable Dialect dialect,
      Optional<Dialect> hint,
      Map<String, String> placeholders,
      List<String> schemas) {}

  public static Outcome<Schema> read(List<Path> files, Options options) {
    Placeholders placeholders = new Placeholders(options.placeholders());
    List<String> texts = files.stream().map(file -> load(file, placeholders)).toList();
    Dialect dialect =
        Optional.ofNullable(options.dialect())
            .orElseGet(() -> DialectDetector.detect(texts, options.hint()));
    ScriptReader reader = new ScriptReader(placeholders, dialect);
    for (int i = 0; i < files.size(); i++) {
      reader.schema.namespace().search(List.of());
      reader.apply(files.get(i), texts.get(i));
    }
    reader.interpreter.finish();
    return reader.schema.finish(options.schemas());
  }

  /** The scripts and those that they include, found without parsing them. */
  public static List<Path> withIncludes(List<Path> scripts, Map<String, String> values) {
    Placeholders placeholders = new Placeholders(values);
    List<Path> all = new ArrayList<>(scripts);
    for (int i = 0; i < all.size(); i++) {
      Path script = all.get(i);
      for (String included : includesIn(load(script, placeholders))) {
        resolve(script, included).filter(file -> !all.contains(file)).ifPresent(all::add);
      }
    }
    return List.copyOf(all);
  }

  /** Every build looks, so the pattern is tried only on lines that start as a command does. */
  private static List<String> includesIn(String script) {
    return script
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && ":\\sS".indexOf(line.charAt(0)) >= 0)
        .map(INCLUDE::matcher)
        .filter(Matcher::lookingAt)
        .map(command -> command.group(1).strip())
        .toList();
  }

  /** A file that is both included and listed is applied once. */
  private void apply(Path file, String text) {
    if (applied.add(file.toAbsolutePath().normalize())) {
      interpreter.run(Script.of(file, text, schema.dialect()));
    }
  }

  private void include(SqlToken command) {
    Path file =
        resolve(command.place().file(), command.value())
            .orElseThrow(
                () ->
                    ScriptException.unreadable(
                        command,
                        "Cannot find the included script "
                            + command.value()
                            + ". Give its path relative to this script."));
    apply(file, load(file, placeholders));
  }

  /** Clients resolve the path against their working folder, which is the script's or one above. */
  private static Optional<Path> resolve(Path script, String included) {
    String path = included.replace('\\', '/');
    return Stream.iterate(script.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
        .map(folder -> new File(folder.toFile(), path))
        .filter(File::isFile)
        .map(file -> file.toPath().normalize())
        .findFirst();
  }

  private static String load(Path file, Placeholders placeholders) {
    try {
      if (Files.size(file) > MAX_MEGABYTES << 20) {
        throw new BuildException(
            "%s is larger than %s MB. Export the schema without its data."
                .formatted(file, MAX_MEGABYTES));
      }
      String text = TextFiles.decodeScript(Files.readAllBytes(file));
      return placeholders.replaceIn(withoutUndo(text));
    } catch (IOException e) {
      throw new BuildException("Cannot read the schema script " + file + ": " + e, e);
    }
  }

  private static String withoutUndo(String script) {
    Matcher undo = UNDO_SECTION.matcher(script);
    for (int at = script.indexOf("--"); at >= 0; at = script.indexOf("--", at + 1)) {
      if (undo.region(at, script.length()).lookingAt()) {
        return script.substring(0, at);
      }
    }
    return script;
  }
}
