package dev.fixturegen.core.build;

import dev.fixturegen.core.diagnostic.Diagnostic;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the last build that wrote its files read and made.
 *
 * @param classStamp changes when a hand-written source or the test classpath does
 * @param specs by the name of their kind
 * @param outputs the stamp of each generated file
 */
record BuildState(
    String classStamp,
    SchemaState schema,
    Map<String, SchemaState> namedSchemas,
    WikiState wiki,
    Map<String, SpecState> specs,
    Map<Path, Long> outputs) {
  static final BuildState NONE =
      new BuildState("", SchemaState.UNUSED, Map.of(), WikiState.NONE, Map.of(), Map.of());

  /** What one step of the build gave. A later build that skips the step says the same again. */
  record Made(List<Path> files, List<Diagnostic> diagnostics) {
    static final Made NOTHING = new Made(List.of(), List.of());
  }

  /**
   * The schema, whose fingerprint is blank while nothing needs it.
   *
   * @param model left encoded, since few builds need it. It is empty if there is no schema.
   */
  record SchemaState(String fingerprint, ByteBuffer model, Made made) {
    static final SchemaState UNUSED = new SchemaState("", ByteBuffer.allocate(0), Made.NOTHING);
  }

  record SpecState(Dependencies dependencies, boolean usesSchema, Made made) {}

  /**
   * The wiki.
   *
   * @param files the checksum of each file and folder
   * @param shared the files that bear on more than their own page
   * @param sought the names by which pages looked for others
   * @param handWritten each class that was looked for, and whether it was there
   * @param pages by their paths
   * @param classes by their simple names
   */
  record WikiState(
      Map<Path, Long> files,
      Set<Path> shared,
      Set<String> sought,
      Dependencies dependencies,
      Map<String, Boolean> handWritten,
      boolean usesSchema,
      Map<String, PageState> pages,
      Map<String, Made> classes,
      Made suites,
      List<Diagnostic> diagnostics) {
    static final WikiState NONE =
        new WikiState(
            Map.of(),
            Set.of(),
            Set.of(),
            Dependencies.NONE,
            Map.of(),
            false,
            Map.of(),
            Map.of(),
            Made.NOTHING,
            List.of());

    /** Whether a hand-written class of some package may have served a table of this name. */
    boolean mayBeHandWritten(String simpleName) {
      for (Map.Entry<String, Boolean> sought : handWritten.entrySet()) {
        String name = sought.getKey();
        int start = name.length() - simpleName.length();
        if (sought.getValue()
            && name.regionMatches(true, start, simpleName, 0, simpleName.length())) {
          return true;
        }
      }
      return false;
    }

    List<Made> made() {
      List<Made> all = new ArrayList<>(classes.values());
      all.add(suites);
      List<Diagnostic> said = new ArrayList<>(diagnostics);
      pages.values().forEach(page -> said.addAll(page.diagnostics()));
      all.add(new Made(List.of(), said));
      return all;
    }
  }

  /** A page, with a checksum of what it asks of each class, by the class's simple name. */
  record PageState(Map<String, Long> needs, List<Diagnostic> diagnostics) {
    static final PageState NONE = new PageState(Map.of(), List.of());

    boolean needsAnyOf(Set<String> names) {
      for (String name : needs.keySet()) {
        if (names.contains(name)) {
          return true;
        }
      }
      return false;
    }
  }
}
