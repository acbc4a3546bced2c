package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;

/**
 * One cell of a table.
 *
 * @param text what Slim hands to the fixture, before it replaces symbols
 * @param position where the cell's text starts, in the file that holds it
 */
public record Cell(String text, Position position) {}
