package dev.fixturegen.rows.internal.name;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds a table's columns by any spelling. */
public final class Columns {
  private static final Set<String> KEY_WORDS = Set.of("id", "key", "code", "no", "number", "fk");

  private Columns() {}

  /** What the name stands for: nothing, one column, or several where it is ambiguous. */
  public static List<Column> find(Table table, String written) {
    String key = Names.key(written);
    List<Column> found = new ArrayList<>(1);
    for (Column column : table.columns()) {
      if (Names.key(column.name()).equals(key)) {
        found.add(column);
      }
    }
    return Spelling.closest(written, found, column -> List.of(column.name()));
  }

  /** The one column that the name stands for, or a failure that offers the nearest. */
  public static Column one(Table table, String written) {
    List<Column> found = find(table, written);
    if (found.isEmpty()) {
      throw new FixtureException(
          "%s has no column '%s'.%s"
              .formatted(table.name(), written, Names.suggestion(written, names(table.columns()))));
    }
    if (found.size() > 1) {
      throw new FixtureException(
          "'%s' is ambiguous in %s: it can mean '%s'. Spell it exactly."
              .formatted(written, table.name(), String.join("' or '", names(found))));
    }
    return found.get(0);
  }

  /**
   * The same, where {@code id} also stands for a primary key of one column, and a table or a role
   * for the key that leads to it.
   */
  public static Column oneOrKey(Table table, String written) {
    List<Column> keys =
        find(table, written).isEmpty() ? keysCalled(table, Names.key(written)) : List.of();
    if (keys.size() > 1) {
      throw new FixtureException(
          "'%s' is ambiguous in %s: it can mean '%s'. Write one of those."
              .formatted(written, table.name(), String.join("' or '", names(keys))));
    }
    return keys.isEmpty() ? one(table, written) : keys.get(0);
  }

  /**
   * The keys of one column that go by this {@link Names#key}: the table's own by its name, and a
   * foreign one by its role or else by its parent.
   */
  public static List<Column> keysCalled(Table table, String key) {
    if ((key.equals("id") || isCalled(table.name(), key)) && table.keyColumns().size() == 1) {
      return table.keyColumns();
    }
    List<Column> byRole = keys(table, each -> Names.keysInAnyNumber(role(each)).contains(key));
    return byRole.isEmpty() ? keys(table, each -> isCalled(each.parent(), key)) : byRole;
  }

  /** What the parent is to the child: {@code from account} for the key {@code from_account_id}. */
  public static String role(ForeignKey key) {
    List<String> words = Names.words(Names.spoken(String.join(" ", key.columns())));
    boolean endsInKeyWord = words.size() > 1 && KEY_WORDS.contains(words.get(words.size() - 1));
    return String.join(" ", endsInKeyWord ? words.subList(0, words.size() - 1) : words);
  }

  private static List<Column> keys(Table table, Predicate<ForeignKey> wanted) {
    return table.foreignKeys().stream()
        .filter(key -> key.columns().size() == 1 && wanted.test(key))
        .map(key -> table.column(key.columns().get(0)))
        .distinct()
        .toList();
  }

  private static boolean isCalled(QualifiedName table, String key) {
    return Names.keysInAnyNumber(table.name()).contains(key)
        || Names.keysInAnyNumber(table.toString()).contains(key);
  }

  /** The columns' names, in the same order. */
  public static List<String> names(List<Column> columns) {
    return columns.stream().map(Column::name).toList();
  }
}
