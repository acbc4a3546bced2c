package dev.fixturegen.core.build;

import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.core.wiki.Surroundings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Files, folders and variables that a step consulted, with one digest of what they held. The values
 * themselves are not kept, since a variable may be a password.
 */
record Dependencies(Set<Path> files, Set<String> variables, String digest) {
  static final Dependencies NONE = new Dependencies(Set.of(), Set.of(), "");

  static Dependencies of(Set<Path> files, Set<String> variables) throws IOException {
    List<Object> held = new ArrayList<>();
    for (Path file : new TreeSet<>(files)) {
      held.add(file);
      held.add(
          Files.isDirectory(file)
              ? new TreeMap<>(new WikiContents(file).checksums())
              : Checksums.of(file));
    }
    Map<String, String> values = new HashMap<>();
    for (String name : variables) {
      Surroundings.SYSTEM.variable(name).ifPresent(value -> values.put(name, value));
    }
    return new Dependencies(
        Set.copyOf(files), Set.copyOf(variables), Checksums.fingerprint(held, values, List.of()));
  }

  boolean haveChanged() throws IOException {
    return !digest.equals(of(files, variables).digest);
  }
}
