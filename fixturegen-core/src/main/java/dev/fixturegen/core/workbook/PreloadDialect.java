package dev.fixturegen.core.workbook;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells statements for a script, where nothing can be bound. No text can end its quotes. */
public interface PreloadDialect extends DatabasePart {
  String name(String name);

  default String name(QualifiedName name) {
    return (name.schema().isEmpty() ? "" : name(name.schema()) + ".") + name(name.name());
  }

  String literal(ColumnType type, @Nullable Object value);

  /** The lines that begin a script's transaction. */
  String begin();

  /**
   * An insert that may set identity columns.
   *
   * @param source a VALUES or a SELECT, unused where there are no columns
   */
  String insert(QualifiedName table, List<Column> columns, String source);
}
