package dev.fixturegen.core.database.mysql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.core.database.standard.StandardPreload;
import dev.fixturegen.rows.internal.database.mysql.MySqlDialect;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Preload scripts for MySQL and MariaDB. */
public final class MySqlPreload extends StandardPreload {

  @Override
  public Dialect dialect() {
    return MySqlDialect.INSTANCE;
  }

  @Override
  public String literal(ColumnType type, @Nullable Object value) {
    return (value != null && type.kind() == ColumnType.Kind.BITS ? "b" : "")
        + super.literal(type, value);
  }

  @Override
  public String insert(QualifiedName table, List<Column> columns, String source) {
    return plainInsert(table, columns, columns.isEmpty() ? "VALUES ()" : source);
  }

  @Override
  protected String truth(boolean value) {
    return value ? "1" : "0";
  }

  /** What a backslash means depends on the server's settings. */
  @Override
  protected String text(String text) {
    return text.contains("\\")
        ? "CONVERT(" + binary(HexFormat.of().formatHex(text.getBytes(UTF_8))) + " USING utf8mb4)"
        : super.text(text);
  }
}
