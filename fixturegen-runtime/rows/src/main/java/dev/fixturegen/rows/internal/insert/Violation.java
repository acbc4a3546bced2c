package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.store.Row;
import java.util.List;
import java.util.Set;

/** Why the server refused a row, in terms of the schema. */
sealed interface Violation {

  Row row();

  /** The reason as a sentence without its capital. */
  String reason();

  /** A check. Its open columns are those that the tester did not give. */
  record Checked(Row row, TableRules.Rule rule, List<String> open) implements Violation {
    @Override
    public String reason() {
      String check = "the check %s (%s)".formatted(rule.check().name(), rule.check().expression());
      List<String> given = rule.columns().stream().filter(name -> !open.contains(name)).toList();
      if (open.isEmpty()) {
        return row.describe(given) + " breaks " + check + ".";
      }
      return "no value was found for %s that satisfies %s%s. Give %1$s in the table, or set a filler."
          .formatted(
              String.join(", ", open),
              check,
              given.isEmpty() ? "" : " with " + row.describe(given));
    }
  }

  /**
   * A unique key.
   *
   * @param seen whether the other row could be found
   */
  record Duplicate(Row row, UniqueKey key, List<String> open, boolean seen) implements Violation {
    @Override
    public String reason() {
      return open.isEmpty()
          ? "another row already has %s, which breaks the unique key %s."
              .formatted(row.describe(key.columns()), key.name())
          : "no unused value was found for %s under the unique key %s. Give %1$s in the table."
              .formatted(String.join(", ", open), key.name());
    }
  }

  /** A foreign key with no parent. */
  record Orphan(Row row, ForeignKey key) implements Violation {
    @Override
    public String reason() {
      return "%s has no row for %s, which breaks the foreign key %s."
          .formatted(key.parent(), row.describe(key.columns()), key.name());
    }
  }

  /** A value that the column can never hold. */
  record Misfit(Row row, Column column, String why) implements Violation {
    @Override
    public String reason() {
      return "%s does not fit %s: %s."
          .formatted(row.describe(List.of(column.name())), column.type().describe(), why);
    }
  }

  /** Something that the schema does not show, such as a trigger. */
  record Unknown(Row row, Set<String> given, String message) implements Violation {
    @Override
    public String reason() {
      List<String> columns =
          Columns.names(row.table().columns()).stream().filter(given::contains).toList();
      return "the server refused %s. %s"
          .formatted(columns.isEmpty() ? "the row" : row.describe(columns), message);
    }
  }
}
