import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Reads the last build's reports, from the checkout's folder. With no argument it says in one line
 * what was skipped and what would run it. For CI, {@code skipped} and {@code reported} list tests
 * as {@code -Dtest} takes them, and {@code projects} lists the skipped projects under {@code it}.
 */
public final class SkippedTests {
  private static final Pattern NEED =
      Pattern.compile("(\\S+) (?:is )?(not set|not installed|(?:not )?on the PATH|absent)");

  private record Result(String name, Optional<String> whySkipped) {
    boolean wasSkipped() {
      return whySkipped.isPresent();
    }
  }

  private SkippedTests() {}

  public static void main(String[] arguments) throws Exception {
    List<Result> tests = new ArrayList<>();
    List<Result> projects = new ArrayList<>();
    for (Element module : all(parse(Path.of("pom.xml")), "module")) {
      for (Path file : reports(Path.of(module.getTextContent(), "target/surefire-reports"))) {
        all(parse(file), "testcase").forEach(test -> tests.add(test(test)));
      }
    }
    for (Path file : reports(Path.of("it/target/invoker-reports"))) {
      projects.add(project(parse(file)));
    }
    switch (arguments.length == 0 ? "" : arguments[0]) {
      case "skipped" -> list(tests.stream().filter(Result::wasSkipped));
      case "reported" -> list(tests.stream());
      case "projects" -> list(projects.stream().filter(Result::wasSkipped));
      default -> System.out.println(summary(tests, projects));
    }
  }

  private static String summary(List<Result> tests, List<Result> projects) {
    String remedies =
        Stream.concat(tests.stream(), projects.stream())
            .flatMap(result -> result.whySkipped().stream())
            .map(SkippedTests::remedy)
            .distinct()
            .sorted()
            .collect(joining(", "));
    return "Skipped %s tests and %s example projects.%s"
        .formatted(
            share(tests),
            share(projects),
            remedies.isEmpty()
                ? ""
                : " To run them: " + remedies + ". See src/site/markdown/contributing.md.");
  }

  private static String remedy(String reason) {
    Matcher need = NEED.matcher(reason);
    if (!need.find()) {
      return "see the reasons in target/surefire-reports";
    }
    return switch (need.group(2)) {
      case "not set" -> "set " + need.group(1);
      case "absent" -> "put the folder shared beside the checkout";
      default -> "install " + need.group(1);
    };
  }

  private static String share(List<Result> results) {
    return results.stream().filter(Result::wasSkipped).count() + " of " + results.size();
  }

  /**
   * A class that was skipped as a whole has a test without a name. One with parameters, such as
   * {@code CleanupTest[3]}, can only be run again whole.
   */
  private static Result test(Element test) {
    String type = test.getAttribute("classname");
    String method = test.getAttribute("name").replaceFirst("\\W.*", "");
    return new Result(
        type.contains("[") || method.isEmpty()
            ? type.replaceFirst("\\[.*", "")
            : type + "#" + method,
        all(test, "skipped").stream()
            .findFirst()
            .map(why -> why.getAttribute("message") + " " + why.getTextContent()));
  }

  /** A project's selector script says in its log why it was skipped. */
  private static Result project(Element job) throws IOException {
    String name = job.getAttribute("project").replaceFirst("[/\\\\].*", "");
    return new Result(
        name,
        job.getAttribute("result").equals("skipped")
            ? Optional.of(Files.readString(Path.of("it/target/projects", name, "build.log")))
            : Optional.empty());
  }

  private static void list(Stream<Result> results) {
    results.map(Result::name).distinct().sorted().forEach(System.out::println);
  }

  private static List<Path> reports(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files
          .filter(file -> file.getFileName().toString().matches("(TEST|BUILD)-.*\\.xml"))
          .toList();
    }
  }

  private static Element parse(Path file)
      throws IOException, SAXException, ParserConfigurationException {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
