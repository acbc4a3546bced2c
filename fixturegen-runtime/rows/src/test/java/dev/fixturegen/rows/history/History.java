package dev.fixturegen.rows.history;

import dev.fixturegen.rows.history.RandomTables.Key;
import dev.fixturegen.rows.history.RandomTables.Shape;
import dev.fixturegen.rows.internal.FixtureException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One random page beside an application and a colleague, and a model of what the others' rows must
 * be afterwards. The model knows nothing of undoing: it heeds the colleague and ignores the page.
 */
final class History {
  private final Random random;
  private final List<Shape> tables;
  private final Statement others;
  private final Map<String, Stored> expected = new TreeMap<>();
  private final Set<String> moved = new HashSet<>();
  private final Set<String> watched = new HashSet<>();
  final List<String> story = new ArrayList<>();
  private int numbers = 100;

  /** A row as it is read, with the number of its twins. */
  private record Stored(
      Shape table, String id, String ref, String tag, String val, String note, int twins) {
    Stored with(String column, String value) {
      return new Stored(
          table,
          id,
          ref,
          tag,
          column.equals("val") ? value : val,
          column.equals("note") ? value : note,
          twins);
    }
  }

  History(Random random, RandomTables tables, Statement others) throws SQLException {
    this.random = random;
    this.tables = tables.all;
    this.others = others;
    others.getConnection().setAutoCommit(false);
    for (int i = tables.all.size() - 1; i >= 0; i--) {
      others.execute("DELETE FROM " + tables.all.get(i).name());
    }
    for (Shape table : tables.all) {
      for (int i = 2 + random.nextInt(3); i > 0; i--) {
        add(table, "o", "o.*", random.nextInt(4) == 0);
      }
    }
    others.getConnection().setAutoCommit(true);
    story.clear();
    stored()
        .forEach(
            row ->
                story.add(
                    "%s %s ref %s %s x%d"
                        .formatted(row.table, row.id, row.ref, row.tag, row.twins)));
    stored().forEach(row -> expected.put(row.tag, row));
  }

  /** Has one of the three do one thing. What the database refuses has not happened. */
  void step(TestRun run) throws SQLException {
    Shape table = any(tables);
    try {
      switch (random.nextInt(10)) {
        case 0, 1 -> colleague(table);
        case 2, 3, 4 -> application(any(tables.subList(1, tables.size())));
        default -> page(run, table);
      }
    } catch (FixtureException e) {
      story.add("  refused: " + e.getMessage());
    }
  }

  /**
   * What is wrong with the database.
   *
   * @param reported the failures, which excuse a row that they name
   * @param kept the journals that are left, without which no failure excuses a missing row
   * @param complete whether nothing of the page's and the application's may be left
   */
  List<String> violations(String reported, String kept, boolean complete) throws SQLException {
    List<String> violations = new ArrayList<>();
    Map<String, List<Stored>> actual =
        stored().stream().collect(Collectors.groupingBy(Stored::tag));
    for (Stored row : expected.values()) {
      List<Stored> found = actual.getOrDefault(row.tag, List.of());
      boolean named =
          isNamed(row, reported) || found.stream().anyMatch(now -> isNamed(now, reported));
      if (found.stream().mapToInt(Stored::twins).sum() < row.twins) {
        if (!(named && kept.contains('"' + row.tag + '"'))) {
          violations.add("lost " + row);
        }
      } else if (!found.equals(List.of(row)) && !named && !moved.contains(row.tag)) {
        violations.add(found + " should be " + row);
      }
    }
    actual.forEach(
        (tag, rows) -> {
          if (complete && tag.matches("[pa].*")) {
            violations.add("left " + rows);
          }
        });
    return violations;
  }

  /** Every row, with its twins counted. */
  List<String> contents() throws SQLException {
    return stored().stream().map(Stored::toString).sorted().toList();
  }

  /** What no cleanup of a shared database could undo. */
  void truncate() {
    run("TRUNCATE TABLE " + any(tables.subList(2, tables.size())).name());
  }

  private static boolean isNamed(Stored row, String reported) {
    return Pattern.compile("(?i)" + row.table.name() + " \\([^)]*\\bid = '?" + row.id + "\\b")
        .matcher(reported)
        .find();
  }

