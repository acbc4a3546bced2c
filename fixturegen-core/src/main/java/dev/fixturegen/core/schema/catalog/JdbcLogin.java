package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.rows.internal.Secrets;
import org.jspecify.annotations.Nullable;

/** Where a database is and who signs in to it. */
public record JdbcLogin(String url, @Nullable String user, @Nullable String password) {

  /** A driver's message without the password. */
  public String hide(@Nullable String message) {
    return Secrets.hide(message, url, password);
  }

  /** This login, but such that H2 does not answer a mistyped path by creating a database. */
  public JdbcLogin existing() {
    boolean mayCreate =
        url.startsWith("jdbc:h2:") && !url.matches("(?is)jdbc:h2:mem:.*|.*;(INIT|IFEXISTS)=.*");
    return mayCreate ? new JdbcLogin(url + ";IFEXISTS=TRUE", user, password) : this;
  }

  /** Leaves out the password, also where the URL holds it. */
  @Override
  public String toString() {
    return Secrets.removeFrom(url);
  }
}
