package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.core.schema.ddl.Interpreter;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.sql.SqlText;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.sql.Script;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the pieces of SQL that a catalog holds. */
final class Definitions {
  private static final Pattern MYSQL_ESCAPED_STRING = Pattern.compile("_\\w+\\\\'");

  private Definitions() {}

  /** The SQL on one line and without comments, as a script's would be. */
  static String tidy(String sql, Dialect dialect) {
    return SqlToken.join(tokens(sql, dialect));
  }

  /** What a CREATE VIEW, RULE or DEFAULT defines. Some servers give no more than that. */
  static String afterAs(String definition, Dialect dialect) {
    List<SqlToken> tokens =
        tokens(definition, dialect).stream()
            .dropWhile(token -> token.is(";"))
            .takeWhile(token -> !token.is(";") && token.kind() != SqlToken.Kind.TERMINATOR)
            .toList();
    boolean whole = !tokens.isEmpty() && (tokens.get(0).is("CREATE") || tokens.get(0).is("ALTER"));
    return SqlToken.join(
        whole ? tokens.stream().dropWhile(token -> !token.is("AS")).skip(1).toList() : tokens);
  }

  /** The names of the parameters to which a SQL Server routine's definition gives defaults. */
  static Set<String> optionalParameters(String definition) {
    SchemaDraft scratch = new SchemaDraft(Dialect.SQLSERVER);
    Interpreter.of(scratch).run(Script.of(definition, Dialect.SQLSERVER));
    return scratch.finish(List.of()).value().routines().stream()
        .flatMap(routine -> routine.parameters().stream())
        .filter(Routine.Parameter::optional)
        .map(parameter -> "@" + parameter.name())
        .collect(Collectors.toSet());
  }

  /** A type from SQL Server's catalog, which counts a length in bytes and gives -1 for max. */
  static TypeName sqlServerType(CatalogRow row) {
    String name = row.text("type_name");
    int bytes = Integer.parseInt(row.text("type_length"));
    return switch (name) {
      case "char", "varchar", "binary", "varbinary" ->
          TypeName.of(name, bytes < 0 ? "max" : "" + bytes);
      case "nchar", "nvarchar" -> TypeName.of(name, bytes < 0 ? "max" : "" + bytes / 2);
      case "decimal", "numeric" ->
          TypeName.of(name, row.text("type_precision"), row.text("type_scale"));
      case "time", "datetime2", "datetimeoffset" -> TypeName.of(name, row.text("type_scale"));
      default -> TypeName.of(name);
    };
  }

  /** What a foreign key does on the event, by MySQL's definition, which gives each key a line. */
  static String action(String createTable, String key, String event) {
    String line =
        "(?im)^\\s*CONSTRAINT [`\"]?"
            + Pattern.quote(key.replace("`", "``"))
            + "[`\"]? FOREIGN KEY .* ON "
            + event;
    Matcher action = Pattern.compile(line + " (CASCADE|SET NULL|SET DEFAULT)").matcher(createTable);
    return action.find() ? action.group(1) : "NO ACTION";
  }

  static SQLException hidden(String object) {
    return new SQLException(
        "This user may not see the definition of " + object + ". Grant it VIEW DEFINITION");
  }

  /** MySQL 8 puts a backslash before the quotes of each string in an expression. */
  private static List<SqlToken> tokens(String sql, Dialect dialect) {
    boolean escaped = dialect == Dialect.MYSQL && MYSQL_ESCAPED_STRING.matcher(sql).find();
    return new SqlText(escaped ? sql.replaceAll("\\\\(.)", "$1") : sql, dialect).tokens();
  }
}
