package dev.fixturegen.rows.internal.database;

import javax.sql.DataSource;

/** A database inside this JVM, which a driver can also reach by a URL. */
public interface InMemoryDatabase extends DataSource {
  String url();
}