  private void page(TestRun run, Shape table) throws SQLException {
    List<Stored> rows = rows(table, ".*");
    String tag = rows.isEmpty() ? "none" : any(rows).tag;
    String number = "" + numbers++;
    int choice = random.nextInt(12);
    story.add("page: move %d on %s, %s, %s".formatted(choice, table.name(), tag, number));
    switch (choice) {
      case 0, 1, 2 -> run.insert(tables.get(random.nextInt(2)).name(), "tag", "p" + number);
      case 3 -> run.insert(table.name(), "tag", "p" + number);
      // Perhaps a key that an older row had a moment ago.
      case 4 ->
          run.insert(
              table.name(),
              "tag",
              "p" + number,
              "id",
              expected.values().stream()
                  .filter(row -> row.table.equals(table))
                  .findFirst()
                  .map(Stored::id)
                  .orElse(number));
      case 5 -> run.update(table.name(), "val", number, "tag", tag);
      case 6 -> run.update(table.name(), "id", "-" + number, "tag", tag);
      case 7 -> run.delete(table.name(), "tag", tag);
      case 8 -> {
        run.watch(table.name());
        watched.add(table.name());
      }
      case 9 ->
          run.execute(
              "UPDATE %s SET val = val + 1000 WHERE tag >= '%s'".formatted(table.name(), tag));
      case 10 -> run.execute("DELETE FROM %s WHERE tag = '%s'".formatted(table.name(), tag));
      default ->
          run.execute(
              "UPDATE %s SET id = %s WHERE tag = '%s'"
                  .formatted(table.name(), table.literal("-" + number), tag));
    }
  }

  /** It adds children to the page's rows, changes those, and points older rows at them. */
  private void application(Shape table) throws SQLException {
    List<Stored> parents = rows(table.parent(), "[pa].*");
    // A row that came during the page and then refers to its rows cannot be told from a new child.
    List<Stored> older = rows(table, "o.*");
    List<Stored> own = rows(table, "[pa].*");
    int choice = random.nextInt(4);
    if (choice < 2 && !parents.isEmpty()) {
      add(table, "a", "[pa].*", false);
    } else if (choice == 2 && !parents.isEmpty() && !older.isEmpty()) {
      String tag = any(older).tag;
      moved.add(tag);
      run(
          "UPDATE %s SET ref = %s WHERE tag = '%s'"
              .formatted(table.name(), table.parent().literal(any(parents).id), tag));
    } else if (!own.isEmpty()) {
      run(
          "UPDATE %s SET note = %d WHERE tag = '%s'"
              .formatted(table.name(), numbers++, any(own).tag));
    }
  }

  private void colleague(Shape table) throws SQLException {
    List<Stored> older = rows(table, "[oc].*");
    int choice = random.nextInt(4);
    // A watched table's new rows are the page's by definition.
    if (choice == 0 && !watched.contains(table.name())) {
      String tag = add(table, "c", "o.*", false);
      rows(table, tag).forEach(row -> expected.put(tag, asOriginal(row)));
    } else if (choice == 1 && !older.isEmpty() && tables.indexOf(table) >= 2) {
      String tag = any(older).tag;
      run("DELETE FROM %s WHERE tag = '%s'".formatted(table.name(), tag));
      expected.remove(tag);
    } else if (!older.isEmpty()) {
      String tag = any(older).tag;
      String column = random.nextBoolean() ? "val" : "note";
      String value = "" + numbers++;
      run("UPDATE %s SET %s = %s WHERE tag = '%s'".formatted(table.name(), column, value, tag));
      expected.computeIfPresent(tag, (same, row) -> row.with(column, value));
    }
  }

  /** The page may have given its parent another key for the time being. */
  private Stored asOriginal(Stored row) {
    if (row.ref != null && row.ref.startsWith("-")) {
      moved.add(row.tag);
    }
    return row;
  }

  private String add(Shape table, String maker, String parentTags, boolean twice)
      throws SQLException {
    List<Stored> parents = table.parent() == null ? List.of() : rows(table.parent(), parentTags);
    boolean unlinked =
        parents.isEmpty() || (table.optional() && !maker.equals("a") && random.nextInt(3) == 0);
    String id = "" + numbers++;
    for (int copies = twice && table.key() == Key.NONE ? 2 : 1,
            parent = unlinked ? 0 : random.nextInt(parents.size());
        copies > 0;
        copies--) {
      run(
          "INSERT INTO %s (%sref, tag) VALUES (%s%s, '%s')"
              .formatted(
                  table.name(),
                  table.key() == Key.NUMBERED ? "" : "id, ",
                  table.key() == Key.NUMBERED ? "" : table.literal(id) + ", ",
                  unlinked ? "NULL" : table.parent().literal(parents.get(parent).id),
                  maker + id));
    }
    return maker + id;
  }

  private void run(String sql) {
    story.add(sql);
    try {
      others.execute(sql);
    } catch (SQLException e) {
      throw new FixtureException(e.getMessage(), e);
    }
  }

  private List<Stored> stored() throws SQLException {
    List<Stored> rows = new ArrayList<>();
    for (Shape table : tables) {
      rows.addAll(rows(table, ".*"));
    }
    return rows;
  }

  private List<Stored> rows(Shape table, String tags) throws SQLException {
    List<Stored> rows = new ArrayList<>();
    try (ResultSet row =
        others.executeQuery(
            "SELECT id, ref, tag, val, note, COUNT(*) FROM %s GROUP BY id, ref, tag, val, note ORDER BY tag, id"
                .formatted(table.name()))) {
      while (row.next()) {
        rows.add(
            new Stored(
                table,
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                row.getInt(6)));
      }
    }
    rows.removeIf(row -> !row.tag.matches(tags));
    return rows;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
