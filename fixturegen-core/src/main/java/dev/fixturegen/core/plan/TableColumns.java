package dev.fixturegen.core.plan;

import dev.fixturegen.core.plan.Headers.Meaning;
import dev.fixturegen.core.plan.Member.Role;
import dev.fixturegen.db.internal.slim.ExpectedRefusal;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.List;
import java.util.regex.Pattern;

/** What headers mean in a decision table that works on one database table. */
record TableColumns(TableCheck check, Table table) {
  private static final Pattern GETTER = Pattern.compile("(?i)^get[ _]*");

  /** A column that selects rows. */
  Meaning condition(String name) {
    return Meaning.of(Role.INPUT, Columns.oneOrKey(table, name));
  }

  /** A column that the row writes. */
  Meaning written(Role role, String name) {
    Column column = Columns.oneOrKey(table, name);
    if (!column.writable()) {
      throw new FixtureException(
          "The database makes %s itself. Remove the column, or read it as '%s?'."
              .formatted(column.name(), name));
    }
    return Meaning.of(role, column);
  }

  /** A column, with or without {@code get}, or else the primary key whatever it is called. */
  Meaning output(String name) {
    String bare =
        Columns.find(table, name).isEmpty() ? GETTER.matcher(name).replaceFirst("") : name;
    if (!Columns.find(table, bare).isEmpty() || !namesKey(bare)) {
      return Meaning.of(Role.OUTPUT, Columns.oneOrKey(table, bare));
    }
    List<Column> key = table.keyColumns();
    return key.size() == 1
        ? Meaning.of(Role.OUTPUT, key.get(0))
        : new Meaning(Role.KEY, Columns.names(key), (any, cell) -> {});
  }

  /** The same for a row that is written, where {@code error?} is a column only if there is one. */
  Meaning outputOrRefusal(String name) {
    return ExpectedRefusal.isHeader(name) && Columns.find(table, name).isEmpty()
        ? refusal()
        : output(name);
  }

  Meaning refusal() {
    return Meaning.refusal(check.vocabulary().orElseThrow().schema(), List.of(table));
  }

  /** Whether the table is a real one. A view can only be read. */
  boolean expectWritable() {
    if (table.isView()) {
      check.error(
          check.firstCell(), table.name() + " is a view, which can only be read. Use its table.");
    }
    return !table.isView();
  }

  private boolean namesKey(String name) {
    String key = Names.key(name);
    if (!key.endsWith("id")) {
      return false;
    }
    String owner = key.substring(0, key.length() - 2);
    return owner.isEmpty()
        || Names.keysInAnyNumber(table.name().name()).contains(owner)
        || Names.keysInAnyNumber(table.name().toString()).contains(owner);
  }
}
