package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A piece of parsed markup. It depends on the text alone, so all pages that include it share it.
 */
sealed interface Node {
  default List<Node> children() {
    return List.of();
  }

  /** What was typed, and is shown as typed. */
  record Text(String text) implements Node {}

  /** A stretch of {@link Prose}, as typed. */
  record Paragraphs(String text) implements Node {}

  /** HTML of FitNesse's own, such as a line break. */
  record Html(String html) implements Node {}

  /** What stands in {@code !- -!}. It reaches the HTML unescaped and untrimmed. */
  record Literal(String html, Position position) implements Node {}

  record WikiWord(String path) implements Node {}

  /** Markup that does something to the HTML of its content, such as making it bold. */
  record Styled(List<Node> children, UnaryOperator<String> style) implements Node {}

  record Expression(List<Node> children) implements Node {}

  record Alias(List<Node> children, List<Node> target) implements Node {}

  /** A {@code !{key:value}}, which becomes a table. Its children are keys and values in turn. */
  record Hash(List<Node> children, Position position) implements Node {}

  record Help() implements Node {}

  /**
   * A table.
   *
   * @param typed its cells as typed, which is all there is to know unless some hold markup
   * @param marked the cells that do
   */
  record Table(WikiTable typed, List<Cell> marked, boolean hidden, boolean plainText)
      implements Node {}

  /** Markup that acts on the page around it, or depends on it. */
  sealed interface Directive extends Node {}

  record Define(String name, Source value) implements Directive {}

  /** A {@code !define} that takes the value of another variable. */
  record Copy(String name, String original) implements Directive {}

  /** A {@code ${name}}, whose value is parsed with the marks that count where it is used. */
  record Variable(String name, Vocabulary vocabulary, Position position) implements Directive {}

  /** An {@code !include}, whose page name may hold variables. */
  record Include(String option, String page, Position position) implements Directive {}

  record See(String page) implements Directive {}

  static Node group(List<Node> children) {
    return new Styled(children, UnaryOperator.identity());
  }
}
