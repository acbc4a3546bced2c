package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.Constraints;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;

/**
 * The fixed definition of a SQL Server FileTable. A server runs its own defaults and formulas, so
 * those here serve only the embedded database.
 */
final class FileTables {
  private static final TypeName NAME = TypeName.of("nvarchar", "255");
  private static final TypeName PATH = TypeName.of("hierarchyid");
  private static final List<String> TIMES =
      List.of("creation_time", "last_write_time", "last_access_time");
  private static final List<String> FLAGS =
      List.of(
          "is_directory",
          "is_offline",
          "is_hidden",
          "is_readonly",
          "is_archive",
          "is_system",
          "is_temporary");

  private FileTables() {}

  /** Gives an empty table the columns and constraints. */
  static void define(TableDraft table) {
    withDefault(table, "stream_id", TypeName.of("uniqueidentifier"), "newid()");
    table.addColumn("file_stream", TypeName.of("varbinary", "max"));
    table.addColumn("name", NAME).setNullable(false);
    withDefault(table, "path_locator", PATH, "concat('/', newid(), '/')");
    table.addColumn("parent_path_locator", PATH).compute("NULL");
    table.addColumn("file_type", NAME).compute("NULL");
    table.addColumn("cached_file_size", TypeName.of("bigint")).compute("datalength(file_stream)");
    TIMES.forEach(
        time -> withDefault(table, time, TypeName.of("datetimeoffset"), "sysdatetimeoffset()"));
    FLAGS.forEach(flag -> withDefault(table, flag, TypeName.of("bit"), "0"));

    Constraints constraints = table.constraints();
    constraints.add(ConstraintDraft.key(Kind.PRIMARY_KEY, List.of("path_locator")));
    constraints.add(ConstraintDraft.key(Kind.UNIQUE, List.of("stream_id")));
    constraints.add(ConstraintDraft.key(Kind.UNIQUE, List.of("parent_path_locator", "name")));
    constraints.add(
        ConstraintDraft.check(
            "is_directory = 1 AND file_stream IS NULL OR is_directory = 0 AND file_stream IS NOT"
                + " NULL"));
  }

  private static void withDefault(TableDraft table, String name, TypeName type, String value) {
    ColumnDraft column = table.addColumn(name, type);
    column.setNullable(false);
    column.setDefault(value, null);
  }
}
