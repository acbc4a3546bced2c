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
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Slim server with no thread of its own, so that fixtures see what a JUnit extension has bound to
 * the test's thread, such as a transaction.
 */
public final class CallersThreadSlim implements SlimClient {
  /** A descriptor that gives this variable a value asks for such a server. */
  public static final String VARIABLE = "fixturegen.slim.callersThread";

  private static final double PROTOCOL = 0.5;

  private final ListExecutor executor;

  private CallersThreadSlim(ListExecutor executor) {
    this.executor = executor;
  }

  /** Reads a wiki's Slim flags as FitNesse does, but for a timeout, which would need a thread. */
  static final class Builder extends InProcessSlimClientBuilder {
    private @Nullable SlimFactory factory;

    Builder(Descriptor wanted, ClassLoader loader) {
      super(wanted, loader);
    }

    @Override
    protected SlimServer createSlimServer(
        FixtureInteraction interaction, Integer timeout, boolean verbose) {
      factory = JavaSlimFactory.createJavaSlimFactory(interaction, null, verbose);
      return factory.getSlimServer();
    }

    @Override
    public SlimClient build() {
      super.build();
      return new CallersThreadSlim(requireNonNull(factory).getListExecutor());
    }
  }

  /** Whether the running fixture was called by such a server. */
  static boolean isCalling() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .skip(1)
                    .anyMatch(
                        frame -> frame.getClassName().equals(CallersThreadSlim.class.getName())));
  }

  @Override
  public Map<String, Object> invokeAndGetResponse(List<Instruction> instructions) {
    List<Object> statements = asSent(new SlimListBuilder(PROTOCOL).toList(instructions));
    return SlimCommandRunningClient.resultToMap(asSent(executor.execute(statements)));
  }

  @Override
  public void start() {}

  @Override
  public void connect() {}

  @Override
  public void bye() {}

  @Override
  public void kill() {}

  /** The protocol turns every value into text or a list, and both ends count on that. */
  private static List<Object> asSent(List<Object> values) {
    return SlimDeserializer.deserialize(SlimSerializer.serialize(values));
  }
}
