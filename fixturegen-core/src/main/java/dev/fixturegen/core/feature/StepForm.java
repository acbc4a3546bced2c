package dev.fixturegen.core.feature;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rows.internal.name.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The steps that a feature can have. The first that fits is meant. */
enum StepForm {
  COLLECTION("the following $Things", "the following \\$\\s*(\\w+)\\s*:?"),
  CHAIN("scenario \"<name>\" with [1]", "scenario (QUOTED)(?: with \\[\\s*(\\d{1,9})\\s*])?"),
  CALL(
      "<actor> calls <name> using <verb> on <uri> with <body>",
      "(.+?) calls (WORD) using (WORD) on (WORD)(?: with (.+))?"),
  NOT_CONTAIN("$Things must not contain <item>", "\\$\\s*(\\w+) must not contain (.+)"),
  CONTAIN("$Things must contain $patch(<item>, <patch>)", "\\$\\s*(\\w+) must contain (.+)"),
  STATUS("status code must be <status>", "(?:the )?status code must be (.+)"),
  LOCATION("location must have <uri>", "(?:the )?location must have (.+)"),
  LINK("'<rel>' link must be <uri>", "(QUOTED) link must be (.+)"),
  FIELD("'<field>' must be <value>", "(QUOTED) must be (.+)"),
  SHOULD("<name> should be '<expression>'", "(QUOTED) should be (.+)"),
  GUARD("'<field>' is <value>", "(QUOTED) is (.+)");

  /** Only these tell our features from those written for Cucumber. */
  private static final Pattern OURS =
      Pattern.compile(
          "(?im)^[^#|\\n]{0,200}?\\b(?:the +following +\\$ *\\p{L}|scenario +[\"'].* with +\\["
              + "|using +[\"']?(?:GET|POST|PUT|PATCH|DELETE|<[^>]+>)[\"']? +on +[\"']?[/<])");

  private final String shown;
  private final String regex;

  /** A step in one form, with its arguments. An absent one is empty. */
  record Match(StepForm form, List<String> arguments) {
    String get(int index) {
      return arguments.get(index);
    }
  }

  StepForm(String shown, String syntax) {
    this.shown = shown;
    this.regex =
        syntax
            .replace("WORD", "QUOTED|\\S+")
            .replace("QUOTED", "'[^']*'|\"[^\"]*\"|<[^<>]+>")
            .replace(" ", "\\s++");
  }

  /** Whether the text of a feature file has any step that only we know. */
  static boolean isUsedIn(String text) {
    return OURS.matcher(text).find();
  }

  /** The step's form, which must be one of these, or a failure that offers the nearest. */
  static Match of(String step, Set<StepForm> allowed) {
    for (StepForm form : allowed) {
      Matcher parts = Pattern.compile(form.regex, Pattern.CASE_INSENSITIVE).matcher(step);
      if (parts.matches()) {
        return new Match(
            form,
            IntStream.rangeClosed(1, parts.groupCount())
                .mapToObj(group -> Objects.toString(parts.group(group), ""))
                .toList());
      }
    }
    Map<String, StepForm> byWords = new LinkedHashMap<>();
    String opening = step.replaceFirst("(?s) .*", " ");
    List<StepForm> openingAlike =
        allowed.stream().filter(form -> form.shown.startsWith(opening)).toList();
    (openingAlike.isEmpty() ? allowed : openingAlike)
        .forEach(form -> byWords.put(fixedWords(form.shown), form));
    StepForm nearest = byWords.get(Names.nearest(fixedWords(step), byWords.keySet()).orElseThrow());
    throw new FeatureException(
        "This step is unknown here. The nearest valid form is: " + requireNonNull(nearest).shown);
  }

  private static String fixedWords(String step) {
    return step.replaceAll("'[^']*'|\"[^\"]*\"|<[^>]*>|\\$\\w+(?:\\(.*)?|/\\S*|\\d+", "");
  }
}
