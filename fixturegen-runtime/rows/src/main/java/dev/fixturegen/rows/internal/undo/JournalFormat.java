package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.json.Json;
import dev.fixturegen.rows.internal.json.JsonObject;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a journal, each one JSON object. The first has the format's version. The others are
 * a step's {@code changes}, the number of a step that is {@code undone}, a table's {@code keys}, or
 * the {@code picture} of rows that work in hand may change.
 */
final class JournalFormat {
  static final int VERSION = 1;

  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private JournalFormat() {}

  static String header(String test) {
    return line("formatVersion", VERSION, "test", test);
  }

  static String changes(int step, List<RowChange> changes) {
    return line("step", step, "changes", changes.stream().map(JournalFormat::change).toList());
  }

  static String picture(int step, List<RowImage> rows) {
    return line(
        "step",
        step,
        "picture",
        rows.stream().map(row -> change(new RowChange(row, row, 0))).toList());
  }

  static String undone(int step) {
    return line("step", step, "undone", true);
  }

  static String keys(Table table, KeySnapshot snapshot) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * snapshot.size());
    bytes.asLongBuffer().put(snapshot.entries());
    return line(
        "schema",
        table.name().schema(),
        "table",
        table.name().name(),
        "keys",
        Base64.getEncoder().encodeToString(bytes.array()));
  }

  static KeySnapshot keys(Table table, JsonObject line) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(line.text("keys")));
    long[] entries = new long[bytes.remaining() / Long.BYTES];
    bytes.asLongBuffer().get(entries);
    return new KeySnapshot(table, entries);
  }

  static Table table(Schema schema, JsonObject json) {
    QualifiedName name = new QualifiedName(json.text("schema"), json.text("table"));
    return schema
        .table(name)
        .orElseThrow(() -> new IllegalArgumentException("this project's schema has no " + name));
  }

  static RowChange change(Schema schema, JsonObject json) {
    Table table = table(schema, json);
    return new RowChange(
        image(table, json, "before"),
        image(table, json, "after"),
        json.smallNumber("twins"),
        json.smallNumber("fingerprint"));
  }

  private static Map<String, Object> change(RowChange change) {
    QualifiedName table = change.table().name();
    Map<String, Object> json =
        members(
            "schema",
            table.schema(),
            "table",
            table.name(),
            "twins",
            change.twins(),
            "fingerprint",
            change.fingerprint());
    Optional.ofNullable(change.before()).ifPresent(row -> json.put("before", cells(row)));
    Optional.ofNullable(change.after()).ifPresent(row -> json.put("after", cells(row)));
    return json;
  }

  /** A cell that is left out is NULL. */
  private static Map<String, Object> cells(RowImage row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    row.cells()
        .forEach(
            (name, cell) -> Optional.ofNullable(cell).ifPresent(text -> cells.put(name, text)));
    return cells;
  }

  private static @Nullable RowImage image(Table table, JsonObject change, String member) {
    if (!change.has(member)) {
      return null;
    }
    JsonObject json = change.object(member);
    Map<String, @Nullable String> cells = new LinkedHashMap<>();
    table.columns().forEach(column -> cells.put(column.name(), json.textOrNull(column.name())));
    json.names().forEach(table::column);
    return new RowImage(table, cells);
  }

  /** UTF-8 cannot hold half of a surrogate pair, and a column can. */
  private static String line(Object... members) {
    return LONE_SURROGATE
            .matcher(Json.write(members(members)))
            .replaceAll(half -> "\\\\u" + HexFormat.of().toHexDigits(half.group().charAt(0)))
        + "\n";
  }

  private static Map<String, Object> members(Object... namesAndValues) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      members.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return members;
  }
}
