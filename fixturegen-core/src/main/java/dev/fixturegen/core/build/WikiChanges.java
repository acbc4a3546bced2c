package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.WikiState;
import dev.fixturegen.core.wiki.WikiFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * How a wiki and what it depends on differ from the last build.
 *
 * @param edited the text files of the pages that were edited
 * @param isWide whether anything but those pages changed
 * @param reason words for the log, unless nothing changed
 */
record WikiChanges(Set<Path> edited, boolean isWide, Optional<String> reason) {
  static WikiChanges since(WikiState before, WikiContents files, Build build) throws IOException {
    Optional<String> wide = wideChange(before, files, build);
    if (wide.isPresent()) {
      return new WikiChanges(Set.of(), true, wide);
    }
    SortedSet<Path> edited = new TreeSet<>();
    files
        .checksums()
        .forEach(
            (file, checksum) -> {
              if (!checksum.equals(before.files().get(file))) {
                edited.add(WikiFiles.textOf(file));
              }
            });
    if (edited.isEmpty()) {
      return new WikiChanges(edited, false, Optional.empty());
    }
    String others = edited.size() > 1 ? " and " + (edited.size() - 1) + " more" : "";
    return new WikiChanges(edited, false, Optional.of(edited.first() + others + " changed"));
  }

  /** Whether only the edited pages themselves can have changed. */
  boolean isLocal(Set<Path> sharedFiles) {
    return !isWide && Collections.disjoint(sharedFiles, edited);
  }

  private static Optional<String> wideChange(WikiState before, WikiContents files, Build build)
      throws IOException {
    if (!files.consistsOf(before.files().keySet())) {
      return Optional.of("pages were added or removed");
    } else if (before.usesSchema() && build.schema().hasChanged()) {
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
