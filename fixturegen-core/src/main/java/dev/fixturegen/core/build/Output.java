package dev.fixturegen.core.build;

import dev.fixturegen.core.build.BuildState.Made;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.spec.GeneratedFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files that this build has made anew, held until it is known to have no error. */
final class Output {
  private final Folders folders;
  private final SortedMap<Path, String> texts = new TreeMap<>();

  Output(Folders folders) {
    this.folders = folders;
  }

  Made add(Outcome<List<GeneratedFile>> outcome) {
    List<Path> files = new ArrayList<>();
    for (GeneratedFile file : outcome.value()) {
      Path path = folders.of(file);
      texts.put(path, file.text());
      files.add(path);
    }
    return new Made(files, outcome.diagnostics());
  }

  SortedMap<Path, String> texts() {
    return texts;
  }
}
