package dev.fixturegen.db.internal.page;

import fitnesse.slim.fixtureInteraction.FixtureInteraction;

/**
 * Hears in the Slim server how a page goes. Other runtime modules provide one through {@link
 * java.util.ServiceLoader}.
 */
public interface PageListener {
  /** The interaction through which Slim is to make and call fixtures, given the one that it has. */
  default FixtureInteraction around(FixtureInteraction usual) {
    return usual;
  }

  /** Before the first table. The wiki's root folder is empty where pages are not files. */
  void pageBegins(String path, String wikiFolder);

  /** Before a scenario's first row. The title is its name with the arguments in their places. */
  void scenarioBegins(String title);

  /** After a scenario's last row, unless the test was stopped in it. */
  void scenarioEnds();

  /**
   * After the last table, and before the cleanup. A {@link
   * dev.fixturegen.rows.internal.FixtureException} fails the page.
   */
  void pageEnds(boolean passed);
}
