package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.schema.ddl.ScriptSyntax;
import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows how SQL Server migrations drop a default that has no name: they look its name up in the
 * catalog, by table and column, and put it into an {@code ALTER TABLE ... DROP CONSTRAINT}.
 */
final class DefaultLookup implements ScriptSyntax.DynamicIdioms {
  private static final Pattern CATALOG =
      Pattern.compile("(?i)default_constraints|default_object_id|cdefault");
  private static final Pattern DROP = Pattern.compile("(?i)\\bDROP\\s+CONSTRAINT\\b");

  private final SchemaDraft schema;
  private @Nullable ColumnDraft found;

  DefaultLookup(SchemaDraft schema) {
    this.schema = schema;
  }

  /** Remembers the column, if the statement asks the catalog for the default of exactly one. */
  @Override
  public void note(List<SqlToken> tokens) {
    if (tokens.stream()
        .noneMatch(token -> token.isName() && CATALOG.matcher(token.value()).matches())) {
      return;
    }
    List<String> texts = tokens.stream().filter(SqlToken::isString).map(SqlToken::value).toList();
    List<ColumnDraft> columns =
        texts.stream()
            .flatMap(text -> tableNamed(text).stream())
            .flatMap(table -> texts.stream().flatMap(text -> table.findColumn(text).stream()))
            .distinct()
            .toList();
    found = columns.size() == 1 ? columns.get(0) : null;
  }

  /** Drops the default that was looked up, and tells whether that is what the statement does. */
  @Override
  public boolean apply(List<SqlToken> tokens) {
    if (found == null || !DROP.matcher(SqlToken.join(tokens)).find()) {
      return false;
    }
    found.setDefault(null, null);
    found = null;
    return true;
  }

  private Optional<TableDraft> tableNamed(String text) {
    List<String> parts = List.of(text.replaceAll("[\\[\\]\"]", "").split("\\.", -1));
    return schema
        .tables()
        .find(
            new QualifiedName(
                parts.size() > 1 ? parts.get(parts.size() - 2) : "", parts.get(parts.size() - 1)));
  }
}
