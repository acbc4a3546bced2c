package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.change.BeforePicture;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.insert.TestRows;
import dev.fixturegen.rows.internal.sample.SampleValues;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  private final Map<QualifiedName, BeforePicture> latestPictures = new HashMap<>();
  private final Map<QualifiedName, BeforePicture> firstPictures = new LinkedHashMap<>();
  private final Deque<Runnable> undo = new ArrayDeque<>();
  private @Nullable Literals literals;
  private @Nullable TestRows workspace;
  private @Nullable Savepoint start;

  /** Work that needs the database. */
  public interface Work<T> {
    T run(Database database, TestRows workspace) throws SQLException;
  }

  Scope(Session session, String name, @Nullable Scope outer) {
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

  /** Reads this test's cells. */
  public Literals literals() {
    if (literals == null) {
      literals = new Literals(session.settings(), began, transactionBegan());
    }
    return literals;
  }

  /** The work's result. What the database refuses becomes a {@link FixtureException}. */
  public <T> T run(Work<T> work) {
    try {
      return work.run(session.database(), workspace());
    } catch (SQLException e) {
      throw new FixtureException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Takes a before-picture. Rows that the table gains from now on are cleaned up. */
  public BeforePicture watch(Table table) {
    BeforePicture picture = run((database, rows) -> BeforePicture.take(database, table, Map.of()));
    latestPictures.put(table.name(), picture);
    firstPictures.putIfAbsent(table.name(), picture);
    return picture;
  }

  /** The latest before-picture of the table. */
  public Optional<BeforePicture> picture(Table table) {
    return Optional.ofNullable(latestPictures.get(table.name()));
  }

  /** Whether cleanup must be told of each change, as a rollback need not be. */
  public boolean undoesRowByRow() {
    return session.mode() == CleanupMode.DELETE;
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

  void end() {
    if ((workspace == null && undo.isEmpty()) || session.mode() == CleanupMode.KEEP) {
      return;
    }
    try {
      if (workspace != null) {
        run(this::cleanUp);
      }
    } finally {
      undo.forEach(Runnable::run);
    }
  }

  /** PostgreSQL stops the clock for a transaction, and a page that rolls back is in its suite's. */
  private Instant transactionBegan() {
    return outer != null && session.mode() == CleanupMode.ROLLBACK
        ? outer.transactionBegan()
        : began;
  }

  private TestRows cleanUp(Database database, TestRows rows) throws SQLException {
    if (session.mode() == CleanupMode.DELETE) {
      try {
        for (BeforePicture picture : firstPictures.values()) {
          picture.created().forEach(rows::adopt);
        }
      } finally {
        rows.cleanUp();
      }
    } else if (start != null) {
      database.connection().rollback(start);
    } else {
      database.connection().rollback();
    }
    return rows;
  }

  private TestRows workspace() throws SQLException {
    if (workspace == null) {
      Database database = session.database();
      TestRows shared = outer == null ? null : outer.workspace;
      if (shared != null && session.mode() == CleanupMode.ROLLBACK) {
        start = database.connection().setSavepoint();
      }
      workspace =
          new TestRows(
              database,
              session.settings(),
              name,
              shared,
              SampleValues.of(database.schema(), session.settings(), environment().samplePools()));
    }
    return workspace;
  }
}
