package dev.fixturegen.core.database.standard;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.workbook.PreloadDialect;
import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.value.Bytes;
import dev.fixturegen.rows.internal.value.Values;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Preload scripts in standard SQL. */
public class StandardPreload implements PreloadDialect {
  @Override
  public Dialect dialect() {
    return StandardDialect.INSTANCE;
  }

  @Override
  public String name(String name) {
    return dialect().quote(name);
  }

  @Override
  public String literal(ColumnType type, @Nullable Object value) {
    if (value == null) {
      return "NULL";
    } else if (value instanceof Boolean truth) {
      return truth(truth);
    } else if (value instanceof Bytes bytes) {
      return binary(HexFormat.of().formatHex(bytes.toArray()));
    }
    String text = Values.format(type, value);
    return value instanceof Number ? text : text(text);
  }

  @Override
  public String begin() {
    return "BEGIN;\n";
  }

  @Override
  public String insert(QualifiedName table, List<Column> columns, String source) {
    return columns.isEmpty()
        ? "INSERT INTO " + name(table) + " DEFAULT VALUES;"
        : plainInsert(
            table,
            columns,
            (overridesIdentity(columns) ? "OVERRIDING SYSTEM VALUE " : "") + source);
  }

  protected final String plainInsert(QualifiedName table, List<Column> columns, String source) {
    String names = columns.stream().map(column -> name(column.name())).collect(joining(", "));
    return "INSERT INTO %s (%s) %s;".formatted(name(table), names, source);
  }

  protected static boolean overridesIdentity(List<Column> columns) {
    return columns.stream()
        .anyMatch(column -> column.generation() == Column.Generation.IDENTITY_ALWAYS);
  }

  protected String truth(boolean value) {
    return value ? "TRUE" : "FALSE";
  }

  protected String binary(String hex) {
    return "X'" + hex + "'";
  }

  protected String text(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
