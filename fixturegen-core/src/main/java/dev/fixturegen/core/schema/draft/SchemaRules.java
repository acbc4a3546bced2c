package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;
import java.util.Optional;

/** What definitions mean to one database. Each default is what most databases do. */
public interface SchemaRules extends DatabasePart {
  /** A way in which a database departs from the others when its schema changes. */
  enum SchemaRule {
    /** What the model calls a schema is a database, whose name differs between environments. */
    DATABASES_ARE_SCHEMAS,
    /** Two tables may differ by case alone, although a reference may be in any case. */
    CASE_KEEPS_TABLES_APART,
    /** A dropped column leaves its keys, where elsewhere the whole key goes. */
    KEYS_OUTLIVE_COLUMNS,
    /** A foreign key waits for its dropped parent to come back. */
    REFERENCES_OUTLIVE_PARENTS,
    /** A unique constraint on the primary key's columns, in the same statement, is left out. */
    UNIQUE_MERGES_WITH_PRIMARY_KEY,
    /** The server names a primary key, whatever the script says. */
    FIXED_PRIMARY_KEY_NAME,
    /** A key's name need be unique only in its table, so a copy keeps it. */
    KEY_NAMES_PER_TABLE,
    /** Each table comes with a type of its name. */
    TABLES_ARE_TYPES,
    /** A view follows the rename of its table, where elsewhere it breaks. */
    VIEWS_FOLLOW_RENAMES,
    /** A column that says NULL is nullable even if its type says NOT NULL. */
    COLUMN_OVERRULES_TYPE,
    /** Routines of one name are told apart by their types. */
    OVERLOADED_ROUTINES,
    /** The sizes in a routine's signature are ignored. */
    UNSIZED_PARAMETERS
  }

  boolean has(SchemaRule rule);

  /** The built-in type, or for an array its element. */
  ColumnType builtIn(TypeName type);

  /** The name for a constraint that has none. Later migrations may drop it by that name. */
  String nameOf(ConstraintDraft constraint, TableDraft table);

  /** The name for a domain's check that has none, when so many others have been found taken. */
  default String nameOfCheck(String domain, int taken) {
    return domain + "_check" + (taken == 0 ? "" : taken);
  }

  /**
   * The name by which a script can drop the column's NOT NULL where none was given; or an empty
   * one.
   */
  default String nameOfNotNull(String table, String column) {
    return "";
  }

  /** The constraint that the server calls so, where the draft's name for it is another. */
  default Optional<ConstraintDraft> alsoCalled(String name, TableDraft table) {
    return Optional.empty();
  }

  /** Gives the column what a built-in type such as {@code serial} brings along. */
  void applyType(TableDraft table, ColumnDraft column, String type);

  /** Forgets what does not outlast a new definition of the column. */
  default void beforeRedefinition(TableDraft table, ColumnDraft column) {}

  /**
   * Gives a column of a table that is made from a query what it keeps of the one that it repeats.
   */
  default void carryOver(ColumnDraft source, ColumnDraft copy) {}

  /** Gives a sequence the limits of its type. */
  default void limit(SequenceDraft sequence, TypeName type) {}

  default void afterRename(TableDraft table, String formerName) {}

  /** Adds what only the whole schema tells. */
  default void complete(List<TableDraft> tables) {}

  /** Whether the server itself sets every column of this type. */
  default boolean isStamped(ColumnType type) {
    return false;
  }

  /** Whether a column of this built-in type is NOT NULL unless it says otherwise. */
  default boolean forbidsNull(TypeName type) {
    return false;
  }

  /** The column's type, where the server spells it as another with a check, which this removes. */
  default ColumnType revealed(String column, ColumnType type, List<Check> checks) {
    return type;
  }
}
