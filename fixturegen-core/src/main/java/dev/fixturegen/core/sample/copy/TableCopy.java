package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.sample.mask.RowMask;
import dev.fixturegen.core.sample.mask.SourceValue;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One table's part in a run: it masks and writes each row once, and asks for the row's parents and
 * children.
 */
final class TableCopy {
  private final Table table;
  private final boolean whole;
  private final RowMask mask;
  private final RowWriter writer;
  private final LeakScan.Witness witness;
  private final Map<List<String>, KeyLedger> ledgers = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Set<String> neededBy = new TreeSet<>();
  private final List<Claim> claims = new ArrayList<>();
  private final List<Wanted> byParents = new ArrayList<>();
  private long rows;

  @SuppressWarnings("ArrayRecordComponent") // It is read for each row, and never compared.
  private record Link(TableCopy other, KeyLedger ledger, int[] fields) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Claim(KeyLedger ledger, int[] fields) {}

  /** Keys that other rows ask for, and the columns of this table in which to look for them. */
  record Wanted(KeyLedger keys, List<Column> columns) {}

  /**
   * Starts with no rows.
   *
   * @param whole whether all rows are selected, so that no child need ask for any
   */
  TableCopy(Table table, boolean whole, RowMask mask, RowWriter writer, LeakScan.Witness witness) {
    this.table = table;
    this.whole = whole;
    this.mask = mask;
    this.writer = writer;
    this.witness = witness;
  }

  Table table() {
    return table;
  }

  List<SourceValue> fields() {
    return mask.fields();
  }

  /** All that other rows ask of this table. */
  List<Wanted> wanted() {
    return Stream.concat(
            ledgers.values().stream().map(ledger -> new Wanted(ledger, ledger.columns())),
            byParents.stream())
        .toList();
  }

  long rows() {
    return rows;
  }

  /** The tables that asked for rows which had not been selected. */
  Set<String> neededBy() {
    return neededBy;
  }

  /** Makes each row ask for its parent by this key. */
  void follow(ForeignKey key, TableCopy parent) {
    if (!parent.whole) {
      links.add(new Link(parent, parent.ledger(key.parentColumns()), fieldsOf(key.columns())));
    }
  }

  /** Makes each row of the parent ask for its children by this key. */
  void comeWith(TableCopy parent, ForeignKey key) {
    if (!whole) {
      KeyLedger keys =
          new KeyLedger(key.parentColumns().stream().map(parent.table::column).toList());
      byParents.add(new Wanted(keys, key.columns().stream().map(table::column).toList()));
      parent.links.add(new Link(this, keys, parent.fieldsOf(key.parentColumns())));
    }
  }

  /** Keeps the primary key of each row, so that one that comes again is passed over. */
  void rememberRows() {
    ledger(Columns.names(table.keyColumns()));
  }

  void accept(@Nullable Object[] row) {
    boolean isNew = true;
    for (Claim claim : claims) {
      isNew &= claim.ledger.claim(row, claim.fields);
    }
    if (!isNew) {
      return;
    }
    for (Link link : links) {
      if (link.ledger.want(row, link.fields)) {
        link.other.neededBy.add(table.name().name());
      }
    }
    witness.note(row);
    writer.add(mask.apply(row));
    rows++;
  }

  void flush() {
    writer.flush();
  }

  /** MySQL lets a key refer to columns that are not unique, which cannot tell rows apart. */
  private KeyLedger ledger(List<String> columns) {
    KeyLedger ledger = ledgers.get(columns);
    if (ledger == null) {
      ledger = new KeyLedger(columns.stream().map(table::column).toList());
      ledgers.put(columns, ledger);
      UniqueKey primary = table.primaryKey();
      if (primary == null || isUnique(columns)) {
        claims.add(new Claim(ledger, fieldsOf(columns)));
      } else {
        ledger(primary.columns());
      }
    }
    return ledger;
  }

  private boolean isUnique(List<String> columns) {
    return Stream.concat(Stream.ofNullable(table.primaryKey()), table.uniqueKeys().stream())
        .anyMatch(key -> key.predicate() == null && columns.containsAll(key.columns()));
  }

  private int[] fieldsOf(List<String> columns) {
    return columns.stream().map(table::column).mapToInt(mask::original).toArray();
  }
}
