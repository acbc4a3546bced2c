package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.database.standard.StandardPreload;
import dev.fixturegen.rows.internal.database.sqlserver.SqlServerDialect;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.value.Values;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Preload scripts for SQL Server and sqlcmd. */
public final class SqlServerPreload extends StandardPreload {
  /** What sqlcmd acts on even inside quotes: a line that says GO, and a variable. */
  private static final Pattern SQLCMD = Pattern.compile("\\p{Cntrl}|\\$(?=\\()");

  /** The server cuts joined texts off here, unless the first is of a (max) type. */
  private static final int JOINED_LENGTH = 4000;

  @Override
  public Dialect dialect() {
    return SqlServerDialect.INSTANCE;
  }

  /** Only one form of a time reads alike under every language setting. */
  @Override
  public String literal(ColumnType type, @Nullable Object value) {
    return value instanceof Temporal
        ? "'" + Values.format(type, value).replace(' ', 'T') + "'"
        : super.literal(type, value);
  }

  /** sqlcmd turns the first off, and a table with a filtered index then takes no change. */
  @Override
  public String begin() {
    return "SET QUOTED_IDENTIFIER ON;\nSET XACT_ABORT ON;\nBEGIN TRANSACTION;\n";
  }

  @Override
  public String insert(QualifiedName table, List<Column> columns, String source) {
    return overridesIdentity(columns)
        ? "SET IDENTITY_INSERT %1$s ON;\n%2$s\nSET IDENTITY_INSERT %1$s OFF;"
            .formatted(name(table), plainInsert(table, columns, source))
        : super.insert(table, columns, source);
  }

  @Override
  protected String truth(boolean value) {
    return value ? "1" : "0";
  }

  @Override
  protected String binary(String hex) {
    return "0x" + hex;
  }

  @Override
  protected String text(String text) {
    return (text.length() > JOINED_LENGTH ? "CAST(N'' AS nvarchar(max)) + N" : "N")
        + SQLCMD
            .matcher(super.text(text))
            .replaceAll(mark -> "' + CHAR(" + (int) mark.group().charAt(0) + ") + N'");
  }
}
