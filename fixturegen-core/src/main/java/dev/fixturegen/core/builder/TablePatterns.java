package dev.fixturegen.core.builder;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses tables by patterns such as {@code sale*}, {@code acq.*} and {@code !audit_log}. */
final class TablePatterns {
  private TablePatterns() {}

  /**
   * Those that some pattern takes and none with a {@code !} leaves out. Each must match a table.
   */
  static List<Table> choose(List<String> patterns, Schema schema) {
    List<Table> known =
        schema.tables().stream().filter(table -> !table.columns().isEmpty()).toList();
    Set<QualifiedName> taken = new HashSet<>();
    Set<QualifiedName> left = new HashSet<>();
    for (String written : patterns) {
      String pattern = written.strip().replaceFirst("^!", "");
      Predicate<String> matches = glob(pattern);
      List<QualifiedName> found =
          known.stream()
              .map(Table::name)
              .filter(name -> matches.test(name.name()) || matches.test(name.toString()))
              .toList();
      if (found.isEmpty()) {
        throw new BuildException(
            "The rowBuilder '%s' matches no table.%s"
                .formatted(written, Catalog.tablesOf(schema).suggestion(pattern)));
      }
      (written.strip().startsWith("!") ? left : taken).addAll(found);
    }
    return known.stream()
        .filter(
            table ->
                (taken.isEmpty() || taken.contains(table.name())) && !left.contains(table.name()))
        .toList();
  }

  private static Predicate<String> glob(String pattern) {
    String regex = Stream.of(pattern.split("\\*+", -1)).map(Pattern::quote).collect(joining(".*"));
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
        .asMatchPredicate();
  }
}
