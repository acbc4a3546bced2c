package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the user's script of reference data, which is written in the schema's dialect. */
final class SeedScript {
  private static final String SETTING = "seedScript";
  private static final long MAX_BYTES = 64L << 20;

  /** Statements about the session, which mean nothing here. */
  private static final Pattern IGNORED =
      Pattern.compile("set|use|print|begin|start|commit|lock|unlock");

  private SeedScript() {}

  /**
   * Runs the script if one is set, and moves identities and sequences past what it inserted. What
   * repeats a statement of the migrations is passed over.
   */
  static void run(Connection connection, Schema schema, Settings settings) throws SQLException {
    Optional<String> name = settings.get(SETTING);
    if (name.isEmpty()) {
      return;
    }
    String script = read(name.get());
    Set<String> migrated =
        schema.rows().statements().stream()
            .map(done -> essence(Lexer.tokens(done.sql(), schema.dialect())))
            .collect(Collectors.toSet());
    try (Statement statement = connection.createStatement()) {
      for (List<SqlToken> tokens : statements(script, schema.dialect())) {
        try {
          if (!migrated.contains(essence(tokens))) {
            statement.execute(H2Data.translate(tokens, schema));
          }
        } catch (SQLException | FixtureException e) {
          int line = tokens.get(0).place().line();
          String reason =
              e instanceof SQLException refusal ? ServerMessages.plain(refusal) : e.getMessage();
          throw new FixtureException("%s:[%s,1] %s".formatted(name.get(), line, reason), e);
        }
      }
    }
    advanceCounters(Database.on(connection, schema), schema.tables());
  }

  private static String essence(List<SqlToken> tokens) {
    return tokens.stream()
        .map(token -> token.isName() ? token.lowerCase() : token.value())
        .collect(Collectors.joining(" "));
  }

  /** T-SQL needs no semicolons, so there a statement also ends where the next one begins. */
  private static List<List<SqlToken>> statements(String script, Dialect dialect) {
    List<List<SqlToken>> statements = new ArrayList<>();
    List<SqlToken> current = new ArrayList<>();
    for (SqlToken token : Lexer.tokens(script, dialect)) {
      boolean tsql = dialect.has(Trait.OPTIONAL_SEMICOLONS) && token.kind() == SqlToken.Kind.WORD;
      boolean ends = token.is(";") || (tsql && token.is("go"));
      if (ends || (tsql && begins(token, current))) {
        statements.add(current);
        current = new ArrayList<>();
      }

      if (!ends) {
        current.add(token);
      }
    }
    statements.add(current);
    statements.removeIf(
        tokens -> tokens.isEmpty() || IGNORED.matcher(tokens.get(0).lowerCase()).matches());
    return statements;
  }

  private static boolean begins(SqlToken word, List<SqlToken> current) {
    if (current.isEmpty() || current.get(0).is("merge")) {
      return false;
    } else if (word.is("set")) {
      return !current.get(0).is("update") || current.stream().anyMatch(token -> token.is("set"));
    }
    return word.lowerCase().matches("insert|update|delete|merge|use|print|begin|commit");
  }

  static void advanceCounters(Database database, List<Table> tables) throws SQLException {
    for (Table table : tables) {
      for (Column column : table.columns()) {
        if (!table.isView() && column.isCounted()) {
          ServerTable target = database.target(table);
          Optional<BigDecimal> greatest = database.greatest(target, column);
          if (greatest.isPresent()) {
            database.advance(target, column, greatest.get());
          }
        }
      }
    }
  }

  /** A file, or else a resource on the test classpath. */
  private static String read(String name) {
    String setting = "fixturegen." + SETTING + " names " + name;
    Path file = Path.of(name);
    try (InputStream in =
        Files.isRegularFile(file)
            ? Files.newInputStream(file)
            : BuildOutput.classLoader().getResourceAsStream(name)) {
      if (in == null) {
        throw new FixtureException(
            setting + ", which is neither a file nor on the test classpath.");
      }
      byte[] bytes = in.readNBytes((int) MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new FixtureException(setting + ", which is larger than the limit of 64 MB.");
      }
      return TextFiles.decodeScript(bytes);
    } catch (IOException e) {
      throw new FixtureException(setting + ", which cannot be read: " + e.getMessage(), e);
    }
  }
}
