package dev.fixturegen.core.database.mysql;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.core.schema.catalog.CatalogReader;
import dev.fixturegen.core.schema.catalog.CatalogRow;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jooq.meta.AbstractDatabase;
import org.jooq.meta.mariadb.MariaDBDatabase;
import org.jooq.meta.mysql.MySQLDatabase;

/** Reads the catalog of MySQL or MariaDB. */
final class MySqlCatalogReader extends CatalogReader {
  private static final Pattern ESCAPED_STRING = Pattern.compile("_\\w+\\\\'");

  private static final Pattern BYTES = Pattern.compile("[\\x80-\\xFF]+");
  private static final String UNDECODABLE = Character.toString(0xFFFD);

  private final boolean isMariaDb;

  /** Those of the tables whose referential actions the catalog hides. */
  private final Map<QualifiedName, String> definitions = new HashMap<>();

  MySqlCatalogReader(ServerCatalog catalog) throws SQLException {
    super(catalog);
    this.isMariaDb =
        catalog.connection().getMetaData().getDatabaseProductVersion().contains("MariaDB");
  }

  @Override
  protected void begin() throws SQLException {
    draft.use(Objects.toString(catalog.connection().getCatalog(), ""));
    for (CatalogRow key : catalog.rows("references")) {
      QualifiedName table = key.name("table_name");
      if (key.optional("on_delete").isEmpty() && !definitions.containsKey(table)) {
        definitions.put(
            table,
            catalog
                .run("SHOW CREATE TABLE " + draft.dialect().quote(table))
                .get(0)
                .text("create table"));
      }
    }
  }

  @Override
  protected AbstractDatabase inventory() {
    return isMariaDb ? new MariaDBDatabase() : new MySQLDatabase();
  }

  @Override
  protected String action(CatalogRow key, String event) {
    return key.optional("on_" + event)
        .orElseGet(
            () ->
                action(
                    definitions.getOrDefault(key.name("table_name"), ""),
                    key.text("key_name"),
                    event));
  }

  /**
   * MySQL puts a backslash before the quotes of each string in an expression, and shows each byte
   * of its text as a letter.
   */
  @Override
  protected String tidy(String sql) {
    if (!ESCAPED_STRING.matcher(sql).find()) {
      return super.tidy(sql);
    }
    return super.tidy(
        BYTES
            .matcher(sql.replaceAll("\\\\(.)", "$1"))
            .replaceAll(
                bytes -> {
                  String text = new String(bytes.group().getBytes(ISO_8859_1), UTF_8);
                  return text.contains(UNDECODABLE) ? bytes.group() : text;
                }));
  }

  @Override
  protected void end() throws SQLException {
    for (CatalogRow row : catalog.rows("unenforced")) {
      draft
          .tables()
          .find(row.name("table_name"))
          .ifPresent(
              table ->
                  table
                      .constraints()
                      .drop(row.text("check_name"), ConstraintDraft.Kind.CHECK::equals));
    }
  }

  /**
   * What a foreign key does on the event, by its table's definition, which gives each key a line.
   */
  private static String action(String createTable, String key, String event) {
    String line =
        "(?im)^\\s*CONSTRAINT [`\"]?"
            + Pattern.quote(key.replace("`", "``"))
            + "[`\"]? FOREIGN KEY .* ON "
            + event;
    Matcher action = Pattern.compile(line + " (CASCADE|SET NULL|SET DEFAULT)").matcher(createTable);
    return action.find() ? action.group(1) : "NO ACTION";
  }
}
