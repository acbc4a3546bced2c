package dev.fixturegen.rows.internal.isolation;

import dev.fixturegen.rows.testing.ScratchDatabase;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Random;

/** A user of one test, whose password is swordfish. */
record ScratchUser(ScratchDatabase database, String name) implements AutoCloseable {
  static ScratchUser on(ScratchDatabase database, String creation) throws SQLException {
    String name = "fixturegen_" + HexFormat.of().toHexDigits(new Random().nextLong());
    database.run(creation.formatted(name));
    return new ScratchUser(database, name);
  }

  String url() {
    return database.url().replaceFirst("\\?.*", "") + "?user=" + name + "&password=swordfish";
  }

  @Override
  public void close() throws SQLException {
    if (database.url().startsWith("jdbc:postgresql:")) {
      database.run("REASSIGN OWNED BY " + name + " TO CURRENT_USER", "DROP OWNED BY " + name);
    }
    database.run("DROP USER " + name);
  }
}
