package dev.fixturegen.core.build;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/** Runs steps in order on one other thread, and makes the caller wait once it is far ahead. */
final class Pipeline implements AutoCloseable {
  /** In table rows, which are what takes memory. */
  private static final int CAPACITY = 50_000;

  /** Waking a thread costs as much as a small step. */
  private static final int BATCH = 1_000;

  private final List<Runnable> batch = new ArrayList<>();
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final Semaphore room = new Semaphore(CAPACITY);
  private CompletableFuture<?> last = CompletableFuture.completedFuture(true);
  private int batchWeight;

  /** The step is left out if one before it has failed. */
  void add(int weight, Runnable step) {
    batch.add(step);
    batchWeight += weight;
    if (batchWeight >= BATCH) {
      handOver();
    }
  }

  /** Waits for all steps, and throws what the first failing one threw. */
  void finish() {
    handOver();
    try {
      last.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  @Override
  public void close() {
    thread.shutdown();
  }

  private void handOver() {
    List<Runnable> steps = List.copyOf(batch);
    int permits = Math.min(batchWeight, CAPACITY);
    batch.clear();
    batchWeight = 0;
    room.acquireUninterruptibly(permits);
    last =
        last.thenRunAsync(() -> steps.forEach(Runnable::run), thread)
            .whenComplete((result, failure) -> room.release(permits));
  }
}
