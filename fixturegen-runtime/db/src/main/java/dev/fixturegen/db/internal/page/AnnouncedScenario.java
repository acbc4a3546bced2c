package dev.fixturegen.db.internal.page;

import fitnesse.slim.instructions.CallInstruction;
import fitnesse.testsystems.TestExecutionException;
import fitnesse.testsystems.slim.SlimTestContext;
import fitnesse.testsystems.slim.Table;
import fitnesse.testsystems.slim.tables.Disgracer;
import fitnesse.testsystems.slim.tables.ScenarioTable;
import fitnesse.testsystems.slim.tables.SlimAssertion;
import fitnesse.testsystems.slim.tables.SlimExpectation;
import fitnesse.testsystems.slim.tables.SlimTable;
import fitnesse.testsystems.slim.tables.SlimTableFactory;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A scenario that tells {@link PageEvents} of each call, which Slim would flatten unseen. */
final class AnnouncedScenario extends ScenarioTable {
  private AnnouncedScenario(Table table, String id, SlimTestContext context) {
    super(table, id, context);
  }

  /** Makes the factory's own tables, with these in the place of stock scenarios. */
  static final class Factory extends SlimTableFactory {
    private final SlimTableFactory tables;
    private boolean announcing;

    Factory(SlimTableFactory tables) {
      this.tables = tables;
    }

    /** To be called once the Slim server is known to listen. */
    void announceScenarios() {
      announcing = true;
    }

    @Override
    public @Nullable SlimTable makeSlimTable(Table table, String id, SlimTestContext context) {
      SlimTable made = tables.makeSlimTable(table, id, context);
      return announcing && made != null && made.getClass() == ScenarioTable.class
          ? new AnnouncedScenario(table, id, context)
          : made;
    }
  }

  @Override
  public List<SlimAssertion> call(Map<String, String> arguments, SlimTable caller, int row)
      throws TestExecutionException {
    List<SlimAssertion> assertions = new ArrayList<>();
    assertions.add(event("beginScenario", title(arguments)));
    assertions.addAll(super.call(arguments, caller, row));
    assertions.add(event("endScenario"));
    return assertions;
  }

  private SlimAssertion event(String name, Object... arguments) {
    return new SlimAssertion(
        new CallInstruction(makeInstructionTag(), PageAwareSlim.INSTANCE, name, arguments),
        SlimExpectation.NOOP_EXPECTATION);
  }

  private String title(Map<String, String> arguments) {
    UnaryOperator<String> value =
        name -> arguments.getOrDefault(Disgracer.disgraceMethodName(name.strip()), "");
    if (isParameterized()) {
      Iterator<String> names = List.of(table.getCellContents(2, 0).split(",")).iterator();
      return Pattern.compile("\\b_\\b")
          .matcher(table.getCellContents(1, 0))
          .replaceAll(
              gap -> names.hasNext() ? Matcher.quoteReplacement(value.apply(names.next())) : "");
    }
    StringJoiner title = new StringJoiner(" ");
    for (int column = 1; column < table.getColumnCountInRow(0); column++) {
      String cell = table.getCellContents(column, 0);
      title.add(column % 2 == 1 ? cell : value.apply(cell));
    }
    return title.toString();
  }
}
