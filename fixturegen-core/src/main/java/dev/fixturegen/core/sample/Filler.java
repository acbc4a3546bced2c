package dev.fixturegen.core.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.plan.PlanContext;
import dev.fixturegen.core.sample.page.EmptyTable;
import dev.fixturegen.core.sample.page.EmptyTables;
import dev.fixturegen.core.sample.page.PageEdit;
import dev.fixturegen.core.sample.page.RowSupply;
import dev.fixturegen.core.schema.SchemaSource;
import dev.fixturegen.core.schema.catalog.Drivers;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.core.wiki.WikiReader;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.sample.SampleDatabase;
import dev.fixturegen.rows.internal.schema.Schema;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Adds rows to each insert table that has a header and none. */
public final class Filler {
  private static final int MAX_ROWS = 10_000;

  private final FillRequest request;
  private final Consumer<String> log;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private Filler(FillRequest request, Consumer<String> log) {
    this.request = request;
    this.log = log;
  }

  /** Fills the pages. None is written until the rows for all have been found. */
  public static List<Diagnostic> fill(FillRequest request, Consumer<String> log)
      throws IOException {
    if (request.rows() < 1 || request.rows() > MAX_ROWS) {
      throw new BuildException(
          "fixturegen.rows is %s. Ask for 1 to %s rows.".formatted(request.rows(), MAX_ROWS));
    }
    Filler filler = new Filler(request, log);
    filler.run();
    return filler.diagnostics;
  }

  private void run() throws IOException {
    SchemaSource source =
        SchemaSource.locate(request.schema())
            .orElseThrow(
                () -> new BuildException("There is no schema. Set schemaScripts or jdbcUrl."));
    log.accept("Reading the schema from " + source.describe());
    Outcome<Schema> read = source.read();
    if (read.hasErrors()) {
      diagnostics.addAll(read.diagnostics());
      return;
    }
    Schema schema = read.value();
    PlanContext context =
        new PlanContext(
            database -> Optional.of(schema).filter(main -> database.equals(Settings.MAIN_DATABASE)),
            request.isHandWritten(),
            request.settings(),
            request.schema().baseDirectory());
    List<EmptyTable> tables =
        EmptyTables.in(WikiReader.read(request.wikiDirectory()).value(), context, schema)
            .reportTo(diagnostics);
    if (tables.isEmpty()) {
      log.accept("No insert table is waiting for rows");
      return;
    }
    for (PageEdit edit : edits(tables, schema)) {
      edit.describe(request.dryRun()).forEach(log);
      if (!request.dryRun()) {
        edit.write();
      }
    }
  }

  private List<PageEdit> edits(List<EmptyTable> tables, Schema schema) throws IOException {
    JdbcLogin login = request.sample();
    if (login == null) {
      return edits(tables, new RowSupply(schema, null, request.rows()));
    }
    try (Drivers drivers = new Drivers(request.schema().driverClasspath());
        Connection connection = Connections.toRead(drivers, login, "sample")) {
      SampleDatabase sample = new SampleDatabase(connection, schema);
      if (!sample.isScrambled()) {
        diagnostics.add(
            Diagnostic.warning(
                tables.get(0).position(),
                "The scramble goal did not make " + login + ". Check that its rows may be shown."));
      }
      return edits(tables, new RowSupply(schema, sample, request.rows()));
    } catch (SQLException e) {
      throw new BuildException(
          "Cannot read the sample " + login + ": " + login.hide(ServerMessages.plain(e)));
    }
  }

  private List<PageEdit> edits(List<EmptyTable> tables, RowSupply supply) throws IOException {
    Map<Path, List<EmptyTable>> byFile =
        tables.stream()
            .collect(
                Collectors.groupingBy(
                    table -> table.position().file(), TreeMap::new, Collectors.toList()));
    List<PageEdit> edits = new ArrayList<>();
    for (Map.Entry<Path, List<EmptyTable>> page : byFile.entrySet()) {
      String name =
          request
              .wikiDirectory()
              .relativize(page.getKey())
              .toString()
              .replace(File.separatorChar, '/');
      long seed =
          UUID.nameUUIDFromBytes(
                  (request.settings().get("seed").orElse("") + "/" + name).getBytes(UTF_8))
              .getLeastSignificantBits();
      edits.add(PageEdit.of(page.getKey(), page.getValue(), supply, seed).reportTo(diagnostics));
    }
    return edits;
  }
}
