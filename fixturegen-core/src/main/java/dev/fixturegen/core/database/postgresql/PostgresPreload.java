package dev.fixturegen.core.database.postgresql;

import dev.fixturegen.core.database.standard.StandardPreload;
import dev.fixturegen.rows.internal.database.postgresql.PostgresDialect;
import dev.fixturegen.rows.internal.schema.Dialect;

/** Preload scripts for PostgreSQL. */
public final class PostgresPreload extends StandardPreload {

  @Override
  public Dialect dialect() {
    return PostgresDialect.INSTANCE;
  }

  @Override
  protected String binary(String hex) {
    return "'\\x" + hex + "'";
  }
}
