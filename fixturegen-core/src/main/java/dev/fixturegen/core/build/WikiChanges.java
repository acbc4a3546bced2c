package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.WikiState;
import dev.fixturegen.core.wiki.WikiFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * How a wiki and what it depends on differ from the last build.
 *
 * @param edited the text files of the pages that were edited, added or removed
 * @param cameOrWent the simple names of the pages that gained or lost a file or folder
 * @param isWide whether anything but those pages changed
 * @param reason words for the log, unless nothing changed
 */
record WikiChanges(
    Set<Path> edited, Set<String> cameOrWent, boolean isWide, Optional<String> reason) {
  /** What the wiki's own files show. Those of a new wiki are not read for it. */
  static WikiChanges ofPages(WikiState before, WikiContents files) {
    if (before.files().isEmpty()) {
      return wide("the wiki is new");
    }
    SortedSet<Path> edited = new TreeSet<>();
    Set<String> cameOrWent = new HashSet<>();
    Map<Path, Long> gone = new HashMap<>(before.files());
    for (Map.Entry<Path, Long> file : files.checksums().entrySet()) {
      Long earlier = gone.remove(file.getKey());
      if (!file.getValue().equals(earlier)) {
        edited.add(WikiFiles.textOf(file.getKey()));
      }
      if (earlier == null) {
        cameOrWent.add(WikiFiles.pageNameOf(file.getKey()));
      }
    }
    for (Path file : gone.keySet()) {
      edited.add(WikiFiles.textOf(file));
      cameOrWent.add(WikiFiles.pageNameOf(file));
    }
    if (edited.isEmpty()) {
      return new WikiChanges(edited, cameOrWent, false, Optional.empty());
    }
    String others = edited.size() > 1 ? " and " + (edited.size() - 1) + " more" : "";
    String reason =
        cameOrWent.isEmpty() ? edited.first() + others + " changed" : "pages were added or removed";
    return new WikiChanges(edited, cameOrWent, false, Optional.of(reason));
  }

  /** These changes, unless something outside the wiki has changed that may bear on any page. */
  WikiChanges andOutside(WikiState before, Build build) throws IOException {
    return isWide ? this : wideChange(before, build).map(WikiChanges::wide).orElse(this);
  }

  private static WikiChanges wide(String reason) {
    return new WikiChanges(Set.of(), Set.of(), true, Optional.of(reason));
  }

  /** Whether only the edited pages themselves can have changed. */
  boolean isLocal(Set<Path> sharedFiles, Set<String> soughtNames) {
    return !isWide
        && Collections.disjoint(sharedFiles, edited)
        && Collections.disjoint(soughtNames, cameOrWent);
  }

  /** Whether pages have gone, and none is new or edited. */
  boolean onlyRemove() {
    for (Path file : edited) {
      if (Files.exists(file)) {
        return false;
      }
    }
    return !isWide;
  }

  /** Whether the page may be in another file than before, or its file may have changed. */
  boolean touch(String path, Path file) {
    return edited.contains(file)
        || (!cameOrWent.isEmpty()
            && cameOrWent.contains(path.substring(path.lastIndexOf('.') + 1)));
  }

  private static Optional<String> wideChange(WikiState before, Build build) throws IOException {
    if ((before.usesSchema() && build.schema().hasChanged())
        || build.namedSchemas().haveChanged()) {
      return Optional.of("the schema changed");
    } else if (before.dependencies().haveChanged()) {
      return Optional.of("a file or variable outside the wiki changed");
    } else if (build.classesChanged()) {
      return before.handWritten().entrySet().stream()
          .filter(known -> build.classes().contains(known.getKey()) != known.getValue())
          .findFirst()
          .map(
              known ->
                  "the hand-written "
                      + known.getKey()
                      + (known.getValue() ? " is gone" : " is new"));
    }
    return Optional.empty();
  }
}
