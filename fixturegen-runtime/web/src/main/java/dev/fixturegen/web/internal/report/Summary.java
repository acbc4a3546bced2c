package dev.fixturegen.web.internal.report;

import dev.fixturegen.web.internal.story.Entry;
import dev.fixturegen.web.internal.story.FileNames;
import dev.fixturegen.web.internal.story.Kind;
import dev.fixturegen.web.internal.story.Story;
import dev.fixturegen.web.internal.story.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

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
    List<Press> presses) {
  static final String FILE = "use-case.json";
  private static final int FORMAT = 1;

  record Variation(String id, String title) {}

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
            .filter(entry -> entry.kind() == Kind.VARIATION && !entry.reference().isEmpty())
            .map(entry -> new Variation(entry.reference(), entry.phrase().subject()))
            .distinct()
            .toList(),
        entries.stream()
            .filter(Summary::isAction)
            .map(entry -> new Press(entry.phrase().subject(), entry.persona(), entry.number()))
            .toList());
  }

  /** True for a press that took place. */
  static boolean isAction(Entry entry) {
    return entry.kind() == Kind.PRESS && entry.verdict() == Verdict.PASSED;
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Empty for a file that is damaged or of another release. Running its test again mends it. */
  static Optional<Summary> read(String text) {
    try {
      JSONObject json = new JSONObject(text);
      return Optional.of(json)
          .filter(stored -> stored.getInt("format") == FORMAT)
          .map(
              stored ->
                  new Summary(
                      stored.getString("id"),
                      stored.getString("title"),
                      stored.getString("description"),
                      stored.getEnum(Verdict.class, "verdict"),
                      stored.getString("extent"),
                      rows(
                          stored.getJSONArray("variations"),
                          row -> new Variation(row.getString(0), row.getString(1))),
                      rows(
                          stored.getJSONArray("presses"),
                          row -> new Press(row.getString(0), row.getString(1), row.getInt(2)))));
    } catch (JSONException e) {
      return Optional.empty();
    }
  }

  String json() {
    return new JSONObject()
        .put("format", FORMAT)
        .put("id", id)
        .put("title", title)
        .put("description", description)
        .put("verdict", verdict)
        .put("extent", extent)
        .put(
            "variations",
            variations.stream().map(variation -> List.of(variation.id, variation.title)).toList())
        .put(
            "presses",
            presses.stream()
                .map(press -> List.<Object>of(press.label, press.persona, press.step))
                .toList())
        .toString();
  }

  String folder() {
    return FileNames.ofUseCase(id);
  }

  Badge badge() {
    return Badge.of(verdict);
  }

  private static <T> List<T> rows(JSONArray array, Function<JSONArray, T> reader) {
    return IntStream.range(0, array.length()).mapToObj(array::getJSONArray).map(reader).toList();
  }
}
