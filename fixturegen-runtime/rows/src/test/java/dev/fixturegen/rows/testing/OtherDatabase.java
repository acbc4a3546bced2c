package dev.fixturegen.rows.testing;

import java.util.UUID;

/** Databases that have no folder of their own, and run inside the tests' JVM. */
public enum OtherDatabase {
  HSQLDB("jdbc:hsqldb:mem:%s;hsqldb.tx=mvcc"),
  DERBY("jdbc:derby:memory:%s;create=true");

  private final String url;

  OtherDatabase(String url) {
    this.url = url;
  }

  /** Creates an empty database, which ends with the JVM. */
  public ScratchDatabase create() {
    System.setProperty("derby.stream.error.file", "target/derby.log");
    String own = url.formatted("fixturegen_" + UUID.randomUUID().toString().replace("-", ""));
    return new ScratchDatabase(own, own, "VALUES 1");
  }
}
