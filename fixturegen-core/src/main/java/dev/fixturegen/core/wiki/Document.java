package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import java.util.List;

/**
 * Parsed markup.
 *
 * @param directives in the order in which FitNesse acts on them. It acts while it parses, so this
 *     also holds those that it met in a reading which it then gave up.
 * @param pieces how many cells, words and marks it has
 */
record Document(
    List<Node> nodes, List<Node.Directive> directives, List<Diagnostic> warnings, int pieces) {}
