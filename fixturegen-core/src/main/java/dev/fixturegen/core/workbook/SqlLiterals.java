package dev.fixturegen.core.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.value.Bytes;
import dev.fixturegen.rows.internal.value.Values;
import java.time.temporal.Temporal;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import org.h2.util.ParserUtil;
import org.jspecify.annotations.Nullable;

/** Spells names and values for a script, where nothing can be bound. No text can end its quotes. */
final class SqlLiterals {
  /** What sqlcmd acts on even inside quotes: a line that says GO, and a variable. */
  private static final Pattern SQLCMD = Pattern.compile("\\p{Cntrl}|\\$(?=\\()");

  /** SQL Server cuts joined texts off here, unless the first is of a (max) type. */
  private static final int JOINED_LENGTH = 4000;

  private final Dialect dialect;

  SqlLiterals(Dialect dialect) {
    this.dialect = dialect;
  }

  String name(QualifiedName name) {
    return (name.schema().isEmpty() ? "" : name(name.schema()) + ".") + name(name.name());
  }

  /** A script in standard SQL reads as H2's, and its plain names must serve other servers too. */
  String name(String name) {
    return dialect == Dialect.H2 && ParserUtil.isSimpleIdentifier(name, true, false)
        ? name
        : dialect.quote(name);
  }

  String literal(ColumnType type, @Nullable Object value) {
    String text = Values.format(type, value);
    if (value == null) {
      return "NULL";
    } else if (value instanceof Number) {
      return text;
    } else if (value instanceof Boolean truth) {
      return dialect == Dialect.SQLSERVER || dialect == Dialect.MYSQL
          ? (truth ? "1" : "0")
          : text.toUpperCase(Locale.ROOT);
    } else if (value instanceof Bytes bytes) {
      return binary(HexFormat.of().formatHex(bytes.toArray()));
    } else if (value instanceof Temporal && dialect == Dialect.SQLSERVER) {
      // Only this form reads alike under every language setting.
      return "'" + text.replace(' ', 'T') + "'";
    }
    return dialect == Dialect.MYSQL && type.kind() == ColumnType.Kind.BITS
        ? "b" + text(text)
        : text(text);
  }

  private String binary(String hex) {
    return switch (dialect) {
      case SQLSERVER -> "0x" + hex;
      case POSTGRESQL -> "'\\x" + hex + "'";
      case MYSQL, H2 -> "X'" + hex + "'";
    };
  }

  private String text(String text) {
    String quoted = "'" + text.replace("'", "''") + "'";
    if (dialect == Dialect.SQLSERVER) {
      return (text.length() > JOINED_LENGTH ? "CAST(N'' AS nvarchar(max)) + N" : "N")
          + SQLCMD
              .matcher(quoted)
              .replaceAll(mark -> "' + CHAR(" + (int) mark.group().charAt(0) + ") + N'");
    }
    // What a backslash means to MySQL depends on its settings.
    return dialect == Dialect.MYSQL && text.contains("\\")
        ? "CONVERT(" + binary(HexFormat.of().formatHex(text.getBytes(UTF_8))) + " USING utf8mb4)"
        : quoted;
  }
}
