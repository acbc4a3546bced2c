package dev.fixturegen.core.database.postgresql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.core.database.standard.StandardRules;
import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.SequenceDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.core.schema.query.ExpressionTypes;
import dev.fixturegen.core.schema.sql.Parsing;
import dev.fixturegen.core.schema.sql.Terminals;
import dev.fixturegen.rows.internal.database.postgresql.PostgresDialect;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What definitions mean to PostgreSQL. */
public final class PostgresRules extends StandardRules {
  private static final Set<SchemaRule> RULES =
      EnumSet.of(
          SchemaRule.UNIQUE_MERGES_WITH_PRIMARY_KEY,
          SchemaRule.TABLES_ARE_TYPES,
          SchemaRule.VIEWS_FOLLOW_RENAMES,
          SchemaRule.OVERLOADED_ROUTINES,
          SchemaRule.UNSIZED_PARAMETERS);

  @Override
  public Dialect dialect() {
    return PostgresDialect.INSTANCE;
  }

  @Override
  public boolean has(SchemaRule rule) {
    return RULES.contains(rule);
  }

  @Override
  public ColumnType builtIn(TypeName type) {
    return new PostgresTypeNames(type).resolve();
  }

  @Override
  public String nameOf(ConstraintDraft constraint, TableDraft table) {
    String label =
        switch (constraint.kind()) {
          case PRIMARY_KEY -> "pkey";
          case UNIQUE -> "key";
          case UNIQUE_INDEX -> "idx";
          case FOREIGN_KEY -> "fkey";
          case CHECK -> "check";
        };
    List<String> parts =
        constraint.expressions().isEmpty()
            ? namingColumns(constraint, table)
            : constraint.expressions().stream().map(this::label).toList();
    return firstFree(
        table,
        0,
        n -> joined(table.name().name(), String.join("_", parts), n == 0 ? label : label + n));
  }

  @Override
  public String nameOfCheck(String domain, int taken) {
    return joined(domain, "", taken == 0 ? "check" : "check" + taken);
  }

  @Override
  public String nameOfNotNull(String table, String column) {
    return joined(table, column, "not_null");
  }

  @Override
  public void applyType(TableDraft table, ColumnDraft column, String type) {
    if (isSerial(type)) {
      QualifiedName name =
          new QualifiedName(
              table.name().schema(), joined(table.name().name(), column.name(), "seq"));
      SequenceDraft sequence = table.schema().sequences().put(name, new SequenceDraft());
      column.own(sequence);
      column.setDefault(sequence.nextValue(table.schema()), null);
      column.setNullable(false);
    }
  }

  @Override
  public void beforeRedefinition(TableDraft table, ColumnDraft column) {
    column.setNullable(null);
  }

  private String label(String expression) {
    return Parsing.attempt(Terminals.EXPRESSION, Lexer.tokens(expression, dialect()))
        .flatMap(parsed -> ExpressionTypes.label(parsed, dialect()))
        .orElse("expr");
  }

  /** Joins the parts, shortening the longer of the first two until the whole fits. */
  private static String joined(String first, String second, String label) {
    int room = PostgresDialect.NAME_BYTES - label.length() - (second.isEmpty() ? 1 : 2);
    int firstBytes = first.getBytes(UTF_8).length;
    int secondBytes = second.getBytes(UTF_8).length;
    while (firstBytes + secondBytes > room) {
      if (firstBytes > secondBytes) {
        firstBytes--;
      } else {
        secondBytes--;
      }
    }
    String middle = second.isEmpty() ? "" : Identifiers.clip(second, secondBytes) + "_";
    return Identifiers.clip(first, firstBytes) + "_" + middle + label;
  }
}
