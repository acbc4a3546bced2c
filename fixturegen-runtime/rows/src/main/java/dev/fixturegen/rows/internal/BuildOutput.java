package dev.fixturegen.rows.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/**
 * What the build leaves on the test classpath for the runtime. Each execution of the plugin writes
 * files of its own, so the folder is listed rather than asked for one name.
 */
public final class BuildOutput {
  /** The folder, relative to a classpath root. */
  public static final String FOLDER = "META-INF/fixturegen";

  /** Ends the name of a schema in the snapshot format. */
  public static final String SCHEMA = ".schema.json";

  /** Ends the name of a named database's schema, after a point and that name. */
  public static final String OTHER_SCHEMA = ".database.json";

  /** Ends the name of the settings that the pom gave. */
  public static final String SETTINGS = ".properties";

  /** Ends the name of the list of generated classes, one a line. */
  public static final String CLASSES = ".classes";

  /** Follows the name of a class that runs part of a suite, and lists the pages of all parts. */
  public static final String PAGES = ".pages";

  private BuildOutput() {}

  /** The loader that sees the user's classes and resources. */
  public static ClassLoader classLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null ? context : BuildOutput.class.getClassLoader();
  }

  /** The text of each file whose name ends with the suffix, in classpath and then name order. */
  public static List<String> read(String suffix) {
    try {
      List<String> texts = new ArrayList<>();
      for (URL folder : Collections.list(classLoader().getResources(FOLDER))) {
        if (folder.openConnection() instanceof JarURLConnection jar) {
          texts.addAll(inJar(jar, suffix));
        } else {
          texts.addAll(inFolder(Path.of(folder.toURI()), suffix));
        }
      }
      return texts;
    } catch (IOException | URISyntaxException e) {
      throw new FixtureException("Cannot read " + FOLDER + " on the test classpath: " + e, e);
    }
  }

  private static List<String> inFolder(Path folder, String suffix) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(suffix)).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  private static List<String> inJar(JarURLConnection jar, String suffix) throws IOException {
    List<String> texts = new ArrayList<>();
    for (JarEntry entry : Collections.list(jar.getJarFile().entries())) {
      if (entry.getName().startsWith(FOLDER + "/") && entry.getName().endsWith(suffix)) {
        try (InputStream in = jar.getJarFile().getInputStream(entry)) {
          texts.add(new String(in.readAllBytes(), UTF_8));
        }
      }
    }
    return texts;
  }
}
