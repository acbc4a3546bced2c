package dev.fixturegen.rows.internal.scope;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.change.BeforePicture;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.isolation.Isolation;
import dev.fixturegen.rows.internal.isolation.OwnDatabase;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.query.KeptRows;
import dev.fixturegen.rows.internal.sample.SampleValues;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One page, test or suite, with all that must be undone when it ends. It touches the database only
 * once something asks for it, so other pages of the same wiki pay nothing.
 */
public final class Scope {
  private final Session session;
  private final String name;
  private final @Nullable Scope outer;
  private final Instant began = Instant.now();
  private final Map<QualifiedName, BeforePicture> pictures = new HashMap<>();

  private final Deque<Runnable> undo = new ArrayDeque<>();
  private final Map<String, Scope> elsewhere = new LinkedHashMap<>();
  private final Map<String, KeptRows> keptRows;
  private final List<OwnDatabase.Visit> visits = new ArrayList<>();
  private Scope current = this;
  private @Nullable Literals literals;
  private @Nullable TestRows workspace;
  private @Nullable OpenTransaction transaction;
  private boolean ended;

  /** Work that needs the database. */
  public interface Work<T> {
    T run(Database database, TestRows workspace) throws SQLException;
  }

  Scope(Session session, String name, @Nullable Scope outer) {
    this(session, name, outer, new HashMap<>());
  }

  private Scope(
      Session session, String name, @Nullable Scope outer, Map<String, KeptRows> keptRows) {
    this.keptRows = keptRows;
    this.session = session;
    this.name = name;
    this.outer = outer;
  }

  /** The path of the page or the name of the test; empty where FitNesse did not tell it. */
  public String name() {
    return name;
  }

  /** What this test shares with all others: the schema and the database. */
  public Environment environment() {
    return session.environment();
  }

  /** This test on the database that it has last switched to. */
  public Scope current() {
    return current;
  }

  /** Switches to the database of this name, and gives this test on it. */
  public Scope use(String written) {
    current = on(written);
    return current;
  }

  /** This test on the database of this name. What it does there ends with it. */
  public Scope on(String written) {
    String database = session.settings().databaseCalled(written);
    return database.equals(Settings.MAIN_DATABASE)
        ? this
        : elsewhere.computeIfAbsent(
            database, key -> new Scope(session.named(key), name, outerOn(key), keptRows));
  }

  /** Keeps a query's rows for the rest of this test, on whichever database. */
  public void keep(KeptRows rows) {
    keptRows.put(Names.key(rows.name()), rows);
  }

  /** The rows that this test or its suite keeps under the name. */
  public KeptRows kept(String written) {
    KeptRows rows = keptRows.get(Names.key(written));
    if (rows == null && outer == null) {
      throw new FixtureException("No query has kept its rows as '%s'.".formatted(written));
    }
    return rows != null ? rows : requireNonNull(outer).kept(written);
  }

  private @Nullable Scope outerOn(String database) {
    return outer == null ? null : outer.on(database);
  }

  /** Reads this test's cells. */
  public Literals literals() {
    if (literals == null) {
      literals =
          new Literals(session.settings(), began, transactionBegan())
              .in(() -> environment().schema().dialect());
    }
    return literals;
  }

  /** The work's result. What the database refuses becomes a {@link FixtureException}. */
  public <T> T run(Work<T> work) {
    try {
      TestRows own = open();
      session.server().keepTurn(own.database());
      return work.run(own.database(), own);
    } catch (SQLException e) {
      throw new FixtureException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Takes a before-picture. Rows that the table gains from now on are cleaned up. */
  public BeforePicture watch(Table table) {
    BeforePicture picture =
        run(
            (database, rows) -> {
              BeforePicture taken = BeforePicture.take(database, table, Map.of());
              rows.watch(table);
              return taken;
            });
    pictures.put(table.name(), picture);

    return picture;
  }

  /** The latest before-picture of the table. */
  public Optional<BeforePicture> picture(Table table) {
    return Optional.ofNullable(pictures.get(table.name()));
  }

  /** How this test is cleaned up after. */
  public CleanupMode mode() {
    return session.mode();
  }

  /** Whether others use the database too, and its contents must be left as they were. */
  public boolean mustUndo() {
    return mode().undoesWrites() && !Isolation.isOwn(session.settings());
  }

  /** Has something outside the database undone at the end, unless everything is to be kept. */
  public void onCleanUp(Runnable action) {
    undo.push(action);
  }

  @Nullable Scope outer() {
    return outer;
  }

  boolean isAtWork() {
    return workspace != null || (outer != null && outer.isAtWork());
  }

  /** Has a database of the run's own reset when this test ends, whether or not a table uses it. */
  void visit(OwnDatabase database, int turnSeconds) {
    visits.add(database.begin(session, outer != null && !outer.visits.isEmpty(), turnSeconds));
  }

  /** Makes what this page did the start of the pages in its suite. */
  void keepForSuite() {
    visits.forEach(OwnDatabase.Visit::keepForSuite);
  }

  /** Cleans up in every database, whatever fails in another. */
  void end() {
    List<Runnable> steps = new ArrayList<>();
    elsewhere.values().forEach(other -> steps.add(other::end));
    steps.add(this::endHere);
    visits.forEach(visit -> steps.add(visit::end));
    elsewhere.clear();
    visits.clear();
    runAll(steps.iterator());
  }

  private static void runAll(Iterator<Runnable> steps) {
    if (steps.hasNext()) {
      try {
        steps.next().run();
      } finally {
        runAll(steps);
      }
    }
  }

  private void endHere() {
    ended = true;
    try {
      if (workspace != null) {
        cleanUp(workspace);
      }
    } finally {
      if (!undo.isEmpty() && CleanupMode.of(session.settings()) != CleanupMode.KEEP) {
        undo.forEach(Runnable::run);
      }
    }
  }

  private void cleanUp(TestRows rows) {
    ServerConnection server = session.server();
    try {
      if (transaction != null) {
        transaction.rollBack();
      } else if (session.mode() == CleanupMode.DELETE) {
        rows.log().undo(server::live, false);
      } else {
        rows.log().discard();
      }
    } catch (FixtureException e) {
      server.restoreLimits();
      throw e;
    } finally {
      if (outer == null || !outer.isAtWork()) {
        server.rest();
      }
    }
  }

  /** PostgreSQL stops the clock for a transaction, and a page that rolls back is in its suite's. */
  private Instant transactionBegan() {
    return outer != null && outer.transaction != null ? outer.transactionBegan() : began;
  }

  private TestRows open() throws SQLException {
    if (ended) {
      throw new FixtureException(
          "This fixture belongs to a table of an earlier page. Is this table's name misspelt?");
    } else if (workspace == null) {
      ServerConnection server = session.server();
      Database database = server.live();
      CleanupMode mode = session.mode();
      Settings settings = session.settings();
      TestRows rows =
          new TestRows(
              database,
              settings,
              name,
              outer == null ? null : outer.workspace,
              SampleValues.of(database.schema(), settings, environment().samplePools()),
              mode,
              mode == CleanupMode.KEEP ? server.context().withoutJournals() : server.context());
      transaction =
          mode == CleanupMode.ROLLBACK
              ? new OpenTransaction(server, rows, outer == null ? null : outer.transaction)
              : null;
      workspace = rows;
    }
    return workspace;
  }
}
