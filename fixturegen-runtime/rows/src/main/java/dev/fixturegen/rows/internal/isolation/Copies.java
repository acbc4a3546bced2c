package dev.fixturegen.rows.internal.isolation;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.security.SecureRandom;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;

/** Makes the copy that a run works in. */
public final class Copies {
  private static final System.Logger LOG = System.getLogger(Copies.class.getName());

  private Copies() {}

  /** A copy of the original, which the migrations build if it has no tables. */
  public static DatabaseCopy make(
      Login original, Supplier<List<Migrations>> migrations, Settings settings, boolean kept) {
    String name = "fixturegen_own_" + HexFormat.of().toHexDigits(new SecureRandom().nextLong());
    try {
      DatabaseProduct product =
          DatabaseProduct.ALL.stream()
              .filter(known -> known.dialect().isNamedBy(original.url()))
              .findFirst()
              .orElseThrow(() -> new SQLException("This kind of URL is not supported."));
      DatabaseCopy copy =
          product.copy(new DatabaseCopy.Request(original, name, kept, Locks.waitSeconds(settings)));
      if (kept) {
        LOG.log(
            System.Logger.Level.INFO,
            "This run's database is kept, until you drop it: " + copy.login());
      }
      if (copy.isEmpty()) {
        build(copy, migrations, product.dialect());
      }
      return copy;
    } catch (SQLException e) {
      // The cause could quote a password.
      throw new FixtureException(
          "Cannot copy %s for fixturegen.isolation=own: %s"
              .formatted(original, original.hide(ServerMessages.plain(e))));
    }
  }

  /** With no migrations, the application may yet create the tables. */
  private static void build(DatabaseCopy copy, Supplier<List<Migrations>> source, Dialect dialect)
      throws SQLException {
    try {
      List<Migrations> all = source.get();
      if (all.isEmpty()) {
        LOG.log(
            System.Logger.Level.WARNING,
            copy.request().original()
                + " has no tables, and the build left no migrations. It does where it finds some and fixturegen.isolation=own is set for it too.");
      }
      for (Migrations migrations : all) {
        migrations.applyTo(copy, dialect);
      }
    } catch (SQLException | FixtureException e) {
      if (!copy.request().kept()) {
        copy.drop();
      }
      throw new SQLException(
          "It is empty, and the migrations failed on the copy. "
              + copy.login().hide(e.getMessage()),
          e);
    }
  }
}
