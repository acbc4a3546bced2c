package dev.fixturegen.web.internal.run;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.SlimFailure;
import dev.fixturegen.rows.internal.name.Names;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A wiki page or a JUnit test.
 *
 * @param id what the replay goal takes as its page
 * @param siblings the tests beside it, which may be its variations
 */
public record TestCase(String id, String title, boolean isWiki, Supplier<List<Sibling>> siblings) {
  /**
   * Another test of the same suite or class.
   *
   * @param names each name by which a variation step may call it, its title first
   * @param unfinished true if it is marked so; asked of variations only, since it takes time
   */
  public record Sibling(String id, List<String> names, BooleanSupplier unfinished) {}

  /** {@code VoterChangesVoteTest} becomes {@code Voter changes vote}. */
  public static String titleOf(String name) {
    String words = Names.spoken(name).replaceAll("^test | test$", "");
    return words.isEmpty()
        ? name
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** Ends the test as a failure. */
  void stop(String message, @Nullable Throwable cause) {
    if (isWiki) {
      throw new StopTest(message);
    }
    throw new AssertionError(message, cause);
  }

  /** Slim skips the rest of a page after any exception whose class has this name. */
  private static final class StopTest extends RuntimeException {
    StopTest(String message) {
      super(new SlimFailure(new FixtureException(message)).getMessage());
    }
  }
}
