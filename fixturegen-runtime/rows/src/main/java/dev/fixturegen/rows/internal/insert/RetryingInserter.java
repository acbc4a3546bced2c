package dev.fixturegen.rows.internal.insert;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.SchemaDrift;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.fill.Suggestions;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Inserts a row hopefully, and tries again with more care when the server refuses it. */
public final class RetryingInserter {
  private static final int MAX_ATTEMPTS = 20;

  private final InsertContext engine;

  /** Hears of each table before it is written. */
  public interface Listener {
    void beforeAddingTo(Table table) throws SQLException;
  }

  /** The name seeds the generated values, together with {@code fixturegen.seed}. */
  public RetryingInserter(
      Database database,
      Settings settings,
      String name,
      Suggestions suggestions,
      Listener listener) {
    this.engine =
        InsertContext.of(
            database, new RowDrafts(database.schema(), settings, name, suggestions), listener);
  }

  /** To be called once rows may have gone that it knows of. Its own parents it will still share. */
  public void forgetKeys() {
    engine.parents().forgetKeys();
  }

  /** To be called once the parents that it made may have gone too. */
  public void forgetParents() {
    engine.parents().clear();
  }

  /** Why the server refused this change to a row, in terms of the schema. */
  public String explain(Row current, Map<String, @Nullable Object> changes, SQLException failure) {
    try {
      return new RefusalDiagnosis(engine, failure).blameUpdate(current, changes).reason();
    } catch (SQLException e) {
      failure.addSuppressed(e);
      return ServerMessages.plain(failure);
    }
  }

  /**
   * Tries once to store the rows in one transaction, and gives all that were stored, parents first.
   * Where that gives nothing they must go one by one, which also tells what is wrong with any.
   */
  public List<Row> insertAtOnce(Table table, List<Map<String, @Nullable Object>> given)
      throws SQLException {
    if (!engine.inserts().takesMany(table)) {
      return List.of();
    }
    try (Transaction transaction = engine.database().transaction()) {
      engine.listener().beforeAddingTo(table);
      transaction.begin();
      InsertAttempt attempt =
          new InsertAttempt(engine, transaction, new RetryAdjustments(key -> false));
      List<Row> rows = new ArrayList<>(given.size());
      for (Map<String, @Nullable Object> values : given) {
        Optional<Row> row =
            attempt.prepare(table, values, rows.size()).filter(next -> hasShapeOf(rows, next));
        if (row.isEmpty()) {
          engine.parents().rollBack();
          return List.of();
        }
        rows.add(row.get());
      }
      List<Row> stored = new ArrayList<>(attempt.parents());
      stored.addAll(engine.inserts().insertAll(rows, transaction));
      transaction.commit();
      engine.parents().commit();
      stored.forEach(engine.drafts()::stored);
      return stored;
    } catch (SQLException e) {
      engine.parents().rollBack();
      return List.of();
    } catch (RuntimeException e) {
      engine.parents().rollBack();
      throw e;
    }
  }

  private static boolean hasShapeOf(List<Row> rows, Row next) {
    return rows.isEmpty()
        ? !next.values().isEmpty()
        : rows.get(0).values().keySet().equals(next.values().keySet());
  }

  /**
   * All the rows that were stored, parents first. None is made for a key that is to be orphaned.
   */
  public List<Row> insert(
      Table table, Map<String, @Nullable Object> given, Predicate<ForeignKey> orphaned)
      throws SQLException {
    RetryAdjustments lessons = new RetryAdjustments(orphaned);
    for (int attempt = 1; ; attempt++) {
      try {
        return attempt(table, given, lessons);
      } catch (RowRefusedException refusal) {
        // A rollback by the server says nothing about the row.
        boolean lostRace =
            String.valueOf(refusal.getSQLState()).startsWith("40") && attempt < MAX_ATTEMPTS;
        if (lostRace || revealsCheck(refusal)) {
          continue;
        }
        Violation blame = new RefusalDiagnosis(engine, refusal).blame(refusal.drafts);
        boolean exhausted = refusal.drafts.stream().anyMatch(RowDraft::isExhausted);
        if (attempt >= MAX_ATTEMPTS
            || exhausted
            || !engine.database().isWorthRetrying(refusal)
            || !lessons.learn(blame)) {
          String drift =
              blame instanceof Violation.Unknown
                  ? SchemaDrift.of(engine.database(), blame.row().table())
                  : "";
          throw new FixtureException(explain(table, refusal, blame) + drift, refusal);
        }
      } catch (SQLException e) {
        throw SchemaDrift.explain(e, engine.database(), table);
      }
    }
  }

  private boolean revealsCheck(RowRefusedException refusal) throws SQLException {
    Database database = engine.database();
    boolean isNew = false;
    for (RowDraft draft : refusal.drafts) {
      Optional<Check> check = database.hiddenCheck(database.target(draft.table()), refusal);
      isNew |= check.isPresent() && draft.rules.replace(check.get());
    }
    return isNew;
  }

  private List<Row> attempt(
      Table table, Map<String, @Nullable Object> given, RetryAdjustments lessons)
      throws SQLException {
    // A lone statement in auto-commit mode is atomic as it is, and saves two round trips.
    boolean autoCommit = engine.database().connection().getAutoCommit();
    try (Transaction transaction = engine.database().transaction()) {
      if (!autoCommit) {
        transaction.begin();
      }
      List<Row> rows = new InsertAttempt(engine, transaction, lessons).insert(table, given);
      transaction.commit();
      engine.parents().commit();
      rows.forEach(engine.drafts()::stored);
      return rows;
    } catch (SQLException | RuntimeException e) {
      engine.parents().rollBack();
      throw e;
    }
  }

  private static String explain(Table table, RowRefusedException refusal, Violation blame) {
    QualifiedName culprit = blame.row().table().name();
    String start = "Cannot insert into " + table.name() + ": ";
    if (blame instanceof Violation.Unknown && refusal.drafts.size() > 1) {
      String cycle =
          refusal.drafts.stream()
              .map(draft -> draft.table().name().toString())
              .collect(joining(", "));
      return start
          + "the mandatory foreign keys of %s form a cycle, and the server did not admit its rows. "
              .formatted(cycle)
          + "Make one of the keys nullable, or let the test user switch them off. "
          + ServerMessages.plain(refusal);
    }
    return culprit.equals(table.name())
        ? start + blame.reason()
        : start + "it needs a row in " + culprit + ", where " + blame.reason();
  }
}
