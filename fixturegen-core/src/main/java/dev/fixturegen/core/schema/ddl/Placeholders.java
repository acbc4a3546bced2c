package dev.fixturegen.core.schema.ddl;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces Flyway's {@code ${name}} and sqlcmd's {@code $(name)}, and keeps the lines in place. */
final class Placeholders {

  private static final Pattern SETVAR =
      Pattern.compile("(?im)^\\h*:setvar\\h+(\\w+)\\h+(?:\"([^\"\\r\\n]*)\"|(\\S+))");
  private static final String DEFAULT_SCHEMA = "flyway:defaultSchema";
  private static final Pattern DEFAULT_SCHEMA_QUALIFIER =
      Pattern.compile("(?i)[\"`\\[]?\\$\\{" + DEFAULT_SCHEMA + "}[\"`\\]]?\\.");

  private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final Pattern use;
  private final String opening;

  Placeholders(Map<String, String> configured, List<String> marks) {
    this.use =
        Pattern.compile(
            Pattern.quote(marks.get(0))
                + "(\\S+?)"
                + Pattern.quote(marks.get(1))
                + "|\\$\\((\\w+)\\)");
    this.opening = marks.get(0);
    // Maven gives null for an empty element.
    configured.forEach((name, value) -> values.put(name, Objects.toString(value, "")));
  }

  /** A placeholder with no value stays, and is an error only where it is part of a name. */
  String replaceIn(String script) {
    if (script.indexOf('$') < 0 && !script.contains(opening) && !script.contains(":setvar")) {
      return script;
    }
    SETVAR
        .matcher(script)
        .results()
        .forEach(set -> values.putIfAbsent(set.group(1), either(set.group(2), set.group(3))));
    String text =
        values.containsKey(DEFAULT_SCHEMA)
            ? script
            : DEFAULT_SCHEMA_QUALIFIER.matcher(script).replaceAll("");
    return use.matcher(text)
        .replaceAll(
            found -> {
              String value =
                  values.getOrDefault(either(found.group(1), found.group(2)), found.group());
              return Matcher.quoteReplacement(value.replaceAll("\\R", " "));
            });
  }

  private static String either(@Nullable String first, @Nullable String second) {
    return Objects.requireNonNullElse(first, second);
  }
}
