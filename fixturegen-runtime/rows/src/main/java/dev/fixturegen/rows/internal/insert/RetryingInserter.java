package dev.fixturegen.rows.internal.insert;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Inserts a row hopefully, and tries again with more care when the server refuses it. */
final class RetryingInserter {
  private static final int MAX_ATTEMPTS = 20;

  private final InsertContext engine;

  RetryingInserter(InsertContext engine) {
    this.engine = engine;
  }

  /** All the rows that were stored, parents first. */
  List<Row> insert(Table table, Map<String, @Nullable Object> given) throws SQLException {
    RetryAdjustments lessons = new RetryAdjustments();
    for (int attempt = 1; ; attempt++) {
      try {
        return attempt(table, given, lessons);
      } catch (RowRefusedException refusal) {
        if (revealsCheck(refusal)) {
          continue;
        }
        Violation blame = new RefusalDiagnosis(engine, refusal).blame(refusal.drafts);
        boolean exhausted = refusal.drafts.stream().anyMatch(RowDraft::isExhausted);
        if (attempt >= MAX_ATTEMPTS
            || exhausted
            || !engine.database().isWorthRetrying(refusal)
            || !lessons.learn(blame)) {
          throw new FixtureException(explain(table, refusal, blame), refusal);
        }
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
      List<Row> rows =
          new InsertAttempt(engine, transaction, lessons, autoCommit).insert(table, given);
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
