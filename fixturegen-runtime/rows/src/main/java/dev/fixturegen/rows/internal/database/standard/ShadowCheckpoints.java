package dev.fixturegen.rows.internal.database.standard;

import dev.fixturegen.rows.internal.database.Checkpoints;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.PlainConnection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * Checkpoints that keep each table's rows in a shadow table. A shadow serves every state until its
 * table is written, and only written tables are put back.
 */
public abstract class ShadowCheckpoints implements Checkpoints {
  protected final PlainConnection server;

  private final Deque<State> states = new ArrayDeque<>();
  private final Set<Shadow> existing = new HashSet<>();
  private final Set<String> written = new HashSet<>();

  /** What the tables held when they were last pushed or restored. */
  private Map<String, Shadow> latest = Map.of();

  private Map<String, String> stamps = Map.of();
  private int made;

  /**
   * A table as the catalog shows it.
   *
   * @param name quoted, like the columns
   * @param columns those that an insert may set, with commas between them
   * @param shape differs where the structure does
   */
  public record LiveTable(String name, String columns, String shape) {
    /** From rows that have those three. */
    public static List<LiveTable> of(List<List<String>> rows) {
      return rows.stream().map(row -> new LiveTable(row.get(0), row.get(1), row.get(2))).toList();
    }
  }

  /** A table's rows at some time. Without any, the shadow is never made. */
  public record Shadow(LiveTable table, String name, long rows) {
    /** The statement that puts them back, unless there are none. */
    public List<String> insert(String clause, String condition) {
      return rows == 0
          ? List.of()
          : List.of(
              "INSERT INTO %s (%s)%s SELECT %2$s FROM %s%s"
                  .formatted(table.name, table.columns, clause, name, condition));
    }
  }

  /** A counter, and the statement that sets it to the value that it had when read. */
  public record Counter(String owner, String setting) {}

  private record State(Map<String, Shadow> shadows, Set<Counter> counters) {}

  protected ShadowCheckpoints(PlainConnection server) {
    this.server = server;
  }

  protected abstract List<LiveTable> tables() throws SQLException;

  /** Each belongs to a table or is a sequence, and is known by that quoted name. */
  protected abstract Set<Counter> counters() throws SQLException;

  /** Does the work once no other session has uncommitted writes. */
  protected abstract <T> T undisturbed(Database.Work<T> work) throws SQLException;

  /**
   * Calls {@link #noteWritten} for each table that may have been written since it held these rows.
   */
  protected abstract void findWritten(Collection<Shadow> before) throws SQLException;

  /** Copies the table's rows into a new table with this number, and gives that one's name. */
  protected abstract String copy(LiveTable table, int number) throws SQLException;

  /**
   * Gives each table the rows of its shadow, without that counting as a write.
   *
   * @param current those shadows that the tables equalled before the writes just taken
   */
  protected abstract void putBack(List<Shadow> shadows, Set<Shadow> current) throws SQLException;

  protected abstract void drop(List<String> tables) throws SQLException;

  protected final void noteWritten(String table) {
    written.add(table);
  }

  /** Sets the counter. */
  protected void set(Counter counter) throws SQLException {
    server.run(counter.setting());
  }

  @Override
  public final void push() throws SQLException {
    states.push(undisturbed(this::present));
    dropUnusedShadows();
  }

  @Override
  public final SortedSet<String> restore() throws SQLException {
    SortedSet<String> altered = undisturbed(() -> returnTo(states.element()));
    dropUnusedShadows();
    return altered;
  }

  @Override
  public final void pop() {
    states.pop();
  }

  private State present() throws SQLException {
    findWritten(latest.values());
    Map<String, Shadow> shadows = new HashMap<>();
    for (LiveTable table : tables()) {
      Shadow known = latest.get(table.name);
      boolean serves = known != null && known.table.equals(table) && !written.contains(table.name);
      shadows.put(table.name, serves ? known : shadow(table));
    }
    settleOn(shadows);
    return new State(shadows, counters());
  }

