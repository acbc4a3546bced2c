package dev.fixturegen.core.database.h2;

import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.ScriptSyntax.Evidence.DECISIVE;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.OPEN;
import static dev.fixturegen.core.schema.sql.Terminals.REST;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.setOf;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.database.standard.StandardSyntax;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.rows.internal.database.h2.H2Dialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;

/** Scripts for H2. */
public final class H2Syntax extends StandardSyntax {
  public H2Syntax() {
    super(
        SyntaxForm.LISTS_OF_DROPPED_COLUMNS,
        SyntaxForm.INDEXES_DROPPED_FROM_TABLES,
        SyntaxForm.INDEX_AFTER_CONSTRAINT,
        SyntaxForm.LISTED_COLUMNS_ARE_ALL,
        SyntaxForm.TYPES_ARE_DOMAINS);
  }

  @Override
  public Dialect dialect() {
    return H2Dialect.INSTANCE;
  }

  @Override
  public Evidence evidence() {
    return new Evidence(
        Map.of("(?i:create\\s+alias)", 2 * DECISIVE),
        setOf("varchar_ignorecase|random_uuid|clob|decfloat|csvread|selectivity"),
        Map.of());
  }

  @Override
  public @Nullable Parser<Consumer<SchemaDraft>> rule(String head) {
    return head.equals("DROP ALL")
        ? edit(
            REST,
            (rest, schema) ->
                schema.tables().all().forEach(table -> schema.tables().drop(table, true)))
        : super.rule(head);
  }

  @Override
  public Parser<?> plainIndex() {
    return all(words("KEY|INDEX"), maybe(NAME), OPEN, NAME).peek();
  }

  @Override
  public String offlineUrl(List<String> clues) {
    return "offline:h2?version=2.2.224";
  }
}
