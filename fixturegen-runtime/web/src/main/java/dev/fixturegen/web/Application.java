package dev.fixturegen.web;

import java.time.Instant;
import java.util.Optional;

/**
 * What only the application's own test code can do. Name the class in {@code
 * META-INF/services/dev.fixturegen.web.Application}, or hand it to {@link Simulation#use}.
 *
 * <pre>{@code
 * public class ShopHooks implements Application {
 *   public void signIn(Browser browser, String persona) {
 *     browser.open("/sign-in").enterInto(persona, "Name").press("Sign in");
 *   }
 * }
 * }</pre>
 */
public interface Application {
  /** Signs a persona in. It is called at their first login in each test, with no cookies. */
  default void signIn(Browser browser, String persona) {}

  /**
   * Hears the simulated time, at a test's first step and after each advance. It can pass the time
   * to an application in another JVM, and run the jobs that have fallen due.
   */
  default void clockSet(Instant now) {}

  /**
   * The persona whose mail goes to an address. Where this is empty, {@code ann@acme.test} and
   * {@code ann.lee@acme.test} belong to a persona called Ann or Ann Lee.
   */
  default Optional<String> personaOf(String address) {
    return Optional.empty();
  }
}
