package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.isolation.Migrations.ScriptLine;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.Script;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Cuts scripts into what their server's command-line client would send, understanding none of it.
 */
public final class ScriptClient {
  private final Placeholders placeholders;
  private final ScriptSyntax syntax;
  private final Set<Path> sent = new HashSet<>();
  private final List<ScriptLine> statements = new ArrayList<>();

  private ScriptClient(Placeholders placeholders, Dialect dialect) {
    this.placeholders = placeholders;
    this.syntax = DatabasePart.of(ScriptSyntax.class, dialect);
  }

  public static List<ScriptLine> statements(List<Path> scripts, ScriptReader.Options options) {
    Placeholders placeholders = new Placeholders(options.placeholders(), options.marks());
    Dialect dialect =
        Optional.ofNullable(options.dialect())
            .or(options::hint)
            .orElseGet(() -> ScriptReader.dialectOf(scripts));
    ScriptClient client = new ScriptClient(placeholders, dialect);
    scripts.forEach(client::send);
    return client.statements;
  }

  /** A file that is both included and listed is sent once. */
  private void send(Path file) {
    if (!sent.add(file.toAbsolutePath().normalize())) {
      return;
    }
    String text = ScriptReader.load(file, placeholders);
    Lookahead in =
        new Lookahead(new Lexer(Script.of(file, text, syntax.dialect()), syntax.client())::next);
    Splitter splitter = new Splitter(in, syntax, false);
    int start = 0;
    int line = 1;
    try {
      while (in.peek(0).kind() != SqlToken.Kind.END_OF_SCRIPT) {
        List<SqlToken> tokens = splitter.asSent();
        SqlToken end = in.next();
        int next = end.offset() + end.text().length();
        if (!tokens.isEmpty()) {
          int first = tokens.get(0).offset();
          // The rows of a COPY come with its terminator. Elsewhere a comment may be one that runs.
          boolean hasRows = tokens.get(0).is("COPY") && end.text().length() > 1;
          add(
              file,
              line + lines(text, start, first),
              hasRows ? text.substring(first, next) : text.substring(start, end.offset()));
        }
        if (end.kind() == SqlToken.Kind.INCLUDE) {
          Optional<Path> included = ScriptReader.resolve(file, end.value());
          included.ifPresent(this::send);
          if (included.isEmpty()) {
            add(file, line + lines(text, start, end.offset()), end.text());
          }
        }
        line += lines(text, start, next);
        start = next;
      }
    } catch (ScriptException unreadable) {
      // Only a run that needs the script should fail, and then the server says why.
      add(file, line, text.substring(start));
    }
  }

  private void add(Path file, int line, String sql) {
    statements.add(new ScriptLine(file.getFileName() + ":[" + line + ",1]", sql.strip()));
  }

  private static int lines(String text, int from, int to) {
    return (int) text.substring(from, to).chars().filter(c -> c == '\n').count();
  }
}
