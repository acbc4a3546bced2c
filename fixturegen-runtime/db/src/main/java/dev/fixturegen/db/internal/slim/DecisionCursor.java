package dev.fixturegen.db.internal.slim;

import fitnesse.testsystems.slim.tables.Disgracer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Follows Slim through a decision table, to know which cell each call serves. Slim shows the whole
 * table first, then calls each row's setters and outputs from left to right.
 */
public final class DecisionCursor {
  private final List<List<String>> rows;
  private final List<Call> inputs = new ArrayList<>();
  private final List<Call> outputs = new ArrayList<>();
  private int row;
  private int inputsDone;
  private int nextOutput;
  private @Nullable Call current;

  private record Call(int column, String name, String method) {}

  /** For a table's header and data rows; none where the fixture is not used in such a table. */
  public DecisionCursor(List<List<String>> rows) {
    this.rows = rows;
    List<String> headers = rows.isEmpty() ? List.of() : rows.get(0);
    for (int column = 0; column < headers.size(); column++) {
      String header = headers.get(column);
      if (!SlimCells.isComment(header)) {
        (SlimCells.isOutput(header) ? outputs : inputs)
            .add(new Call(column, nameIn(header), methodFor(header)));
      }
    }
    this.nextOutput = outputs.size();
  }

  /** The method that Slim calls for a header. */
  public static String methodFor(String header) {
    return Disgracer.disgraceMethodName(
        SlimCells.isOutput(header) ? header.substring(0, header.length() - 1) : "set " + header);
  }

  /** The name that the tester typed in a header. */
  public static String nameIn(String header) {
    return TypedText.recover(
            SlimCells.isOutput(header) ? header.substring(0, header.length() - 1) : header)
        .strip();
  }

  /** Moves to the next row. */
  public void beginRow() {
    row++;
    inputsDone = 0;
    nextOutput = outputs.size();
  }

  /** Moves to the row's next input, and tells whether that is the row's last call with a cell. */
  public boolean nextInput() {
    current = inputsDone < inputs.size() ? inputs.get(inputsDone) : null;
    inputsDone++;
    return inputsDone == inputs.size() && outputs.isEmpty();
  }

  /** Whether Slim found a setter for every input of the row. */
  public boolean sawAllInputs() {
    return inputsDone >= inputs.size();
  }

  /** Notes that the row's outputs come next, and tells whether it has any. */
  public boolean beginOutputs() {
    nextOutput = 0;
    return !outputs.isEmpty();
  }

  /** Moves to the output that Slim calls by this name, if one is due. */
  public boolean nextOutput(String method) {
    current = null;
    for (int i = nextOutput; i < outputs.size(); i++) {
      if (outputs.get(i).method.equalsIgnoreCase(method)) {
        current = outputs.get(i);
        nextOutput = i + 1;
        return true;
      }
    }
    return false;
  }

  /** The methods of a row's outputs, from left to right. */
  public List<String> outputMethods() {
    return outputs.stream().map(Call::method).toList();
  }

  /** The current row's cell below the first output whose name passes the test. */
  public Optional<String> outputCell(Predicate<String> test) {
    return outputs.stream()
        .filter(output -> row < rows.size() && test.test(output.name))
        .map(output -> rows.get(row).get(output.column))
        .findFirst();
  }

  /** The name in the current cell's header; empty where unknown. */
  public String name() {
    return current == null ? "" : current.name;
  }

  /** The current cell; empty where unknown. */
  public String cell() {
    return current == null || row >= rows.size() ? "" : rows.get(row).get(current.column);
  }

  /** The names in the headers that are inputs. */
  public static List<String> inputNames(List<String> headers) {
    return headers.stream()
        .filter(header -> !SlimCells.isComment(header) && !SlimCells.isOutput(header))
        .map(DecisionCursor::nameIn)
        .toList();
  }
}
