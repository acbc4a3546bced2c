package dev.fixturegen.web.internal.report;

import dev.fixturegen.rows.internal.json.Json;
import dev.fixturegen.rows.internal.json.JsonObject;
import dev.fixturegen.web.internal.story.Entry;
import dev.fixturegen.web.internal.story.EntryKind;
import dev.fixturegen.web.internal.story.FileNames;
import dev.fixturegen.web.internal.story.Story;
import dev.fixturegen.web.internal.story.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the index and the explore pages need of a use case. It is stored beside the use case, since
 * other JVMs and later runs add to the same report.
 *
 * @param extent its personas, steps and days, in words
 */
record Summary(
    String id,
    String title,
    String description,
    Verdict verdict,
    String extent,
    List<Variation> variations,
    List<Press> presses,
    @Nullable Failure failure) {
  static final String FILE = "use-case.json";
  private static final int FORMAT = 1;

  record Variation(String id, String title) {}

  /**
   * The first thing that failed.
   *
   * @param step its number, or 0 for what is no step
   * @param screen the file of its screen, or of the last one before it; empty where there is none
   */
  record Failure(int step, String anchor, String says, String message, String screen) {
    static @Nullable Failure among(List<ReportLine> lines) {
      String screen = "";
      for (ReportLine line : lines) {
        screen = line.screenFile().isEmpty() ? screen : line.screenFile();
        Entry entry = line.entry();
        if (entry.verdict() == Verdict.FAILED) {
          return new Failure(
              line.number(),
              line.anchor(),
              (entry.persona().isEmpty() ? "" : entry.persona() + ": ") + entry.phrase(),
              entry.message(),
              screen);
        }
      }
      return null;
    }

    static Failure read(JsonObject stored) {
      return new Failure(
          stored.smallNumber("step"),
          stored.text("anchor"),
          stored.text("says"),
          stored.text("message"),
          stored.text("screen"));
    }

    Map<String, Object> members() {
      return new TreeMap<>(
          Map.of(
              "step", step, "anchor", anchor, "says", says, "message", message, "screen", screen));
    }
  }

  record Press(String label, String persona, int step) {
    String action() {
      return FileNames.ofAction(label);
    }
  }

  static Summary of(Story story) {
    List<Entry> entries = story.entries();
    long days = entries.isEmpty() ? 1 : Lanes.day(story, entries.get(entries.size() - 1).time());
    return new Summary(
        story.id(),
        story.title(),
        story.description(),
        story.verdict(),
        String.join(
            " · ",
            String.join(", ", story.personas()),
            counted(entries.stream().filter(Entry::isStep).count(), "step"),
            counted(days, "day")),
        entries.stream()
            .filter(entry -> entry.kind() == EntryKind.VARIATION && !entry.reference().isEmpty())
            .map(entry -> new Variation(entry.reference(), entry.phrase().subject()))
            .distinct()
            .toList(),
        entries.stream()
            .filter(Summary::isAction)
            .map(entry -> new Press(entry.phrase().subject(), entry.persona(), entry.number()))
            .toList(),
        Failure.among(ReportLine.allOf(story)));
  }

  /** True for a press that took place. */
  static boolean isAction(Entry entry) {
    return entry.kind() == EntryKind.PRESS && entry.verdict() == Verdict.PASSED;
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Empty for a file that is damaged or of another release. Running its test again mends it. */
  static Optional<Summary> read(String text) {
    try {
      return Optional.of(JsonObject.read(text))
          .filter(stored -> stored.number("format") == FORMAT)
          .map(
              stored ->
                  new Summary(
                      stored.text("id"),
                      stored.text("title"),
                      stored.text("description"),
                      stored.constant("verdict", Verdict.class),
                      stored.text("extent"),
                      stored.rows(
                          "variations",
                          List.of("id", "title"),
                          row -> new Variation(row.text("id"), row.text("title"))),
                      stored.rows(
                          "presses",
                          List.of("label", "persona", "step"),
                          row ->
                              new Press(
                                  row.text("label"), row.text("persona"), row.smallNumber("step"))),
                      stored.has("failure") ? Failure.read(stored.object("failure")) : null));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  String json() {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("format", FORMAT);
    members.put("id", id);
    members.put("title", title);
    members.put("description", description);
    members.put("verdict", verdict.name());
    members.put("extent", extent);
    members.put(
        "variations",
        variations.stream().map(variation -> List.of(variation.id, variation.title)).toList());
    members.put(
        "presses",
        presses.stream()
            .map(press -> List.<Object>of(press.label, press.persona, press.step))
            .toList());
    if (failure != null) {
      members.put("failure", failure.members());
    }
    return Json.write(members);
  }

  String folder() {
    return FileNames.ofUseCase(id);
  }

  Badge badge() {
    return Badge.of(verdict);
  }
}
