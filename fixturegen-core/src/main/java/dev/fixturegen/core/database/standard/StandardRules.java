package dev.fixturegen.core.database.standard;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.SchemaRules;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** What definitions mean in standard SQL. */
public class StandardRules implements SchemaRules {
  private static final Set<String> SERIALS =
      Set.of("smallserial", "serial", "bigserial", "serial2", "serial4", "serial8");

  @Override
  public Dialect dialect() {
    return StandardDialect.INSTANCE;
  }

  @Override
  public boolean has(SchemaRule rule) {
    return rule == SchemaRule.OVERLOADED_ROUTINES;
  }

  @Override
  public ColumnType builtIn(TypeName type) {
    return new StandardTypeNames(type).resolve();
  }

  /** No script can rely on the name that the server makes up, so ours may be helpful. */
  @Override
  public String nameOf(ConstraintDraft constraint, TableDraft table) {
    String prefix =
        switch (constraint.kind()) {
          case PRIMARY_KEY -> "PK_";
          case UNIQUE, UNIQUE_INDEX -> "UQ_";
          case FOREIGN_KEY -> "FK_";
          case CHECK -> "CK_";
        };
    List<String> columns = namingColumns(constraint, table);
    String name =
        prefix + table.name().name() + (columns.isEmpty() ? "" : "_" + String.join("_", columns));
    return firstFree(table, 1, n -> n == 1 ? name : name + "_" + n);
  }

  @Override
  public void applyType(TableDraft table, ColumnDraft column, String type) {
    if (isSerial(type)) {
      column.setGeneration(Generation.IDENTITY);
    }
  }

  protected static boolean isSerial(String type) {
    return SERIALS.contains(type);
  }

  protected static List<String> namingColumns(ConstraintDraft constraint, TableDraft table) {
    if (constraint.kind() == Kind.CHECK) {
      List<String> read = table.columnsIn(requireNonNull(constraint.condition()));
      return read.size() == 1 ? read : List.of();
    }
    return constraint.kind() == Kind.PRIMARY_KEY ? List.of() : constraint.columns();
  }

  /** The first of the numbered names that the table has not given to a constraint. */
  protected static String firstFree(TableDraft table, int from, IntFunction<String> candidate) {
    int number = from;
    while (table.constraints().find(candidate.apply(number)).isPresent()) {
      number++;
    }
    return candidate.apply(number);
  }
}
