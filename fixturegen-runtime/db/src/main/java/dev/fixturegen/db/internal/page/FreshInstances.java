package dev.fixturegen.db.internal.page;

import fitnesse.slim.SlimServer;
import fitnesse.slim.instructions.Instruction;
import fitnesse.slim.instructions.InstructionExecutor;
import fitnesse.slim.instructions.MakeInstruction;
import fitnesse.testsystems.slim.SlimClient;
import fitnesse.testsystems.slim.SlimCommunicationException;
import fitnesse.testsystems.slim.SlimVersionMismatch;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Slim keeps each fixture under its table's place on the page. Where a table's class is not found,
 * its rows would reach whatever an earlier table left there. So each place is emptied before it is
 * filled.
 */
final class FreshInstances implements SlimClient {
  private static final String EMPTYING = "fixturegenEmpty";

  private static final String NO_INSTANCE =
      SlimServer.EXCEPTION_TAG + "message:<<" + SlimServer.NO_INSTANCE + " fixture.>>";

  private final SlimClient client;
  private boolean enabled;

  FreshInstances(SlimClient client) {
    this.client = client;
  }

  /** To be called once the Slim server is known to have this runtime. */
  void enable() {
    enabled = true;
  }

  @Override
  public Map<String, Object> invokeAndGetResponse(List<Instruction> instructions)
      throws SlimCommunicationException {
    List<Instruction> all = new ArrayList<>();
    for (Instruction instruction : instructions) {
      if (enabled && instruction instanceof MakeInstruction make) {
        instanceOf(make)
            .ifPresent(
                name -> all.add(new MakeInstruction(EMPTYING, name, NoFixture.class.getName())));
      }
      all.add(instruction);
    }
    Map<String, Object> answers = client.invokeAndGetResponse(all);
    answers.remove(EMPTYING);
    answers.replaceAll(
        (id, answer) ->
            answer instanceof String text && isFromEmptyPlace(text) ? NO_INSTANCE : answer);
    return answers;
  }

  @Override
  public void start() throws IOException, SlimVersionMismatch {
    client.start();
  }

  @Override
  public void connect() throws IOException, SlimVersionMismatch {
    client.connect();
  }

  @Override
  public void bye() throws IOException {
    client.bye();
  }

  @Override
  public void kill() {
    client.kill();
  }

  /**
   * An instruction tells its parts only to what executes it. A library is added to, never replaced.
   */
  private static Optional<String> instanceOf(MakeInstruction make) {
    List<String> names = new ArrayList<>();
    make.execute(
        (InstructionExecutor)
            Proxy.newProxyInstance(
                InstructionExecutor.class.getClassLoader(),
                new Class<?>[] {InstructionExecutor.class},
                (proxy, method, arguments) -> {
                  names.add((String) arguments[0]);
                  return null;
                }));
    return names.stream().filter(name -> !name.startsWith("library")).findFirst();
  }

  /** Such a call is answered as one to a place that was never filled. */
  private static boolean isFromEmptyPlace(String answer) {
    return answer.startsWith(SlimServer.EXCEPTION_TAG)
        && answer.contains(NoFixture.class.getName());
  }
}
