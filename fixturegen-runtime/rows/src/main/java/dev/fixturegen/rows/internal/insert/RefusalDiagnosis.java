package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.Limits;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Works out which constraint a refused row broke. The server's message is only a clue: each server
 * words it differently, and scripts leave the server to name many constraints.
 */
final class RefusalDiagnosis {

  private final InsertContext engine;
  private final SQLException failure;
  private final String message;

  RefusalDiagnosis(InsertContext engine, SQLException failure) {
    this.engine = engine;
    this.failure = failure;
    this.message = ServerMessages.plain(failure);
  }

  /** The first of the drafts that can be blamed for something. */
  Violation blame(List<RowDraft> drafts) throws SQLException {
    for (RowDraft draft : drafts) {
      Violation blame = blame(draft.row(), draft.given, drafts.size() == 1);
      if (!(blame instanceof Violation.Unknown)) {
        return blame;
      }
    }
    RowDraft last = drafts.get(drafts.size() - 1);
    return new Violation.Unknown(last.row(), last.given, message);
  }

  /**
   * What is wrong with the row.
   *
   * @param alone whether its parents had to exist before it
   */
  Violation blame(Row row, Set<String> given, boolean alone) throws SQLException {
    TableRules rules = engine.drafts().rules(row.table());
    Optional<Violation> blame = misfit(row);
    if (blame.isEmpty() && isDuplicate()) {
      blame = duplicate(rules, rules.keys(), row, given);
    } else if (blame.isEmpty() && engine.database().isWorthRetrying(failure)) {
      blame =
          !isForeign() ? check(rules, row, given) : alone ? orphan(row, given) : Optional.empty();
    }
    return blame.orElseGet(() -> new Violation.Unknown(row, given, message));
  }

  /** What is wrong with a change, in which every value counts as given. */
  Violation blameUpdate(Row current, Map<String, @Nullable Object> changes) throws SQLException {
    Row row = current.with(changes);
    TableRules rules = engine.drafts().rules(row.table());
    Optional<Violation> blame = misfit(row);
    if (blame.isEmpty() && isDuplicate()) {
      List<UniqueKey> touched =
          rules.keys().stream()
              .filter(key -> !Collections.disjoint(rules.sources(key.columns()), changes.keySet()))
              .toList();
      blame = duplicate(rules, touched, row, row.values().keySet());
    } else if (blame.isEmpty() && engine.database().isWorthRetrying(failure)) {
      blame =
          isForeign() ? orphan(row, changes.keySet()) : check(rules, row, row.values().keySet());
    }
    return blame.orElseGet(() -> new Violation.Unknown(row, changes.keySet(), message));
  }

  private static Optional<Violation> misfit(Row row) {
    for (Column column : row.table().columns()) {
      Object value = row.values().get(column.name());
      Optional<String> why = value == null ? Optional.empty() : Limits.misfit(column.type(), value);
      if (value == null && row.values().containsKey(column.name()) && !column.nullable()) {
        why = Optional.of("the column is NOT NULL");
      }
      if (why.isPresent()) {
        return Optional.of(new Violation.Misfit(row, column, why.get()));
      }
    }
    return Optional.empty();
  }

  /** Keys that are wholly given come first, since no other attempt can mend them. */
  private Optional<Violation> duplicate(
      TableRules rules, List<UniqueKey> suspects, Row row, Set<String> given) throws SQLException {
    List<UniqueKey> keys = new ArrayList<>(suspects);
    keys.sort(Comparator.comparing(key -> open(rules.sources(key.columns()), given).size()));
    for (UniqueKey key : keys) {
      List<String> open = open(rules.sources(key.columns()), given);
      if (new UniqueKeyProbe(engine).isTaken(rules, key, row)) {
        return Optional.of(new Violation.Duplicate(row, key, open, true));
      }
    }
    return keys.stream()
        .filter(key -> isNamed(key.name()))
        .findFirst()
        .map(
            key ->
                new Violation.Duplicate(
                    row, key, open(rules.sources(key.columns()), given), false));
  }

  /** The check that the server names, else one that is false, else one that we cannot evaluate. */
  private Optional<Violation> check(TableRules rules, Row row, Set<String> given) {
    Evaluator evaluator = rules.evaluator(row.values());
    boolean byCheck = message.matches("(?i).*(check|rule|constraint .* failed).*");
    List<Predicate<TableRules.Rule>> clues =
        List.of(
            rule -> isNamed(rule.check().name()) && evaluator.refutes(rule.condition()),
            rule -> isNamed(rule.check().name()),
            rule -> byCheck && evaluator.refutes(rule.condition()),
            rule -> byCheck && Evaluator.isUnknown(evaluator.value(rule.condition())));
    return clues.stream()
        .flatMap(clue -> rules.checks().stream().filter(clue))
        .findFirst()
        .map(rule -> new Violation.Checked(row, rule, open(rule.columns(), given)));
  }

  /** Only given keys are asked about: the parents made for the others have been rolled back. */
  private Optional<Violation> orphan(Row row, Set<String> given) throws SQLException {
    for (Relation relation : engine.relations().toParents(row.table())) {
      Map<String, @Nullable Object> key = relation.toParent(row.only(relation.key().columns()));
      if (!Collections.disjoint(relation.key().columns(), given)
          && !key.containsValue(null)
          && engine.store().find(relation.parent(), key, 1).isEmpty()) {
        return Optional.of(new Violation.Orphan(row, relation.key()));
      }
    }
    return Optional.empty();
  }

  private boolean isForeign() {
    return message.matches("(?i).*(foreign key|referential).*");
  }

  private boolean isDuplicate() {
    return engine.database().isDuplicate(failure);
  }

  private boolean isNamed(String constraint) {
    String word = "(?<!\\w)" + Pattern.quote(constraint) + "(?:_INDEX_\\w+)?(?!\\w)";
    return !constraint.isEmpty()
        && Pattern.compile(word, Pattern.CASE_INSENSITIVE).matcher(message).find();
  }

  private static List<String> open(Collection<String> columns, Set<String> given) {
    return columns.stream().filter(name -> !given.contains(name)).toList();
  }
}
