package dev.fixturegen.rows.internal.isolation;

import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.rows.internal.database.Login;
import java.net.URL;
import java.net.URLClassLoader;
import java.sql.SQLException;
import java.util.Map;
import liquibase.Contexts;
import liquibase.LabelExpression;
import liquibase.Liquibase;
import liquibase.Scope;
import liquibase.database.jvm.JdbcConnection;
import liquibase.resource.ClassLoaderResourceAccessor;

/** Runs the project's own Liquibase. It is loaded only where there is one. */
final class LiquibaseMigrations {
  private LiquibaseMigrations() {}

  /** Liquibase would otherwise report the run to its makers. */
  static void apply(Migrations.LiquibaseRun run, Login login) throws SQLException {
    try {
      Scope.child(
          Map.<String, Object>of("liquibase.analytics.enabled", false), () -> update(run, login));
    } catch (Exception e) {
      throw new SQLException("Liquibase says: " + e.getMessage(), e);
    }
  }

  /** A changelog that is on the classpath must not be found twice. */
  private static void update(Migrations.LiquibaseRun run, Login login) throws Exception {
    ClassLoader classpath = BuildOutput.classLoader();
    URL[] roots =
        classpath.getResource(run.changelog()) != null
            ? new URL[0]
            : new URL[] {ProjectFolder.get().resolve(run.root()).toUri().toURL()};
    try (URLClassLoader files = new URLClassLoader(roots, classpath);
        Liquibase liquibase =
            new Liquibase(
                run.changelog(),
                new ClassLoaderResourceAccessor(files),
                new JdbcConnection(login.connect()))) {
      run.parameters().forEach(liquibase::setChangeLogParameter);
      liquibase.update(new Contexts(run.contexts()), new LabelExpression(run.labels()));
    }
  }
}
