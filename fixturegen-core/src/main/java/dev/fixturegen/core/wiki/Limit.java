package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;

/** The bounds within which a wiki is read, so that time stays linear and memory small. */
enum Limit {
  PAGE_BYTES(8 * 1024 * 1024, "is larger than 8 MB. Split it into several pages"),
  PIECES(1_000_000, "has more than 1,000,000 cells, words and marks. Split it into several pages"),
  NESTING(50, "nests markup, includes or variables more than 50 deep. Close what is left open"),
  REREADING(
      200,
      "leaves so much markup open that it would be read more than 200 times over."
          + " Close the marks, or protect them with !-...-!"),
  EXPANSION(
      16 * 1024 * 1024, "grows past 16 MB through its includes and variables. Repeat less in them"),
  TAGS(200_000, "has a table with HTML in it and more than 200,000 tags. Split the table"),
  PAGE_DEPTH(100, "lies more than 100 pages deep. Look for links that lead in a circle"),
  PAGES(
      200_000,
      "takes the wiki past 200,000 pages. Look for symbolic links that multiply each other");

  private final int maximum;
  private final String complaint;

  Limit(int maximum, String complaint) {
    this.maximum = maximum;
    this.complaint = complaint;
  }

  int maximum() {
    return maximum;
  }

  void check(long amount, Position position) {
    if (amount > maximum) {
      throw exceededAt(position);
    }
  }

  Unreadable exceededAt(Position position) {
    return new Unreadable(position, "it " + complaint + ".");
  }
}
