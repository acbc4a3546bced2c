package dev.fixturegen.web.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.web.internal.story.Entry;
import dev.fixturegen.web.internal.story.EntryKind;
import dev.fixturegen.web.internal.story.FileNames;
import dev.fixturegen.web.internal.story.Group;
import dev.fixturegen.web.internal.story.Phrase;
import dev.fixturegen.web.internal.story.Screen;
import dev.fixturegen.web.internal.story.Story;
import dev.fixturegen.web.internal.story.Verdict;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An entry as the templates show it.
 *
 * @param order its place in the story, by which the viewer steps through the screens
 */
record ReportLine(Story story, Entry entry, int order, String screenFile) {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.ENGLISH);

  /** Steps that saw the same share a screen's file. */
  static List<ReportLine> allOf(Story story) {
    List<ReportLine> lines = new ArrayList<>();
    for (Entry entry : story.entries()) {
      Screen screen = entry.screen();
      String file =
          screen == null
              ? ""
              : "screens/" + FileNames.ofContent(screen.html().getBytes(UTF_8)) + ".html";
      lines.add(new ReportLine(story, entry, lines.size() + 1, file));
    }
    return lines;
  }

  int number() {
    return entry.number();
  }

  String anchor() {
    return entry.isStep() ? "step-" + entry.number() : "event-" + order;
  }

  String style() {
    return (entry.kind() + " " + entry.verdict()).toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Phrase phrase() {
    return entry.phrase();
  }

  String moment() {
    return MOMENT.format(entry.time());
  }

  String groups() {
    return entry.groups().stream().map(Group::title).collect(joining(" › "));
  }

  long millis() {
    return entry.took().toMillis();
  }

  /** Null for a step that passed. */
  @Nullable Badge problem() {
    return entry.verdict() == Verdict.PASSED ? null : Badge.of(entry.verdict());
  }

  /** The symbol that it earns in the swim lanes, if any. */
  String icon() {
    return switch (entry.kind()) {
      case PRESS -> "press";
      case ENTER -> "enter";
      case MAIL, EMAIL -> "mail";
      case REMARK -> "remark";
      case CAPTURE, LAST_SCREEN -> "screen";
      case VARIATION -> "variation";
      default -> entry.verdict() == Verdict.PASSED ? "" : "screen";
    };
  }

  boolean opens() {
    return !screenFile.isEmpty() && !icon().isEmpty();
  }

  /** Where its subject leads: to a variation, or to the use cases that share a press. */
  String link() {
    if (entry.kind() == EntryKind.VARIATION && !entry.reference().isEmpty()) {
      return "../" + FileNames.ofUseCase(entry.reference()) + "/index.html";
    }
    return Summary.isAction(entry)
        ? "../../explore/" + FileNames.ofAction(phrase().subject()) + ".html"
        : "";
  }

  String replay() {
    String page = "-Dfixturegen.page=" + story.id();
    String quoted = page.matches("[\\w.=#:-]+") ? page : "'" + page + "'";
    return entry.isStep()
        ? "mvn fixturegen:replay " + quoted + " -Dfixturegen.step=" + entry.number()
        : "";
  }
}
