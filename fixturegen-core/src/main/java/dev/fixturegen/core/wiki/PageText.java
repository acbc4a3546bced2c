package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;

/**
 * A page as it was typed, without its front matter.
 *
 * @param path dotted, and empty for the root
 * @param start where the text starts in its file
 */
public record PageText(String path, boolean isTest, String text, Position start) {}
