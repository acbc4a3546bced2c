package dev.fixturegen.core.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.rows.internal.BuildOutput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The classes in folders and jars, less those that an earlier build of ours lists as generated. */
final class CompiledClasses {
  private final Set<String> entries = new HashSet<>();

  private interface Content {
    String of(String entry) throws IOException;
  }

  CompiledClasses(List<Path> classpath) throws IOException {
    for (Path root : classpath) {
      if (Files.isDirectory(root)) {
        try (Stream<Path> files = Files.walk(root)) {
          add(
              files
                  .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                  .toList(),
              entry -> Files.readString(root.resolve(entry)));
        }
      } else if (Files.isRegularFile(root) && root.toString().endsWith(".jar")) {
        try (ZipFile jar = new ZipFile(root.toFile())) {
          add(
              namesIn(jar),
              entry -> new String(jar.getInputStream(jar.getEntry(entry)).readAllBytes(), UTF_8));
        }
      }
    }
  }

  boolean contains(String name) {
    return entries.contains(entryFor(name));
  }

  Stream<String> simpleNamesIn(String packageName) {
    String folder = packageName.replace('.', '/') + "/";
    return entries.stream()
        .filter(entry -> entry.startsWith(folder))
        .map(entry -> entry.substring(folder.length()))
        .filter(file -> file.matches("[^/$]+\\.class"))
        .map(file -> file.replace(".class", ""));
  }

  private static List<String> namesIn(ZipFile jar) {
    List<String> names = new ArrayList<>(jar.size());
    for (Enumeration<? extends ZipEntry> all = jar.entries(); all.hasMoreElements(); ) {
      names.add(all.nextElement().getName());
    }
    return names;
  }

  private void add(List<String> names, Content content) throws IOException {
    Set<String> generated = new HashSet<>();
    for (String name : names) {
      if (name.startsWith(BuildOutput.FOLDER) && name.endsWith(BuildOutput.CLASSES)) {
        content.of(name).lines().map(CompiledClasses::entryFor).forEach(generated::add);
      }
    }
    entries.addAll(
        generated.isEmpty()
            ? names
            : names.stream().filter(name -> !generated.contains(name)).toList());
  }

  private static String entryFor(String className) {
    return className.replace('.', '/') + ".class";
  }
}
