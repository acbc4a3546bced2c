package dev.fixturegen.core.sample.copy;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.sample.mask.RowMask;
import dev.fixturegen.core.sample.rule.SamplePlan;
import dev.fixturegen.core.sample.rule.Selection;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Copies the selected rows, then the parents and children that they ask for, then theirs, until
 * nothing is wanted. Cycles need no care: a row is copied once, and the target's foreign keys are
 * checked at the end.
 */
public final class Copier {
  private static final int KEYS_PER_QUERY = 1000;
  private static final int COMPOSITE_KEYS_PER_QUERY = 100;
  private static final long REPORT_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final SamplePlan plan;
  private final Source source;
  private final Database target;
  private final Consumer<String> log;
  private final Map<QualifiedName, TableCopy> copies = new LinkedHashMap<>();
  private final Map<QualifiedName, Long> selected = new HashMap<>();
  private long seen;
  private long reported = System.nanoTime();

  private Copier(SamplePlan plan, Source source, Database target, Consumer<String> log) {
    this.plan = plan;
    this.source = source;
    this.target = target;
    this.log = log;
  }

  /** Fills the target and logs what each table got. It gives the final scan's warnings. */
  public static List<Diagnostic> copy(
      SamplePlan plan, String secret, Source source, SampleTarget target, Consumer<String> log)
      throws SQLException, IOException {
    try (LeakScan scan = new LeakScan(plan)) {
      Database database = target.begin(plan.tables(), log);
      Copier copier = new Copier(plan, source, database, log);
      copier.prepare(secret, scan);
      plan.selections().forEach(copier::copySelected);
      copier.copyWanted();
      log.accept("Looking for masked values in kept columns");
      List<Diagnostic> warnings = scan.run(database);
      log.accept("Checking the foreign keys");
      target.finish(plan.tables());
      copier.summarise();
      return warnings;
    }
  }

  private void prepare(String secret, LeakScan scan) {
    for (Table table : plan.tables()) {
      RowMask mask = new RowMask(plan, secret, table);
      boolean whole = selectionOf(table).filter(Selection::isWhole).isPresent();
      copies.put(
          table.name(),
          new TableCopy(
              table,
              whole,
              mask,
              new RowWriter(target, table, mask.columns()),
              scan.witness(table, mask)));
    }
    for (TableCopy child : copies.values()) {
      plan.followed(child.table()).forEach(key -> child.follow(key, copyOf(key.parent())));
      plan.children(child.table())
          .forEach(rule -> child.comeWith(copyOf(rule.key().parent()), rule.key()));
      if (plan.isReachedTwice(child.table())) {
        child.rememberRows();
      }
    }
  }

  private void copySelected(Selection selection) {
    TableCopy copy = copyOf(selection.table().name());
    copy(copy, queryOf(copy).of(selection));
    copy.flush();

    selected.put(selection.table().name(), copy.rows());
  }

  private void copyWanted() {
    boolean asked;
    do {
      asked = false;
      for (TableCopy copy : copies.values()) {
        for (TableCopy.Wanted wanted : copy.wanted()) {
          KeyLedger ledger = wanted.keys();
          int most = ledger.columns().size() == 1 ? KEYS_PER_QUERY : COMPOSITE_KEYS_PER_QUERY;
          for (List<List<Object>> keys = ledger.next(most);
              !keys.isEmpty();
              keys = ledger.next(most)) {
            copy(copy, queryOf(copy).of(wanted.columns(), keys));
            asked = true;
          }
        }
        copy.flush();
      }
    } while (asked);
  }

  private void copy(TableCopy copy, Sql sql) {
    source.read(
        copy.table(),
        sql,
        queryOf(copy),
        row -> {
          copy.accept(row);
          if (++seen % 1000 == 0 && System.nanoTime() - reported > REPORT_NANOS) {
            reported = System.nanoTime();
            log.accept(
                "Copied %s so far, now from %s".formatted(rows(total()), copy.table().name()));
          }
        });
  }

  private void summarise() {
    log.accept("The sample holds " + rows(total()) + ":");
    for (TableCopy copy : copies.values()) {
      long own = selected.getOrDefault(copy.table().name(), 0L);
      StringJoiner reasons = new StringJoiner("; ", " (", ")").setEmptyValue(" (no row needs one)");
      selectionOf(copy.table()).ifPresent(selection -> reasons.add(reason(selection, own)));
      if (copy.rows() > own) {
        reasons.add(count(copy.rows() - own) + " needed by " + String.join(", ", copy.neededBy()));
      }
      log.accept("  " + copy.table().name() + ": " + rows(copy.rows()) + reasons);
    }
  }

  /** The condition is not repeated, since it may name a value that is masked. */
  private static String reason(Selection selection, long rows) {
    return selection.isWhole()
        ? "the whole table"
        : "%s selected in line %d".formatted(count(rows), selection.position().line());
  }

  private Optional<Selection> selectionOf(Table table) {
    return plan.selections().stream()
        .filter(selection -> selection.table().name().equals(table.name()))
        .findFirst();
  }

  private SourceQuery queryOf(TableCopy copy) {
    return new SourceQuery(
        source.database(),
        copy.table(),
        copy.fields(),
        source.database().dialect().equals(target.dialect()));
  }

  private TableCopy copyOf(QualifiedName table) {
    return requireNonNull(copies.get(table));
  }

  private long total() {
    return copies.values().stream().mapToLong(TableCopy::rows).sum();
  }

  private static String rows(long count) {
    return count(count) + (count == 1 ? " row" : " rows");
  }

  private static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
