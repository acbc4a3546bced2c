package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The catalog of some of a server's schemas. It asks each question once. */
public final class ServerCatalog {
  private static final String SCHEMAS = "IN (?)";
  private static final int TIMEOUT_SECONDS = 300;

  private final Connection connection;
  private final CatalogAccess access;
  private final List<String> schemas = new ArrayList<>();
  private final Map<String, List<CatalogRow>> answers = new HashMap<>();

  /**
   * The catalog of some schemas.
   *
   * @param wanted their names in any case, or none for all of the user's
   */
  ServerCatalog(Connection connection, CatalogAccess access, List<String> wanted)
      throws SQLException {
    this.connection = connection;
    this.access = access;
    List<CatalogRow> all = rows("schemas");
    if (wanted.isEmpty()) {
      all.stream()
          .filter(row -> row.flag("is_wanted"))
          .forEach(row -> schemas.add(row.text("schema_name")));
    }
    for (String name : wanted) {
      schemas.add(spelled(name, all.stream().map(row -> row.text("schema_name")).toList()));
    }
    if (schemas.isEmpty()) {
      throw new SQLException("The URL names no database. Add one to it, or set <schemas>");
    }
  }

  public Connection connection() {
    return connection;
  }

  Dialect dialect() {
    return access.dialect();
  }

  public List<String> schemas() {
    return List.copyOf(schemas);
  }

  /** Takes in the schemas that hold the parents of these schemas' tables. */
  void addSchemasOfParents() throws SQLException {
    List<String> more =
        rows("references").stream()
            .map(row -> row.text("parent_schema"))
            .distinct()
            .filter(s -> !schemas.contains(s))
            .toList();
    if (schemas.addAll(more)) {
      answers.clear();
      addSchemasOfParents();
    }
  }

  public List<CatalogRow> rows(String name) throws SQLException {
    List<CatalogRow> rows = answers.get(name);
    if (rows == null) {
      rows = access.rows(this, name);
      answers.put(name, rows);
    }
    return rows;
  }

  /** The answers to these questions, about these schemas and those of their tables' parents. */
  public String answersTo(List<String> questions) throws SQLException {
    addSchemasOfParents();
    StringBuilder all = new StringBuilder();
    for (String question : questions) {
      all.append(rows(question));
    }
    return all.toString();
  }

  /** Runs a query, in which each {@code IN (?)} stands for the list of schemas. */
  public List<CatalogRow> run(String sql) throws SQLException {
    String expanded =
        sql.replace(
            SCHEMAS, "IN (" + String.join(", ", Collections.nCopies(schemas.size(), "?")) + ")");
    int lists = sql.split(Pattern.quote(SCHEMAS), -1).length - 1;
    try (PreparedStatement statement = connection.prepareStatement(expanded)) {
      statement.setQueryTimeout(TIMEOUT_SECONDS);
      for (int i = 0; i < lists * schemas.size(); i++) {
        statement.setString(i + 1, schemas.get(i % schemas.size()));
      }
      try (ResultSet result = statement.executeQuery()) {
        return rowsOf(result);
      }
    }
  }

  public static List<CatalogRow> rowsOf(ResultSet result) throws SQLException {
    List<String> labels = new ArrayList<>();
    for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
      labels.add(result.getMetaData().getColumnLabel(i).toLowerCase(Locale.ROOT));
    }
    List<CatalogRow> rows = new ArrayList<>();
    while (result.next()) {
      List<@Nullable String> values = new ArrayList<>(labels.size());
      for (int i = 1; i <= labels.size(); i++) {
        values.add(result.getString(i));
      }
      rows.add(new CatalogRow(labels, values));
    }
    return rows;
  }

  private static String spelled(String name, List<String> known) throws SQLException {
    return known.contains(name)
        ? name
        : known.stream()
            .filter(name::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new SQLException(
                        "It has no schema " + name + "." + Names.suggestion(name, known)));
  }
}
