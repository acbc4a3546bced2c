package dev.fixturegen.core.sample.draft;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.sample.rule.Children;
import dev.fixturegen.core.sample.rule.Selection;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Chooses a sample's rows. Each table has at most one owner, whose rows bring all their children
 * along. A table with no owner is a root, and only roots have a limit.
 */
final class SelectionDraft {
  private static final int ROOT_ROWS = 1000;
  private static final int MOST_PARTS = 1000;
  private static final int MOST_CHILDREN = 100;
  private static final int MOST_ROWS_UNDER_A_ROOT = 100_000;

  private final Schema schema;
  private final SourceCounts counts;
  private final TableKinds kinds;
  private final Map<QualifiedName, ForeignKey> owners = new HashMap<>();

  SelectionDraft(Schema schema, SourceCounts counts, TableKinds kinds) {
    this.schema = schema;
    this.counts = counts;
    this.kinds = kinds;
    boolean isSmall =
        schema.tables().stream().mapToLong(counts::rows).sum() <= MOST_ROWS_UNDER_A_ROOT;
    List<Claim> claims =
        schema.tables().stream()
            .flatMap(table -> table.foreignKeys().stream().map(key -> new Claim(table, key)))
            .filter(claim -> mayOwn(claim.table, claim.key))
            .sorted(
                Comparator.comparing((Claim claim) -> -evidence(claim.table, claim.key))
                    .thenComparing(
                        claim ->
                            claim
                                .table
                                .columns()
                                .indexOf(claim.table.column(claim.key.columns().get(0)))))
            .toList();
    for (Claim claim : claims) {
      QualifiedName child = claim.table.name();
      if (!owners.containsKey(child)
          && !isAbove(child, claim.key.parent())
          && (isSmall || !snowballs(claim))) {
        owners.put(child, claim.key);
      }
    }
  }

  /** A parent that might own a table. */
  private record Claim(Table table, ForeignKey key) {}

  /**
   * A table whose rows are brought in, and whether they may have another owner than the one at the
   * start.
   */
  private record Visit(QualifiedName table, boolean isOfStranger) {}

  /** A table whose rows may lack their owner is a root as well. */
  List<Drafted<Selection>> selections(Position position) {
    List<Drafted<Selection>> selections = new ArrayList<>();
    for (Table table : schema.tables()) {
      ForeignKey owner = owners.get(table.name());
      if (kinds.isLookup(table)) {
        selections.add(
            new Drafted<>(new Selection(table, "", 0, position), "a lookup table, taken whole"));
      } else if (owner == null || (table.primaryKey() != null && counts.hasOrphans(table, owner))) {
        long weight = Math.max(1, rowsUnder(table) / Math.max(1, counts.rows(table)));
        int limit = (int) Math.max(1, Math.min(ROOT_ROWS, MOST_ROWS_UNDER_A_ROOT / weight));
        String reason =
            owner != null
                ? "some rows belong to no " + owner.parent().name()
                : table.foreignKeys().isEmpty()
                    ? "a root, which refers to no table"
                    : "a root, since no parent clearly owns its rows";
        selections.add(
            new Drafted<>(
                new Selection(table, "", limit, position),
                reason + (limit < ROOT_ROWS ? "; each brings about " + weight + " rows" : "")));
      }
    }
    return selections;
  }

  List<Drafted<Children>> children(Position position) {
    return schema.tables().stream()
        .flatMap(
            table ->
                Stream.ofNullable(owners.get(table.name()))
                    .map(
                        key ->
                            new Drafted<>(
                                new Children(table, key, position),
                                (evidence(table, key) > 0
                                        ? "its name or key makes it part of "
                                        : "few rows each, and none without its ")
                                    + key.parent().name())))
        .toList();
  }

  private boolean mayOwn(Table table, ForeignKey key) {
    Table parent = schema.table(key.parent()).orElse(null);
    if (parent == null || kinds.isLookup(table)) {
      return false;
    }
    boolean isPlausible =
        kinds.isLookup(parent)
            ? isNamedAfter(table, key)
            : evidence(table, key) > 0 || !counts.hasOrphans(table, key);
    return isPlausible
        && counts.rows(table)
            <= (evidence(table, key) > 0 ? MOST_PARTS : MOST_CHILDREN)
                * Math.max(1, counts.rows(parent));
  }

  /**
   * Whether the children would need other rows of the parent, whose children need still others: an
   * account's transfers need their payees' accounts. A clear part is worth the risk of an optional
   * key.
   */
  private boolean snowballs(Claim claim) {
    Map<QualifiedName, ForeignKey> tried = new HashMap<>(owners);
    tried.put(claim.table.name(), claim.key);
    Set<Visit> seen = new HashSet<>();
    Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(claim.table.name(), false)));
    while (!open.isEmpty()) {
      Visit visit = open.remove();
      Table table = schema.table(visit.table).orElse(null);
      if (table == null || !seen.add(visit)) {
        continue;
      }
      for (ForeignKey key : table.foreignKeys()) {
        boolean isIgnored =
            key.parent().equals(table.name())
                || (isNamedAfter(claim.table, claim.key)
                    && table.column(key.columns().get(0)).nullable());
        if (key.equals(tried.get(table.name())) ? visit.isOfStranger : !isIgnored) {
          open.add(new Visit(key.parent(), true));
        }
      }
      tried.forEach(
          (child, key) -> {
            if (key.parent().equals(table.name())) {
              open.add(new Visit(child, visit.isOfStranger));
            }
          });
    }
    return seen.contains(new Visit(claim.key.parent(), true));
  }

  private static int evidence(Table table, ForeignKey key) {
    boolean startsKey =
        table.primaryKey() != null && key.columns().contains(table.primaryKey().columns().get(0));
    return (isNamedAfter(table, key) ? 4 : 0)
        + (startsKey ? 2 : 0)
        + (key.onDelete() == ForeignKey.Action.CASCADE ? 1 : 0);
  }

  /**
   * As {@code order_line} is after {@code orders}, and {@code SalesDetail} after {@code
   * SalesHeader}.
   */
  private static boolean isNamedAfter(Table table, ForeignKey key) {
    return Names.key(table.name().name())
        .startsWith(Names.key(key.parent().name()).replaceFirst("(?<=..)(header|ies|es|s|y)$", ""));
  }

  private boolean isAbove(QualifiedName upper, QualifiedName table) {
    ForeignKey owner = owners.get(table);
    return upper.equals(table) || (owner != null && isAbove(upper, owner.parent()));
  }

  private long rowsUnder(Table root) {
    return schema.tables().stream()
        .filter(table -> isAbove(root.name(), table.name()))
        .mapToLong(counts::rows)
        .sum();
  }
}
