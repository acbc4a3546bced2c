package dev.fixturegen.core.coverage;

import dev.fixturegen.core.diagnostic.Position;

/**
 * A numbered requirement.
 *
 * @param number such as {@code 6.1}
 */
public record Rule(String number, String text, Position position) {}
