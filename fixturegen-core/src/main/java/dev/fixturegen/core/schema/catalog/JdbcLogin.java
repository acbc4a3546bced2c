package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.rows.internal.Secrets;
import org.jspecify.annotations.Nullable;

/** Where a database is and who signs in to it. */
public record JdbcLogin(String url, @Nullable String user, @Nullable String password) {

  /** A driver's message without the password. */
  public String hide(@Nullable String message) {
    return Secrets.hide(message, url, password);
  }

  /** This login, but such that a mistyped path does not create a database. */
  public JdbcLogin existing() {
    String safe = url;
    for (CatalogAccess access : DatabasePart.all(CatalogAccess.class)) {
      safe = access.existing(safe);
    }
    return new JdbcLogin(safe, user, password);
  }

  /** Leaves out the password, also where the URL holds it. */
  @Override
  public String toString() {
    return Secrets.removeFrom(url);
  }
}
