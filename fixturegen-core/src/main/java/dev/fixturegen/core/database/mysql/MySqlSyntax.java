package dev.fixturegen.core.database.mysql;

import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.ScriptSyntax.Evidence.DECISIVE;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.anyOf;
import static dev.fixturegen.core.schema.sql.Terminals.setOf;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.database.standard.StandardSyntax;
import dev.fixturegen.core.schema.ddl.ObjectGrammar;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.rows.internal.database.mysql.MySqlDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.ClientSyntax;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;

/** Scripts for MySQL and MariaDB. */
public final class MySqlSyntax extends StandardSyntax {
  public MySqlSyntax() {
    super(
        SyntaxForm.INDEXES_DROPPED_FROM_TABLES,
        SyntaxForm.KEY_MEANS_PRIMARY_KEY,
        SyntaxForm.KEY_PREFIXES,
        SyntaxForm.LIKE_COPIES_ALL,
        SyntaxForm.BLOCKS_HOLD_SEMICOLONS);
  }

  @Override
  public Dialect dialect() {
    return MySqlDialect.INSTANCE;
  }

  @Override
  public Evidence evidence() {
    return new Evidence(
        Map.of(
            "^#++(?!\\w).*",
            DECISIVE,
            "/\\*M?!",
            DECISIVE,
            "`[^`\\n]*+`",
            DECISIVE,
            "(?i:engine\\h*=)",
            DECISIVE),
        setOf(
            "unsigned|innodb|utf8mb4|mediumint|mediumtext|longtext|longblob|delimiter|zerofill|foreign_key_checks"),
        Map.of("auto_increment", 2, "enum", 1, "datetime", 1));
  }

  @Override
  public ClientSyntax client() {
    return new MySqlClient();
  }

  @Override
  public @Nullable Parser<Consumer<SchemaDraft>> rule(String head) {
    return switch (head) {
      case "USE" -> edit(NAME, (name, schema) -> schema.use(name));
      case "DROP DATABASE" -> ObjectGrammar.dropSchema();
      default -> null;
    };
  }

  @Override
  public Parser<?> plainIndex() {
    return words("KEY|INDEX|FULLTEXT|SPATIAL");
  }

  @Override
  public Parser<?> layoutChange() {
    return all(
        anyOf(
            "ADD|DROP|TRUNCATE|COALESCE|REORGANIZE|EXCHANGE|ANALYZE|OPTIMIZE|REPAIR? PARTITION",
            "ORDER BY"),
        REST);
  }

  @Override
  public String offlineUrl(List<String> clues) {
    return vendorFolder(clues).equals("mysql")
        ? "offline:mysql?version=8.0.36"
        : "offline:mariadb?version=10.11.0";
  }

  @Override
  public String vendorFolder(List<String> clues) {
    return clues.stream().anyMatch(clue -> clue.matches("(jdbc:)?mariadb[-:].*"))
        ? "mariadb"
        : "mysql";
  }
}
