package dev.fixturegen.web.internal.story;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * One run of a use case.
 *
 * @param id the page's path, or the test's class and method
 * @param personas in the order of their columns
 * @param assets the style sheets and pictures that its screens refer to, by file name
 */
public record Story(
    String id,
    String title,
    String description,
    String browser,
    List<String> personas,
    List<Entry> entries,
    Map<String, byte[]> assets) {

  /** The worst of its entries. */
  public Verdict verdict() {
    return entries.stream()
        .map(Entry::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.PASSED);
  }
}
