package dev.fixturegen.core.database.standard;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.schema.ddl.Head;
import dev.fixturegen.core.schema.ddl.Lookahead;
import dev.fixturegen.core.schema.ddl.ObjectGrammar;
import dev.fixturegen.core.schema.ddl.ScriptSyntax;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.ClientSyntax;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;

/** Scripts in standard SQL. */
public class StandardSyntax implements ScriptSyntax {
  private final Set<SyntaxForm> forms;

  public StandardSyntax() {
    this(SyntaxForm.LISTED_COLUMNS_ARE_ALL);
  }

  protected StandardSyntax(SyntaxForm first, SyntaxForm... more) {
    this.forms = EnumSet.of(first, more);
  }

  @Override
  public Dialect dialect() {
    return StandardDialect.INSTANCE;
  }

  @Override
  public final boolean has(SyntaxForm form) {
    return forms.contains(form);
  }

  @Override
  public Evidence evidence() {
    return new Evidence(Map.of(), Set.of(), Map.of());
  }

  @Override
  public ClientSyntax client() {
    return new StandardClient();
  }

  @Override
  public ControlFlow controlFlow(boolean procedural) {
    return new BlockFlow(procedural);
  }

  /** A forgotten semicolon must not hide a table. */
  @Override
  public boolean startsStatement(
      Lookahead in, SqlToken previous, Head current, List<SqlToken> soFar) {
    boolean mayCreate = in.peek(0).is("CREATE") && !previous.is("EXPLAIN");
    return mayCreate && Set.of("TABLE", "VIEW").contains(Head.of(in::peek).kind());
  }

  @Override
  public @Nullable Parser<Consumer<SchemaDraft>> rule(String head) {
    return head.equals("SET") ? ObjectGrammar.searchPath() : null;
  }

  /**
   * Liquibase knows no standard SQL, but the first dialect is taken for it where nothing else
   * tells.
   */
  @Override
  public String offlineUrl(List<String> clues) {
    return DatabasePart.all(ScriptSyntax.class).get(0).offlineUrl(clues);
  }
}
