package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.database.standard.StandardRules;
import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.SequenceDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.database.sqlserver.SqlServerDialect;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What definitions mean to SQL Server. */
public final class SqlServerRules extends StandardRules {
  private static final Set<SchemaRule> RULES = EnumSet.of(SchemaRule.COLUMN_OVERRULES_TYPE);

  @Override
  public Dialect dialect() {
    return SqlServerDialect.INSTANCE;
  }

  @Override
  public boolean has(SchemaRule rule) {
    return RULES.contains(rule);
  }

  @Override
  public ColumnType builtIn(TypeName type) {
    return new SqlServerTypeNames(type).resolve();
  }

  @Override
  public Optional<ConstraintDraft> alsoCalled(String name, TableDraft table) {
    return table.constraints().primaryKey().filter(key -> name.startsWith("PK__"));
  }

  @Override
  public void beforeRedefinition(TableDraft table, ColumnDraft column) {
    column.setNullable(null);
  }

  @Override
  public void carryOver(ColumnDraft source, ColumnDraft copy) {
    copy.setNullable(source.nullable());
    if (source.generation() == Generation.IDENTITY_ALWAYS) {
      copy.setGeneration(source.generation());
    }
  }

  /** With no start given, it counts from the far end of the sequence's type. */
  @Override
  public void limit(SequenceDraft sequence, TypeName type) {
    long maximum =
        switch (type.keyword()) {
          case "tinyint" -> 255;
          case "smallint" -> Short.MAX_VALUE;
          case "int", "integer" -> Integer.MAX_VALUE;
          default -> Long.MAX_VALUE;
        };
    sequence.setMaximum(maximum);
    sequence.setMinimum(maximum == 255 ? 0 : -maximum - 1);
  }

  @Override
  public void complete(List<TableDraft> tables) {
    Graphs.connect(tables);
  }

  @Override
  public boolean isStamped(ColumnType type) {
    return type.name().equals("rowversion");
  }

  @Override
  public boolean forbidsNull(TypeName type) {
    return type.keyword().equals("sysname");
  }
}