  private SortedSet<String> returnTo(State state) throws SQLException {
    findWritten(latest.values());
    SortedSet<String> altered = new TreeSet<>(state.shadows.keySet());
    List<String> added = new ArrayList<>();
    List<Shadow> stale = new ArrayList<>();
    List<LiveTable> reshaped = new ArrayList<>();
    for (LiveTable table : tables()) {
      Shadow shadow = state.shadows.get(table.name);
      if (shadow == null) {
        added.add(table.name);
      } else if (!shadow.table.equals(table)) {
        reshaped.add(table);
      } else {
        altered.remove(table.name);
        if (written.contains(table.name) || !shadow.equals(latest.get(table.name))) {
          stale.add(shadow);
        }
      }
    }
    if (!added.isEmpty()) {
      drop(added);
    }
    if (!stale.isEmpty()) {
      putBack(stale, Set.copyOf(latest.values()));
    }
    if (!altered.isEmpty()) {
      accept(reshaped, altered);
    }
    settleOn(state.shadows);
    restoreCounters(state.counters, altered);
    return altered;
  }

  /** The tables count as they now are, or as missing, in every state that had them. */
  private void accept(List<LiveTable> reshaped, Set<String> altered) throws SQLException {
    Map<String, Shadow> shadows = new HashMap<>();
    for (LiveTable table : reshaped) {
      shadows.put(table.name, shadow(table));
    }
    List<Counter> counters =
        counters().stream().filter(counter -> altered.contains(counter.owner)).toList();
    for (State state : states) {
      altered.forEach(
          name -> state.shadows.computeIfPresent(name, (same, old) -> shadows.get(name)));
      state.counters.removeIf(counter -> altered.contains(counter.owner));
      state.counters.addAll(counters);
    }
  }

  private void restoreCounters(Set<Counter> wanted, Set<String> altered) throws SQLException {
    Set<Counter> now = counters();
    Set<String> owners = now.stream().map(Counter::owner).collect(Collectors.toSet());
    for (Counter counter : wanted) {
      if (!owners.contains(counter.owner)) {
        altered.add(counter.owner);
      } else if (!now.contains(counter)) {
        set(counter);
      }
    }
    wanted.removeIf(counter -> !owners.contains(counter.owner));
  }

  private void settleOn(Map<String, Shadow> shadows) {
    latest = Map.copyOf(shadows);
    written.clear();
  }

  private Shadow shadow(LiveTable table) throws SQLException {
    long rows = Long.parseLong(server.value("SELECT COUNT(*) FROM " + table.name));
    if (rows == 0) {
      return new Shadow(table, "", 0);
    }
    Shadow shadow = new Shadow(table, copy(table, made++), rows);
    existing.add(shadow);
    return shadow;
  }

  private void dropUnusedShadows() throws SQLException {
    Set<Shadow> unused = new HashSet<>(existing);
    latest.values().forEach(unused::remove);
    states.forEach(state -> state.shadows.values().forEach(unused::remove));
    for (Shadow shadow : unused) {
      server.run("DROP TABLE " + shadow.name);
      existing.remove(shadow);
    }
  }

  /** Notes as written the tables whose stamps differ from the last ones. */
  protected final void compareStamps(Map<String, String> now) {
    now.forEach(
        (table, stamp) -> {
          if (!stamp.equals(stamps.get(table))) {
            noteWritten(table);
          }
        });
    stamps = now;
  }

  /** Asks until the query names no table, on a server that has no lock to wait on. */
  protected final void awaitNone(String heldTables, int seconds) throws SQLException {
    Instant end = Instant.now().plusSeconds(seconds);
    for (List<String> held = server.column(heldTables);
        !held.isEmpty();
        held = server.column(heldTables)) {
      if (Instant.now().isAfter(end)) {
        throw Checkpoints.heldUp(held, seconds);
      }
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }
}
