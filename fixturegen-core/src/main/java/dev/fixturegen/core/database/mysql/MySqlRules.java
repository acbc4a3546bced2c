package dev.fixturegen.core.database.mysql;

import dev.fixturegen.core.database.standard.StandardRules;
import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.database.mysql.MySqlDialect;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What definitions mean to MySQL and MariaDB. */
public final class MySqlRules extends StandardRules {
  private static final Set<SchemaRule> RULES =
      EnumSet.of(
          SchemaRule.DATABASES_ARE_SCHEMAS,
          SchemaRule.CASE_KEEPS_TABLES_APART,
          SchemaRule.KEYS_OUTLIVE_COLUMNS,
          SchemaRule.REFERENCES_OUTLIVE_PARENTS,
          SchemaRule.FIXED_PRIMARY_KEY_NAME,
          SchemaRule.KEY_NAMES_PER_TABLE);

  @Override
  public Dialect dialect() {
    return MySqlDialect.INSTANCE;
  }

  @Override
  public boolean has(SchemaRule rule) {
    return RULES.contains(rule);
  }

  @Override
  public ColumnType builtIn(TypeName type) {
    return new MySqlTypeNames(type).resolve();
  }

  @Override
  public String nameOf(ConstraintDraft constraint, TableDraft table) {
    String column = constraint.columns().isEmpty() ? "" : constraint.columns().get(0);
    return switch (constraint.kind()) {
      case PRIMARY_KEY -> "PRIMARY";
      case UNIQUE, UNIQUE_INDEX -> firstFree(table, 1, n -> n == 1 ? column : column + "_" + n);
      case FOREIGN_KEY -> afterHighest(table, table.name().name() + "_ibfk_");
      case CHECK -> column.isEmpty() ? firstFree(table, 1, n -> "CONSTRAINT_" + n) : column;
    };
  }

  /** The draft names a check as MariaDB does. MySQL numbers those of a table that have no name. */
  @Override
  public Optional<ConstraintDraft> alsoCalled(String name, TableDraft table) {
    Matcher numbered =
        Pattern.compile("(?i)" + Pattern.quote(table.name().name()) + "_chk_(\\d{1,9})")
            .matcher(name);
    return numbered.matches()
        ? table.constraints().unnamedCheck(Integer.parseInt(numbered.group(1)))
        : Optional.empty();
  }

  @Override
  public void applyType(TableDraft table, ColumnDraft column, String type) {
    if (isSerial(type)) {
      column.setGeneration(Generation.IDENTITY);
      table.constraints().add(ConstraintDraft.key(Kind.UNIQUE, List.of(column.name())));
    }
  }

  /** It forgets all that the new definition leaves out. */
  @Override
  public void beforeRedefinition(TableDraft table, ColumnDraft column) {
    column.setGeneration(Generation.NONE);
    column.setDefault(null, null);
    column.setNullable(null);
    table.constraints().drop(column.name(), Kind.CHECK::equals);
  }

  @Override
  public void carryOver(ColumnDraft source, ColumnDraft copy) {
    copy.setNullable(source.nullable());
    if (source.generation() == Generation.NONE) {
      copy.setDefault(source.expression(), null);
    }
  }

  @Override
  public void afterRename(TableDraft table, String formerName) {
    for (ConstraintDraft constraint : table.constraints().all()) {
      if (constraint.name().startsWith(formerName + "_ibfk_")) {
        constraint.named(table.name().name() + constraint.name().substring(formerName.length()));
      }
    }
  }

  /** MariaDB stores JSON as text with a check, and shows it so. */
  @Override
  public ColumnType revealed(String column, ColumnType type, List<Check> checks) {
    boolean json =
        type.name().equals("longtext")
            && checks.remove(new Check(column, "json_valid(" + dialect().quote(column) + ")"));
    return json ? ColumnType.of(ColumnType.Kind.JSON, "json") : type;
  }

  private static String afterHighest(TableDraft table, String prefix) {
    Pattern numbered = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,9})");
    int highest =
        table.constraints().all().stream()
            .map(constraint -> numbered.matcher(constraint.name()))
            .filter(Matcher::matches)
            .mapToInt(matcher -> Integer.parseInt(matcher.group(1)))
            .max()
            .orElse(0);
    return prefix + (highest + 1);
  }
}
