package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One sheet as a test, with every name resolved.
 *
 * @param id a Java identifier that no other test of the build has
 * @param workbook its path from the spec directory
 * @param properties the header's other rows
 */
public record Spec(
    String id,
    String workbook,
    String sheet,
    String feature,
    String scenario,
    String description,
    Map<String, String> properties,
    List<Label> labels,
    List<Block> preconditions,
    List<Block> processing,
    List<Block> expected) {

  /** The version of the XML form. */
  public static final String VERSION = "1";

  /**
   * Rows under one name.
   *
   * @param name a table or, with no schema, an action's class
   */
  public record Block(QualifiedName name, String cell, List<Line> lines) {}

  /** One row of a block. Only an expected row has a verb. */
  public record Line(int number, @Nullable Verb verb, List<Entry> entries) {
    /** The row's cells, as in {@code B7:D7}. */
    public String range() {
      if (entries.isEmpty()) {
        return "B" + number;
      }
      String first = entries.get(0).cell();
      String last = entries.get(entries.size() - 1).cell();
      return first.equals(last) ? first : first + ":" + last;
    }
  }

  /**
   * One cell of a row.
   *
   * @param target the column or the setter
   * @param label the id of the label that the text is, if it is one
   */
  public record Entry(
      String target, String heading, String cell, String text, @Nullable String label) {}

  /** The cell's place as a message gives it. */
  public String place(String cell) {
    return workbook + ", sheet '" + sheet + "', " + cell;
  }

  /** The label that an entry names. */
  public Optional<Label> labelOf(Entry entry) {
    return labels.stream().filter(label -> label.id().equals(entry.label())).findFirst();
  }
}
