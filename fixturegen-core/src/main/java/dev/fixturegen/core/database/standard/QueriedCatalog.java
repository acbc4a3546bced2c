package dev.fixturegen.core.database.standard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.core.schema.catalog.CatalogAccess;
import dev.fixturegen.core.schema.catalog.CatalogRow;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** A catalog that is read in bulk, by the queries that lie beside the subclass. */
public abstract class QueriedCatalog implements CatalogAccess {
  /** The query that answers the question, if there is one. */
  public final Optional<String> query(String question) {
    try (InputStream in = getClass().getResourceAsStream(question + ".sql")) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<CatalogRow> rows(ServerCatalog catalog, String question) throws SQLException {
    Optional<String> sql = query(question);
    return sql.isPresent() ? catalog.run(sql.get()) : List.of();
  }

  @Override
  public String state(ServerCatalog catalog) throws SQLException {
    return catalog.answersTo(
        List.of(
            "columns",
            "keys",
            "references",
            "types",
            "parameters",
            "checks",
            "unenforced",
            "changes"));
  }
}
