package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.Values;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which values of one key have been asked for by children, and which have been copied. */
final class KeyLedger {
  private static final String SEPARATOR = "\0,";
  private static final Pattern BETWEEN_PARTS = Pattern.compile("\0,");

  private final List<Column> columns;
  private final KeySet keys = new KeySet();
  private final BitSet copied = new BitSet();
  private int fetched;

  KeyLedger(List<Column> columns) {
    this.columns = columns;
  }

  List<Column> columns() {
    return columns;
  }

  /** Asks for the row whose key is in these fields, and tells whether that is news. */
  boolean want(@Nullable Object[] row, int[] fields) {
    int before = keys.size();
    return number(row, fields) == before;
  }

  /** Notes the row as copied, and tells whether that is news. A key with a NULL always is. */
  boolean claim(@Nullable Object[] row, int[] fields) {
    int number = number(row, fields);
    if (number < 0) {
      return true;
    }
    boolean isNew = !copied.get(number);
    copied.set(number);
    return isNew;
  }

  /** Some of the keys that are wanted, and have been neither copied nor handed out. */
  List<List<Object>> next(int most) {
    List<List<Object>> batch = new ArrayList<>();
    for (; fetched < keys.size() && batch.size() < most; fetched++) {
      if (!copied.get(fetched)) {
        String[] parts = BETWEEN_PARTS.split(keys.get(fetched), -1);
        batch.add(
            IntStream.range(0, parts.length)
                .mapToObj(i -> parse(columns.get(i), parts[i]))
                .toList());
      }
    }
    return batch;
  }

  /** The failure's own message would show the key. */
  private static Object parse(Column column, String part) {
    try {
      return Values.parse(column.type(), part.replace("\0\0", "\0"));
    } catch (FixtureException e) {
      throw new BuildException(
          "A foreign key has a value that cannot be looked up in %s %s. List the parent with a blank condition."
              .formatted(column.name(), column.type().describe()));
    }
  }

  private int number(@Nullable Object[] row, int[] fields) {
    String key = "";
    for (int i = 0; i < fields.length; i++) {
      Object value = row[fields[i]];
      if (value == null) {
        return -1;
      }
      String part = Values.format(columns.get(i).type(), value).replace("\0", "\0\0");
      key = i == 0 ? part : key + SEPARATOR + part;
    }
    return keys.add(key);
  }
}
