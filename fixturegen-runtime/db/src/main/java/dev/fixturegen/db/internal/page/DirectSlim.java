package dev.fixturegen.db.internal.page;

import static java.util.Objects.requireNonNull;

import fitnesse.slim.JavaSlimFactory;
import fitnesse.slim.ListExecutor;
import fitnesse.slim.SlimFactory;
import fitnesse.slim.SlimServer;
import fitnesse.slim.fixtureInteraction.FixtureInteraction;
import fitnesse.slim.instructions.Instruction;
import fitnesse.slim.protocol.SlimDeserializer;
import fitnesse.slim.protocol.SlimListBuilder;
import fitnesse.slim.protocol.SlimSerializer;
import fitnesse.testsystems.Descriptor;
import fitnesse.testsystems.slim.InProcessSlimClientBuilder;
import fitnesse.testsystems.slim.SlimClient;
import fitnesse.testsystems.slim.SlimCommandRunningClient;
import fitnesse.testsystems.slim.SlimCommunicationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * A Slim server in this JVM that is called directly. FitNesse's own is reached through a pipe of
 * one kilobyte, in which a long table spends most of its time.
 */
public final class DirectSlim implements SlimClient {
  /** A descriptor asks for such a server by giving this variable the name of a {@link Mode}. */
  public static final String VARIABLE = "fixturegen.slim.direct";

  private static final double PROTOCOL = 0.5;

  private final ListExecutor server;
  private final @Nullable ExecutorService thread;

  /** Where fixtures are called. */
  public enum Mode {
    /** On one thread, whichever thread asks for a page. */
    OWN_THREAD,
    /** Where they see what a JUnit extension has bound to the test, such as a transaction. */
    CALLERS_THREAD
  }

  private DirectSlim(ListExecutor server, @Nullable ExecutorService thread) {
    this.server = server;
    this.thread = thread;
  }

  /** Reads a wiki's Slim flags as FitNesse does. */
  static final class Builder extends InProcessSlimClientBuilder {
    private final ClassLoader loader;
    private final boolean hasOwnThread;
    private @Nullable SlimFactory factory;

    Builder(Descriptor wanted, ClassLoader loader) {
      super(wanted, loader);
      this.loader = loader;
      this.hasOwnThread = Mode.valueOf(wanted.getVariable(VARIABLE)) == Mode.OWN_THREAD;
    }

    @Override
    protected SlimServer createSlimServer(
        FixtureInteraction interaction, Integer timeout, boolean verbose) {
      // A timeout would move the calls to yet another thread.
      factory =
          JavaSlimFactory.createJavaSlimFactory(
              interaction, hasOwnThread ? timeout : null, verbose);
      return factory.getSlimServer();
    }

    @Override
    public SlimClient build() {
      super.build();
      return new DirectSlim(
          requireNonNull(factory).getListExecutor(),
          hasOwnThread ? Executors.newSingleThreadExecutor(this::newThread) : null);
    }

    private Thread newThread(Runnable work) {
      Thread thread = new Thread(work, "Slim");
      thread.setContextClassLoader(loader);
      return thread;
    }
  }

  /** Whether the running fixture was called in {@link Mode#CALLERS_THREAD}. */
  static boolean isOnCallersThread() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame -> frame.getClassName().equals(PageAwareSlim.class.getName())));
  }

  @Override
  public Map<String, Object> invokeAndGetResponse(List<Instruction> instructions)
      throws SlimCommunicationException {
    List<Object> statements = asSent(new SlimListBuilder(PROTOCOL).toList(instructions));
    try {
      return SlimCommandRunningClient.resultToMap(
          asSent(
              thread == null
                  ? server.execute(statements)
                  : thread.submit(() -> server.execute(statements)).get()));
    } catch (ExecutionException | RejectedExecutionException e) {
      throw new SlimCommunicationException("The Slim server has stopped", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SlimCommunicationException("The page was interrupted", e);
    }
  }

  @Override
  public void start() {}

  @Override
  public void connect() {}

  @Override
  public void bye() {
    kill();
  }

  @Override
  public void kill() {
    if (thread != null) {
      thread.shutdownNow();
    }
  }

  /** The protocol turns every value into text or a list, and both ends count on that. */
  private static List<Object> asSent(List<?> values) {
    List<Object> sent = new ArrayList<>(values.size());
    for (Object value : values) {
      sent.add(value instanceof List<?> list ? asSent(list) : asSent(String.valueOf(value)));
    }
    return sent;
  }

  /** A fixture may answer with a list that it has serialised itself. */
  private static Object asSent(String text) {
    return text.startsWith("[0")
        ? SlimDeserializer.deserialize(SlimSerializer.serialize(List.of(text))).get(0)
        : text;
  }
}
