package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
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
   * @param marks what opens and what closes a placeholder
   */
  public record Options(
      @Nullable Dialect dialect,
      Optional<Dialect> hint,
      Map<String, String> placeholders,
      List<String> schemas,
      List<String> marks) {
    public static final List<String> USUAL_MARKS = List.of("${", "}");

    public Options(
        @Nullable Dialect dialect,
        Optional<Dialect> hint,
        Map<String, String> placeholders,
        List<String> schemas) {
      this(dialect, hint, placeholders, schemas, USUAL_MARKS);
    }
  }

  /**
   * A script, or SQL that a tool made of something in a file.
   *
   * @param sql null for the file's own text
   * @param guarded whether it runs only under a condition
   */
  public record Input(Path file, int line, @Nullable String sql, boolean guarded) {
    public static Input of(Path script) {
      return new Input(script, 1, null, false);
    }
  }

  public static Outcome<Schema> read(List<Path> files, Options options) {
    return readAll(files.stream().map(Input::of).toList(), options);
  }

  public static Outcome<Schema> readAll(List<Input> inputs, Options options) {
    Placeholders placeholders = new Placeholders(options.placeholders(), options.marks());
    List<String> texts =
        inputs.stream()
            .map(input -> input.sql() != null ? input.sql() : load(input.file(), placeholders))
            .toList();
    Dialect dialect =
        Optional.ofNullable(options.dialect())
            .orElseGet(() -> DialectDetector.detect(texts, options.hint()));
    ScriptReader reader = new ScriptReader(placeholders, dialect);
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      reader.schema.namespace().search(List.of());
      if (input.sql() == null) {
        reader.apply(input.file(), texts.get(i));
      } else {
        reader.interpreter.run(
            Script.madeFrom(new Script.Place(input.file(), input.line(), 1), texts.get(i), dialect),
            input.guarded());
      }
    }
    reader.interpreter.finish();
    if (options.dialect() == null) {
      OtherDialects.find(inputs.stream().map(Input::file).toList(), texts)
          .ifPresent(reader.schema::report);
    }
    return reader.schema.finish(options.schemas());
  }

  /** The dialect that these scripts are in. */
  public static Dialect dialectOf(List<Path> scripts) {
    Placeholders none = new Placeholders(Map.of(), Options.USUAL_MARKS);
    return DialectDetector.detect(
        scripts.stream().map(script -> load(script, none)).toList(), Optional.empty());
  }

  /** The scripts and those that they include, found without parsing them. */
  public static List<Path> withIncludes(List<Path> scripts, Map<String, String> values) {
    Placeholders placeholders = new Placeholders(values, Options.USUAL_MARKS);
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
    if (applied.add(file.toAbsolutePath().normalize())
        && !interpreter.run(Script.of(file, text, schema.dialect()), false)) {
      schema.report(
          Diagnostic.warning(
              Position.startOf(file),
              "This file holds no SQL statement, so it adds nothing to the schema. Leave it out."));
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
  static Optional<Path> resolve(Path script, String included) {
    String path = included.replace('\\', '/');
    return Stream.iterate(script.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
        .map(folder -> new File(folder.toFile(), path))
        .filter(File::isFile)
        .map(file -> file.toPath().normalize())
        .findFirst();
  }

  static String load(Path file, Placeholders placeholders) {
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
