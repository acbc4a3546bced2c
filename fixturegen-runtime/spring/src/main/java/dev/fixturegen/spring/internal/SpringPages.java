package dev.fixturegen.spring.internal;

import dev.fixturegen.db.internal.page.PageListener;
import fitnesse.slim.fixtureInteraction.FixtureInteraction;

/** Gives the fixtures of a page the beans of the Spring test in which it runs. */
public final class SpringPages implements PageListener {
  @Override
  public FixtureInteraction around(FixtureInteraction usual) {
    return new InjectedFixtures(usual);
  }

  @Override
  public void pageBegins(String path, String wikiFolder) {
    // Where one transaction lasts for a whole suite, its pages are one test.
    SpringTests.current()
        .ifPresent(
            application -> {
              application.forgetCachedRows();
              if (Libraries.JPA) {
                Entities.detach();
              }
            });
  }

  @Override
  public void scenarioBegins(String title) {}

  @Override
  public void scenarioEnds() {}

  @Override
  public void pageEnds(boolean passed) {}
}
