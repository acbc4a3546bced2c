package dev.fixturegen.core.coverage;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.wiki.PageText;
import dev.fixturegen.core.wiki.WikiReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Each leaf rule of a wiki with the test pages that cover it.
 *
 * @param entries by page, and in each page's order
 */
public record Coverage(List<Entry> entries) {
  private static final Pattern COVERS =
      Pattern.compile("(?i)(?:!note |!meta )?[\\s']*+covers'*+\\s*+:");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)\\band\\b|([^\\s,;']+?)\\.?(?![^\\s,;'])");

  /**
   * One rule.
   *
   * @param page the path of the page that states it
   * @param tests the paths of those that cover it
   */
  public record Entry(String page, Rule rule, SortedSet<String> tests) {
    public boolean isCovered() {
      return !tests.isEmpty();
    }
  }

  /** The rules of one page: all by their numbers, and the leaves with their tests. */
  private record Sheet(String page, Map<String, Rule> rules, Map<String, Entry> leaves) {
    static Sheet of(String page, Map<String, Rule> rules) {
      Map<String, Entry> leaves = new LinkedHashMap<>();
      rules.forEach((number, rule) -> leaves.put(number, new Entry(page, rule, new TreeSet<>())));
      for (String number : rules.keySet()) {
        for (String above = parentOf(number); !above.isEmpty(); above = parentOf(above)) {
          leaves.remove(above);
        }
      }
      return new Sheet(page, rules, leaves);
    }

    /** The first and last rule at the place where this number would be. */
    String rangeBeside(String number) {
      String parent =
          rules.containsKey(parentOf(number)) && !leaves.containsKey(parentOf(number))
              ? parentOf(number) + "."
              : "";
      List<String> beside =
          leaves.keySet().stream().filter(leaf -> leaf.startsWith(parent)).toList();
      return beside.get(0) + " to " + beside.get(beside.size() - 1);
    }

    String name() {
      return page.isEmpty() ? "The root page" : page;
    }
  }

  /** Reads the wiki. A test page refers to the nearest page with rules: itself or one above it. */
  public static Outcome<Coverage> of(Path wiki) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    SortedMap<String, Sheet> sheets = new TreeMap<>();
    // A page comes before those below it.
    for (PageText page : WikiReader.textsOf(wiki).reportTo(diagnostics)) {
      List<Line> lines = Line.of(page);
      Map<String, Rule> rules = Requirements.of(lines).reportTo(diagnostics);
      if (!rules.isEmpty()) {
        sheets.put(page.path(), Sheet.of(page.path(), rules));
      }
      for (Line line : lines) {
        readClaims(page, line, sheets, diagnostics);
      }
    }
    List<Entry> entries =
        sheets.values().stream().flatMap(sheet -> sheet.leaves.values().stream()).toList();
    return new Outcome<>(new Coverage(entries), diagnostics);
  }

  public int covered() {
    return (int) entries.stream().filter(Entry::isCovered).count();
  }

  /** Whether at least this percentage of the rules is covered. Without rules, none is. */
  public boolean reaches(double percentage) {
    return covered() * 100.0 >= percentage * Math.max(1, entries.size());
  }

  /** Such as {@code 9/11 (81%)}. It rounds down, so that only all rules make 100%. */
  public String summary() {
    return covered()
        + "/"
        + entries.size()
        + " ("
        + covered() * 100 / Math.max(1, entries.size())
        + "%)";
  }

  private static void readClaims(
      PageText page, Line line, Map<String, Sheet> sheets, List<Diagnostic> diagnostics) {
    Matcher covers = COVERS.matcher(line.text());
    if (!covers.lookingAt()) {
      return;
    }
    Sheet sheet = nearest(page.path(), sheets);
    if (!page.isTest()) {
      diagnostics.add(
          Diagnostic.warning(
              line.at(0),
              "This page is not a test, so it covers nothing. Move the line to a test page."));
    } else if (sheet == null) {
      diagnostics.add(
          Diagnostic.error(
              line.at(0),
              "Neither this page nor one above it has numbered rules under a Requirements heading. Add them."));
    } else {
      Matcher number = NUMBER.matcher(line.text()).region(covers.end(), line.text().length());
      while (number.find()) {
        if (number.group(1) != null) {
          claim(page.path(), number.group(1), line.at(number.start()), sheet)
              .ifPresent(diagnostics::add);
        }
      }
    }
  }

  private static Optional<Diagnostic> claim(
      String test, String number, Position position, Sheet sheet) {
    Entry entry = sheet.leaves.get(number);
    if (entry != null) {
      entry.tests.add(test);
      return Optional.empty();
    }
    List<String> parts =
        sheet.leaves.keySet().stream().filter(leaf -> leaf.startsWith(number + ".")).toList();
    return Optional.of(
        sheet.rules.containsKey(number)
            ? Diagnostic.warning(
                position,
                "Rule %s has parts, and only those count. Name any of %s."
                    .formatted(number, String.join(", ", parts)))
            : Diagnostic.error(
                position,
                "%s has no rule '%s'. Its rules run from %s."
                    .formatted(sheet.name(), number, sheet.rangeBeside(number))));
  }

  private static @Nullable Sheet nearest(String path, Map<String, Sheet> sheets) {
    Sheet own = sheets.get(path);
    return own != null || path.isEmpty() ? own : nearest(parentOf(path), sheets);
  }

  private static String parentOf(String dotted) {
    return dotted.substring(0, Math.max(0, dotted.lastIndexOf('.')));
  }
}
