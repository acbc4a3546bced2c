package dev.fixturegen.db.internal.file;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.db.internal.file.Template.Line;
import dev.fixturegen.db.internal.file.Template.Part;
import dev.fixturegen.db.internal.file.Template.Slot;
import dev.fixturegen.db.internal.file.Template.Text;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.value.Literals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A file being put together from a template and a table's rows. */
public final class RecordFile {
  private final Template template;
  private final Literals literals;
  private final List<Map<String, String>> rows = new ArrayList<>();

  public RecordFile(Template template, Literals literals) {
    this.template = template;
    this.literals = literals;
  }

  /** Fails unless the cell suits every field that reads its column. */
  public void check(String column, String cell) {
    for (Slot slot : template.slots().toList()) {
      if (slot.column().map(Names::key).equals(Optional.of(Names.key(column)))) {
        render(slot, () -> slot.summed().isPresent() ? term(cell) : cell);
      }
    }
  }

  /** Adds a row, its cells by the keys of their columns' names. */
  public void add(Map<String, String> cells) {
    rows.add(cells);
  }

  public int rows() {
    return rows.size();
  }

  /** The whole file. The header and the trailer read columns from the first row. */
  public byte[] bytes() {
    List<String> records = new ArrayList<>();
    write(template.header(), 0, records);
    for (int row = 0; row < rows.size(); row++) {
      write(template.body(), row, records);
    }
    write(template.trailer(), 0, records);
    return records.stream()
        .map(record -> record + template.lineEnd())
        .collect(joining())
        .getBytes(template.encoding());
  }

  private void write(List<Line> lines, int row, List<String> records) {
    for (Line line : lines) {
      StringBuilder record = new StringBuilder();
      for (Part part : line.parts()) {
        if (part instanceof Slot slot) {
          record.append(render(slot, () -> value(slot, row, records.size() + 1)));
        } else if (part instanceof Text text) {
          record.append(encodable(text.text()));
        }
      }
      records.add(record.toString());
    }
  }

  private String value(Slot slot, int row, int counter) {
    Optional<String> summed = slot.summed().map(Names::key);
    if (summed.isPresent()) {
      return rows.stream()
          .map(cells -> FieldFormat.number(literals, cells.getOrDefault(summed.get(), "")))
          .reduce(BigDecimal.ZERO, BigDecimal::add)
          .toPlainString();
    }
    if (slot.column().isPresent()) {
      return rows.isEmpty() ? "" : rows.get(row).getOrDefault(Names.key(slot.name()), "");
    }
    return switch (Names.key(slot.name())) {
      case "counter" -> String.valueOf(counter);
      case "row" -> String.valueOf(row + 1);
      case "count" -> String.valueOf(rows.size());
      case "records" ->
          String.valueOf(
              template.header().size()
                  + rows.size() * template.body().size()
                  + template.trailer().size());
      default -> slot.name();
    };
  }

  private String term(String cell) {
    return FieldFormat.number(literals, cell).toPlainString();
  }

  private String render(Slot slot, Supplier<String> value) {
    try {
      return encodable(slot.format().render(literals, value.get()));
    } catch (FixtureException e) {
      throw new FixtureException("In the field '" + slot.name() + "', " + e.getMessage(), e);
    }
  }

  private String encodable(String text) {
    if (!template.encoding().newEncoder().canEncode(text)) {
      throw new FixtureException(
          "'%s' cannot be written in %s.".formatted(text.strip(), template.encoding()));
    }
    return text;
  }
}
