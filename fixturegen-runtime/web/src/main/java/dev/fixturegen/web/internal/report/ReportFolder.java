package dev.fixturegen.web.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.web.internal.story.FileNames;
import dev.fixturegen.web.internal.story.Story;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The report's folder. It is whole after each use case, whichever JVMs add to it. */
public record ReportFolder(Path folder) {
  /** At {@code fixturegen.reportDirectory}, or else in {@code target/fixturegen/report}. */
  public static ReportFolder in(Settings settings) {
    return new ReportFolder(
        ProjectFolder.get()
            .resolve(settings.get("reportDirectory").orElse("target/fixturegen/report")));
  }

  /** Adds a use case in the place of its last run, and says where its page is. */
  public Path add(Story story) {
    // A file lock keeps out other JVMs, but throws at another thread of this one.
    synchronized (ReportFolder.class) {
      try (FileChannel lock =
          FileChannel.open(
              Files.createDirectories(folder).resolve(".lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        return write(story);
      } catch (IOException e) {
        throw new FixtureException("The report cannot be written to " + folder + ": " + e, e);
      }
    }
  }

  private Path write(Story story) throws IOException {
    Summary summary = Summary.of(story);
    Path home = home(story.id());
    Map<String, String> touched = new HashMap<>();
    Stream.concat(summaryIn(home).stream(), Stream.of(summary))
        .flatMap(run -> run.presses().stream())
        .forEach(press -> touched.put(press.action(), press.label()));
    for (Path screen : list(home.resolve("screens"))) {
      Files.delete(screen);
    }
    for (Map.Entry<String, byte[]> file : UseCasePages.of(story, summary).entrySet()) {
      write(home.resolve(file.getKey()), file.getValue());
    }
    for (Summary.Variation variation : summary.variations()) {
      Path page = home(variation.id()).resolve("index.html");
      if (!Files.exists(page)) {
        write(page, UseCasePages.placeholder(variation));
      }
    }
    writeOverviews(touched);
    return home.resolve("index.html");
  }

  /**
   * An action that nothing presses any more keeps its page, since the application may link to it.
   */
  private void writeOverviews(Map<String, String> touchedActions) throws IOException {
    List<Summary> useCases = new ArrayList<>();
    for (Path home : list(folder.resolve("use-cases"))) {
      summaryIn(home).ifPresent(useCases::add);
    }
    ReportIndex index = ReportIndex.of(useCases);
    Map<String, ReportIndex.Action> actions =
        index.actions().stream().collect(toMap(ReportIndex.Action::name, action -> action));
    for (Map.Entry<String, String> touched : touchedActions.entrySet()) {
      ReportIndex.Action action =
          actions.getOrDefault(
              touched.getKey(),
              new ReportIndex.Action(touched.getKey(), touched.getValue(), List.of()));
      write(
          folder.resolve("explore/" + action.name() + ".html"),
          Templates.render("explore", "../", action.label(), action));
    }
    write(folder.resolve("index.html"), Templates.render("index", "", "Use cases", index));
    for (String name : List.of("report.css", "report.js")) {
      write(folder.resolve(name), Templates.resource(name));
    }
  }

  private Path home(String id) {
    return folder.resolve("use-cases").resolve(FileNames.ofUseCase(id));
  }

  private static Optional<Summary> summaryIn(Path home) throws IOException {
    Path file = home.resolve(Summary.FILE);
    return Files.exists(file)
        ? Summary.read(new String(Files.readAllBytes(file), UTF_8))
        : Optional.empty();
  }

  private static List<Path> list(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }

  private static void write(Path file, String text) throws IOException {
    write(file, text.getBytes(UTF_8));
  }

  private static void write(Path file, byte[] content) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.write(file, content);
  }
}
