package dev.fixturegen.db.internal.slim;

import fitnesse.slim.SlimSymbol;
import fitnesse.testsystems.slim.SlimTestContextImpl;
import fitnesse.testsystems.slim.tables.QueryTable;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The cells to which Slim gives a meaning of its own. */
public final class SlimCells {
  private static final Pattern COMPARISON =
      Pattern.compile(
          "\\s*(?:=~/.*/|_?\\s*!?(?:[<>]=?|~?=)\\s*-?[\\d.]+|-?[\\d.]+\\s*<=?\\s*_\\s*<=?\\s*-?[\\d.]+)\\s*");

  private SlimCells() {}

  /** Whether the header is a comment, which takes its column out of the test. */
  public static boolean isComment(String header) {
    return header.startsWith("#");
  }

  /** The places of the headers that are no comments, from this one on. */
  static List<Integer> places(List<String> header, int from) {
    return IntStream.range(from, header.size())
        .filter(i -> !isComment(header.get(i)))
        .boxed()
        .toList();
  }

  /** Whether the header of a decision table names an output. */
  public static boolean isOutput(String header) {
    return header.endsWith("?") || header.endsWith("!");
  }

  /** Whether the cell is {@code $name=}. */
  public static boolean isAssignment(String cell) {
    return cell.endsWith("=") && symbolSetBy(cell).isPresent();
  }

  /** The name in {@code $name=}. */
  public static Optional<String> symbolSetBy(String cell) {
    return Optional.ofNullable(SlimSymbol.isSymbolAssignment(cell));
  }

  /** Whether the cell uses a symbol. */
  static boolean hasSymbol(String cell) {
    return cell.indexOf('$') >= 0 && SlimSymbol.SYMBOL_PATTERN.matcher(cell).find();
  }

  /** Whether Slim takes the cell for a regular expression, a comparison or a range. */
  static boolean isComparison(String cell) {
    boolean hasOperator =
        cell.indexOf('=') >= 0 || cell.indexOf('<') >= 0 || cell.indexOf('>') >= 0;
    return hasOperator && COMPARISON.matcher(cell).matches();
  }

  /** Whether the comparison holds, as judged by FitNesse's own code. */
  static boolean holds(String comparison, String actual) {
    return isComparison(comparison)
        && new QueryTable(null, "", new SlimTestContextImpl(null)).matches(actual, comparison);
  }
}
