package dev.fixturegen.core.schema.live;

import dev.fixturegen.db.internal.Secrets;
import org.jspecify.annotations.Nullable;

/** Where a database is and who signs in to it. */
public record JdbcLogin(String url, @Nullable String user, @Nullable String password) {

  /** Leaves out the password, also where the URL holds it. */
  @Override
  public String toString() {
    return Secrets.removeFrom(url);
  }
}
