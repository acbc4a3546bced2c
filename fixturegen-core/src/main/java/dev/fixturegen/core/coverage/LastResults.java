package dev.fixturegen.core.coverage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How each page last fared, in a generated suite or in a FitNesse server, whichever ran it later.
 *
 * @param results the folder in which generated suites leave theirs
 */
public record LastResults(Path results, Path wiki) {
  private static final Pattern COUNTS =
      Pattern.compile("\\d+ right, (\\d+) wrong, \\d+ ignored, (\\d+) exceptions\\s*");
  private static final Pattern HISTORY = Pattern.compile("\\d{14}_\\d+_(\\d+)_\\d+_(\\d+)\\.xml");

  /** One run of a page, and its result page if it has one that a browser can open. */
  record Run(boolean passed, FileTime time, Optional<Path> page) {}

  Optional<Run> of(String page) throws IOException {
    List<Run> runs = new ArrayList<>();
    Path counts = results.resolve(page + ".counts");
    if (Files.exists(counts)) {
      add(
          COUNTS.matcher(Files.readString(counts)),
          counts,
          Optional.of(results.resolve(page + ".html")),
          runs);
    }
    File[] history = wiki.resolve("files/testResults").resolve(page).toFile().listFiles();
    for (File file : history == null ? new File[0] : history) {
      add(HISTORY.matcher(file.getName()), file.toPath(), Optional.empty(), runs);
    }
    return runs.stream().max(Comparator.comparing(Run::time));
  }

  private static void add(Matcher counts, Path file, Optional<Path> page, List<Run> runs)
      throws IOException {
    if (counts.matches()) {
      boolean passed = counts.group(1).equals("0") && counts.group(2).equals("0");
      runs.add(new Run(passed, Files.getLastModifiedTime(file), page));
    }
  }
}
