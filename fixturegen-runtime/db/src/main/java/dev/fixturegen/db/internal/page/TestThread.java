package dev.fixturegen.db.internal.page;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.FixtureException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Gives pages their {@code suiteBaseClass} where FitNesse runs them and not JUnit. This thread has
 * JUnit run a generated subclass, whose one test is repeated for each page. Slim's thread sends it
 * all work, and waits, so only one of the two is ever awake.
 */
public final class TestThread extends Thread {
  /** The generated class's test. */
  public static final String METHOD = "servedPage";

  private final String testClass;
  private final BlockingQueue<Object> requests = new LinkedBlockingQueue<>();
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private final List<Throwable> failures = new ArrayList<>();
  private boolean isStopped;
  private Arrival place = new Arrival(false, List.of());

  interface Work<T> {
    T run() throws Throwable;
  }

  private enum Order {
    GO_ON,
    STOP
  }

  /** Where JUnit has come to rest, and what failed on its way there. */
  private record Arrival(boolean isInTest, List<Throwable> failures) {}

  TestThread(String baseClass) {
    super("fixturegen pages");
    this.testClass = classFor(baseClass);
    setDaemon(true);
  }

  /** The full name of the generated class. It matches no pattern of Surefire's or Failsafe's. */
  public static String classFor(String baseClass) {
    return baseClass.replaceFirst("[^.]+$", "Served$0Pages");
  }

  /** Lets JUnit go on until it is inside the test, or else between two. */
  void moveTo(boolean insideTest) {
    if (getState() == State.NEW) {
      start();
      arrive();
    }
    if (place.isInTest != insideTest) {
      send(Order.GO_ON);
    }
    if (place.isInTest != insideTest) {
      throw new FixtureException("The suiteBaseClass is disabled, or has failed before.");
    }
  }

  boolean isInTest() {
    return place.isInTest;
  }

  /** Lets JUnit finish the class. */
  void finish() {
    if (isAlive()) {
      try {
        moveTo(false);
      } finally {
        send(Order.STOP);
      }
    }
  }

  /** Does the work on this thread, and throws what it throws. */
  <T> T call(Work<T> work) throws Throwable {
    CompletableFuture<T> result = new CompletableFuture<>();
    Runnable task =
        () -> {
          try {
            result.complete(work.run());
          } catch (Throwable e) {
            result.completeExceptionally(new CompletionException(e));
          }
        };
    requests.add(task);
    try {
      return result.get();
    } catch (ExecutionException e) {
      throw requireNonNull(e.getCause());
    }
  }

  @Override
  public void run() {
    try {
      JUnitLauncher.run(testClass, METHOD, failures::add);
    } catch (RuntimeException e) {
      failures.add(e);
    } catch (LinkageError e) {
      failures.add(
          new FixtureException(
              "Pages need junit-jupiter and junit-platform-launcher on their classpath: " + e));
    }
    boolean isWanted = !isStopped;
    while (isWanted) {
      isWanted = serve(false);
    }
    arrivals.add(new Arrival(false, List.copyOf(failures)));
  }

  /** Does Slim's work until JUnit is to go on. False if it is to stop, as no page is left. */
  public boolean serve(boolean isInTest) {
    arrivals.add(new Arrival(isInTest, List.copyOf(failures)));
    failures.clear();
    Object request = take(requests);
    while (request instanceof Runnable task) {
      task.run();
      request = take(requests);
    }
    isStopped = request == Order.STOP;
    return !isStopped;
  }

  private void send(Order order) {
    requests.add(order);
    arrive();
  }

  private void arrive() {
    place = take(arrivals);
    if (!place.failures.isEmpty()) {
      Throwable failure = place.failures.get(0);
      Throwable root = rootOf(failure);
      Logger.getLogger(TestThread.class.getName())
          .log(Level.SEVERE, testClass + " failed", failure);
      throw new FixtureException(
          "The suiteBaseClass failed: "
              + (root instanceof FixtureException ? root.getMessage() : root),
          failure);
    }
  }

  private static Throwable rootOf(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(100)
        .reduce(failure, (outer, inner) -> inner);
  }

  private static <T> T take(BlockingQueue<T> queue) {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private static FixtureException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new FixtureException("The page was interrupted.", cause);
  }
}
