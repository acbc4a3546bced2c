package dev.fixturegen.core.database.h2;

import dev.fixturegen.core.database.standard.StandardRules;
import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.database.h2.H2Dialect;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;

/** What definitions mean to H2. */
public final class H2Rules extends StandardRules {
  @Override
  public Dialect dialect() {
    return H2Dialect.INSTANCE;
  }

  @Override
  public ColumnType builtIn(TypeName type) {
    return new H2TypeNames(type).resolve();
  }

  @Override
  public void applyType(TableDraft table, ColumnDraft column, String type) {
    super.applyType(table, column, type);
    if (type.equals("identity")) {
      column.setGeneration(Generation.IDENTITY);
      table.constraints().add(ConstraintDraft.key(Kind.PRIMARY_KEY, List.of(column.name())));
    }
  }
}
