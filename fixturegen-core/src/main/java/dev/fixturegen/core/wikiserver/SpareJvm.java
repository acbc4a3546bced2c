package dev.fixturegen.core.wikiserver;

import dev.fixturegen.db.internal.page.WarmUp;
import fitnesse.testsystems.Descriptor;
import fitnesse.testsystems.TestSystem;
import fitnesse.testsystems.TestSystemFactory;
import fitnesse.testsystems.UnableToStartException;
import fitnesse.testsystems.slim.SlimCommunicationException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The JVM for the next run, which starts and reads the schema while the tester reads the last
 * result. It has loaded no fixture, so only a change in a library, a resource or the way to start
 * it outdates it.
 */
final class SpareJvm implements AutoCloseable {
  private final LongSupplier stamp;
  private CompletableFuture<@Nullable Spare> next = CompletableFuture.completedFuture(null);
  private boolean isClosed;

  private record Spare(
      TestSystemFactory factory, RecordedRequest request, long stamp, TestSystem system) {}

  /** The stamp changes with all that a JVM reads while it warms up. */
  SpareJvm(LongSupplier stamp) {
    this.stamp = stamp;
  }

  /** The spare, already started, if it is what the factory would make now. Any other is ended. */
  synchronized Optional<TestSystem> take(TestSystemFactory factory, Descriptor wanted) {
    Spare spare = next.join();
    next = CompletableFuture.completedFuture(null);
    if (spare == null) {
      return Optional.empty();
    } else if (spare.factory.equals(factory)
        && spare.request.isLike(wanted)
        && stamp.getAsLong() == spare.stamp) {
      spare.request.continueFor(wanted);
      return Optional.of(spare.system);
    }
    spare.system.kill();
    return Optional.empty();
  }

  /** Starts one for a run like this, unless there is one. */
  synchronized void prepare(TestSystemFactory factory, Descriptor last) {
    if (!isClosed && next.isDone() && next.join() == null) {
      next =
          CompletableFuture.supplyAsync(
              () -> start(factory, new RecordedRequest(last)),
              work -> new Thread(work, "fixturegen spare").start());
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    Optional.ofNullable(next.join()).ifPresent(spare -> spare.system.kill());
  }

  private @Nullable Spare start(TestSystemFactory factory, RecordedRequest request) {
    try {
      long before = stamp.getAsLong();
      TestSystem system = factory.create(request);
      if (!(system instanceof WarmUp.Capable capable)) {
        return null;
      }
      system.start();
      capable.warmUp();
      return new Spare(factory, request, before, system);
    } catch (UnableToStartException
        | SlimCommunicationException
        | RuntimeException leftForTheNextRunToReport) {
      return null;
    }
  }
}
