package dev.fixturegen.rows.testing;

import dev.fixturegen.rows.internal.database.h2.H2Dialect;
import dev.fixturegen.rows.internal.database.mysql.MySqlDialect;
import dev.fixturegen.rows.internal.database.postgresql.PostgresDialect;
import dev.fixturegen.rows.internal.database.sqlserver.SqlServerDialect;
import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.Dialect;

/** Each dialect under its name. */
public final class Dialects {
  public static final Dialect H2 = H2Dialect.INSTANCE;
  public static final Dialect SQLSERVER = SqlServerDialect.INSTANCE;
  public static final Dialect MYSQL = MySqlDialect.INSTANCE;
  public static final Dialect POSTGRESQL = PostgresDialect.INSTANCE;
  public static final Dialect STANDARD = StandardDialect.INSTANCE;

  private Dialects() {}
}
