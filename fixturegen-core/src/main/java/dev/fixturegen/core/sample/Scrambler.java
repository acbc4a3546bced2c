package dev.fixturegen.core.sample;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.file.AtomicFile;
import dev.fixturegen.core.sample.copy.Copier;
import dev.fixturegen.core.sample.copy.Overwrite;
import dev.fixturegen.core.sample.copy.SampleDialect;
import dev.fixturegen.core.sample.copy.SampleTarget;
import dev.fixturegen.core.sample.copy.Source;
import dev.fixturegen.core.sample.draft.RuleDraft;
import dev.fixturegen.core.sample.rule.RuleFile;
import dev.fixturegen.core.sample.rule.SamplePlan;
import dev.fixturegen.core.schema.catalog.Drivers;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.core.schema.catalog.LiveSchema;
import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.sample.SampleMark;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Copies a masked sample from one database to another. */
public final class Scrambler {
  private static final int SAFE_SECRET_LENGTH = 16;

  private final ScrambleRequest request;
  private final Consumer<String> log;

  public Scrambler(ScrambleRequest request, Consumer<String> log) {
    this.request = request;
    this.log = log;
    DatabasePart.all(SampleDialect.class).forEach(SampleDialect::silenceDriver);
  }

  /**
   * Writes the sample, unless there is an error among the diagnostics, and then it writes nothing.
   *
   * @param secret keys the masks; empty where there is none
   * @param overwrite which rows the target may hold, which are then replaced
   */
  public List<Diagnostic> scramble(JdbcLogin target, String secret, Overwrite overwrite)
      throws IOException {
    if (!Files.isRegularFile(request.rules())) {
      throw new BuildException(
          "There is no rule file %s. Draft one with mvn fixturegen:scramble -Dfixturegen.suggest."
              .formatted(request.rules()));
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    try (Drivers drivers = new Drivers(request.driverClasspath());
        Connection from = Connections.toRead(drivers, request.source(), "source")) {
      Schema schema = schemaOf(from);
      RuleFile rules = RuleFile.read(request.rules(), schema).reportTo(diagnostics);
      if (hasErrors(diagnostics)) {
        return diagnostics;
      }
      SamplePlan plan = SamplePlan.of(schema, rules).reportTo(diagnostics);
      try (Source source = new Source(from, schema)) {
        diagnostics.addAll(source.check(plan.selections()));
        if (hasErrors(diagnostics)) {
          return diagnostics;
        }
        checkSecret(plan, secret, diagnostics);
        log.accept("Writing the sample to " + target);
        try (Connection to = Connections.toWrite(drivers, target, "target");
            SampleTarget sample = new SampleTarget(to, source, overwrite)) {
          diagnostics.addAll(Copier.copy(plan, secret, source, sample, log));
        }
      }
      return diagnostics;
    } catch (SQLException e) {
      // Statements that touch rows report by themselves, and without the server's words.
      throw new BuildException(
          "Cannot make the sample: " + target.hide(request.source().hide(ServerMessages.plain(e))));
    } catch (OutOfMemoryError e) {
      throw new BuildException(
          "The keys of the sample's parents do not fit the heap. List the largest parent with a blank condition, or raise -Xmx in MAVEN_OPTS.");
    }
  }

  /** Adds to the rule file what it lacks, and copies nothing. */
  public List<Diagnostic> suggest() throws IOException {
    Path file = request.rules();
    try (Drivers drivers = new Drivers(request.driverClasspath());
        Connection from = Connections.toRead(drivers, request.source(), "source")) {
      Schema schema = schemaOf(from);
      boolean exists = Files.exists(file);
      Outcome<RuleFile> rules =
          exists
              ? RuleFile.read(file, schema)
              : Outcome.of(new RuleFile(file, List.of(), List.of(), List.of()));
      if (rules.hasErrors()) {
        return rules.diagnostics();
      }
      from.setReadOnly(true);
      String draft = RuleDraft.missingFrom(rules.value(), Database.on(from, schema));
      if (draft.isEmpty()) {
        log.accept(file + " lacks no rule");
      } else {
        append(file, exists ? Files.readAllBytes(file) : new byte[0], draft);
        log.accept("Drafted rules in " + file + ". Check each one before you run the goal.");
      }
      return rules.diagnostics();
    } catch (SQLException e) {
      throw new BuildException(
          "Cannot read the source: " + request.source().hide(ServerMessages.plain(e)));
    }
  }

  private static void append(Path file, byte[] before, String draft) throws IOException {
    Charset charset = TextFiles.charsetOf(before);
    String text = new String(before, charset);
    String added = (text.isEmpty() ? "" : text.endsWith("\n") ? "\n" : "\n\n") + draft;
    ByteArrayOutputStream after = new ByteArrayOutputStream();
    after.write(before);
    after.write((text.contains("\r\n") ? added.replace("\n", "\r\n") : added).getBytes(charset));
    AtomicFile.write(file, after.toByteArray());
  }

  /** The tables that hold rows of their own. */
  private Schema schemaOf(Connection source) throws SQLException {
    log.accept("Reading the schema from " + request.source());
    Schema all = LiveSchema.read(source, request.schemas());
    List<Table> tables =
        all.tables().stream()
            .filter(
                table -> !table.isView() && !table.name().name().equalsIgnoreCase(SampleMark.TABLE))
            .toList();
    return new Schema(all.dialect(), tables, all.sequences(), List.of());
  }

  private void checkSecret(SamplePlan plan, String secret, List<Diagnostic> diagnostics) {
    if (plan.needsSecret() && secret.isEmpty()) {
      throw new BuildException(
          "The masks need a secret. Set FIXTUREGEN_SECRET to a long random text, and keep it from those who see the sample.");
    } else if (plan.needsSecret() && secret.length() < SAFE_SECRET_LENGTH) {
      diagnostics.add(
          Diagnostic.warning(
              Position.startOf(request.rules()),
              "FIXTUREGEN_SECRET has fewer than %s characters. Whoever guesses it can undo the pseudonyms."
                  .formatted(SAFE_SECRET_LENGTH)));
    }
  }

  private static boolean hasErrors(List<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
