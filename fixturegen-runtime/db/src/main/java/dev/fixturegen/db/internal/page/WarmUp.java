package dev.fixturegen.db.internal.page;

import dev.fixturegen.db.spi.DataSourceProvider;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.isolation.Isolation;
import dev.fixturegen.rows.internal.scope.Environment;
import dev.fixturegen.rows.internal.scope.Sessions;
import fitnesse.testsystems.slim.SlimCommunicationException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.sql.SQLException;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Does in an idle Slim server what its first page would wait for. It loads no class of the user's.
 */
public final class WarmUp {
  /** A test system that can have its server make this class. */
  public interface Capable {
    /** To be called once it has started. A failure is left for a page to meet and report. */
    void warmUp() throws SlimCommunicationException;
  }

  /** Slim calls this. */
  public WarmUp() throws SQLException, IOException, URISyntaxException {
    loadClassesBeside(Sessions.class);
    loadClassesBeside(WarmUp.class);
    Settings settings = Settings.load();
    Environment environment = Sessions.environment();
    environment.relations();
    boolean hasOwnDatabase =
        settings.get("suiteBaseClass").isPresent()
            || Isolation.isOwn(settings)
            || BuildOutput.classLoader()
                    .getResource("META-INF/services/" + DataSourceProvider.class.getName())
                != null;
    if (!hasOwnDatabase) {
      environment.dataSource(settings).getConnection().close();
    }
  }

  private static void loadClassesBeside(Class<?> type) throws IOException, URISyntaxException {
    File source = new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (source.isFile()) {
      try (JarFile jar = new JarFile(source)) {
        jar.stream()
            .map(JarEntry::getName)
            .filter(name -> name.endsWith(".class") && !name.contains("-"))
            .forEach(name -> link(name.replace(".class", "").replace('/', '.')));
      }
    }
  }

  /** Asking for its constructors verifies a class without initialising it. */
  private static boolean link(String name) {
    try {
      return Class.forName(name, false, WarmUp.class.getClassLoader())
              .getDeclaredConstructors()
              .length
          > 0;
    } catch (ClassNotFoundException | LinkageError needsAnOptionalLibrary) {
      return false;
    }
  }
}
