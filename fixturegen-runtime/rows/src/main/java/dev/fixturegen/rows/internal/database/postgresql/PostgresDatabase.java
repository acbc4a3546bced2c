package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Routines;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Transactions;
import dev.fixturegen.rows.internal.database.standard.StandardDatabase;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PostgreSQL 12 and later. */
final class PostgresDatabase extends StandardDatabase {
  private final Inheritance inheritance = new Inheritance(this);
  private final Transactions transactions = new PostgresTransactions(this);

  /** Bits of {@code tgtype}: 2 is BEFORE, 4 is INSERT. Our own trigger only logs. */
  private static final String READBACK =
      """
      SELECT CASE
        WHEN EXISTS (SELECT FROM pg_rewrite WHERE ev_class = c.oid AND ev_type = '3')
          OR c.relkind = 'r' AND c.relhassubclass
            AND EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND tgtype & 6 = 6)
          THEN 'SEARCHED'
        WHEN EXISTS (SELECT FROM pg_trigger
            WHERE tgrelid = c.oid AND NOT tgisinternal AND tgtype & 6 = 4 AND tgname <> 'fixturegen_rows')
          THEN 'REREAD'
        ELSE 'RETURNED' END
      FROM pg_class c WHERE c.oid = CAST(? AS regclass)\
      """;

  private static final String SEQUENCE =
      """
      SELECT CAST(CAST(s.seqrelid AS regclass) AS text), s.seqincrement, s.seqmin, s.seqmax
      FROM pg_attribute a
      LEFT JOIN pg_attrdef f ON f.adrelid = a.attrelid AND f.adnum = a.attnum
      JOIN pg_depend d ON d.classid = CAST('pg_attrdef' AS regclass) AND d.objid = f.oid
        OR d.refobjid = a.attrelid AND d.refobjsubid = a.attnum AND d.deptype = 'i'
      JOIN pg_sequence s ON s.seqrelid IN (d.objid, d.refobjid)
      WHERE a.attrelid = CAST(? AS regclass) AND a.attname = ?\
      """;

  private static final String NAMED_SEQUENCE =
      """
      SELECT CAST(CAST(seqrelid AS regclass) AS text), seqincrement, seqmin, seqmax FROM pg_sequence
      WHERE seqrelid = to_regclass(?)
        AND has_sequence_privilege(seqrelid, 'UPDATE') AND has_sequence_privilege(seqrelid, 'SELECT')\
      """;

  private static final String PARTITIONS =
      """
      SELECT string_agg(coalesce(pg_get_partition_constraintdef(relid), 'true'), ' OR ')
      FROM pg_partition_tree(CAST(? AS regclass)) WHERE isleaf\
      """;

  /** Also the state of a row that no partition takes. */
  private static final String CHECK_BROKEN = "23514";

  private final Map<List<String>, Optional<Counter>> counters = new HashMap<>();

  /** A sequence. Its name comes quoted from the server. */
  private record Counter(String name, boolean ascending, BigDecimal least, BigDecimal greatest) {}

  PostgresDatabase(Connection connection, Schema schema) {
    super(connection, schema, PostgresDialect.INSTANCE, new PostgresValues());
  }

  @Override
  public Routines routines() {
    return new PostgresRoutines(this);
  }

  @Override
  public Readback readback(ServerTable target) throws SQLException {
    Sql query = Sql.of(READBACK, Sql.Parameter.text(target.name()));
    return Readback.valueOf(statements.texts(query, 1).get(0).get(0));
  }

  /**
   * Each column goes as one array, which takes on the column's type. That is a quarter faster than
   * a list of rows, which the server plans value by value.
   */
  @Override
  public List<Sql> insertAllReturning(
      ServerTable target, List<Column> columns, List<List<Sql.Parameter>> rows) {
    if (!columns.stream().map(Column::type).allMatch(PostgresValues::goesInArrays)) {
      return super.insertAllReturning(target, columns, rows);
    }
    String insert =
        insert(
            target,
            columns,
            column ->
                "unnest(coalesce(?, ARRAY[(CAST(NULL AS %s)).%s]))"
                    .formatted(target.name(), target.name(column)));
    List<Sql.Parameter> arrays =
        IntStream.range(0, columns.size())
            .mapToObj(i -> PostgresValues.array(rows.stream().map(row -> row.get(i)).toList()))
            .toList();
    return List.of(new Sql(returning(target, insert), arrays));
  }

  @Override
  public Sql deleteOne(ServerTable target, Sql condition) {
    return one(target, condition).between("DELETE FROM " + target.name() + " WHERE ", "");
  }

  @Override
  public Sql updateOne(ServerTable target, Sql assignments, Sql condition) {
    return Sql.join(" WHERE ", List.of(assignments, one(target, condition)))
        .between("UPDATE " + target.name() + " SET ", "");
  }

  @Override
  public BigDecimal reserve(ServerTable target, Column column) throws SQLException {
    Optional<Counter> counter = counter(target, column);
    if (counter.isEmpty()) {
      return super.reserve(target, column);
    }
    Sql.Parameter name = Sql.Parameter.text(counter.get().name());
    return statements.number(Sql.of("SELECT nextval(CAST(? AS regclass))", name)).orElseThrow();
  }

  @Override
  public void advance(ServerTable target, Column column, BigDecimal given) throws SQLException {
    advance(counter(target, column).orElse(null), given);
  }

  @Override
  public void advance(Sequence sequence, BigDecimal given) throws SQLException {
    for (List<String> row :
        statements.texts(
            Sql.of(NAMED_SEQUENCE, Sql.Parameter.text(dialect().quote(sequence.name()))), 4)) {
      advance(counter(row), given);
    }
  }

  /** Jobs add and drop partitions all the time, so the server is asked which rows they take. */
  @Override
  public Optional<Check> hiddenCheck(ServerTable target, SQLException refusal) throws SQLException {
    if (!CHECK_BROKEN.equals(refusal.getSQLState())) {
      return Optional.empty();
    }
    String bounds =
        statements.texts(Sql.of(PARTITIONS, Sql.Parameter.text(target.name())), 1).get(0).get(0);
    return bounds.isEmpty()
        ? Optional.empty()
        : Optional.of(Check.ofPartitions(target.table().name(), bounds));
  }

  private void advance(@Nullable Counter counter, BigDecimal given) throws SQLException {
    if (counter == null
        || given.compareTo(counter.least()) < 0
        || given.compareTo(counter.greatest()) > 0
        || !leavesRoom(
            given,
            counter.ascending() ? counter.greatest() : counter.least(),
            BigDecimal.valueOf(counter.ascending() ? 1 : -1))) {
      return;
    }
    String query =
        "SELECT setval(CAST(? AS regclass), ?) FROM %s WHERE last_value %s ?"
            .formatted(counter.name(), counter.ascending() ? "<=" : ">=");
    Sql.Parameter number = Sql.Parameter.integer(given);
    statements.execute(Sql.of(query, Sql.Parameter.text(counter.name()), number, number));
  }

  /** Foreign keys are checked at the end of a statement, so one statement needs no privilege. */
  @Override
  public void together(List<Sql> changes, List<ServerTable> tables) throws SQLException {
    List<Sql> steps =
        IntStream.range(0, changes.size())
            .mapToObj(i -> changes.get(i).between("step" + i + " AS (", ")"))
            .toList();
    statements.execute(Sql.join(", ", steps).between("WITH ", " SELECT 1"));
  }

  private Optional<Counter> counter(ServerTable target, Column column) throws SQLException {
    List<String> key = List.of(target.name(), target.spelling(column));
    if (!counters.containsKey(key)) {
      Sql query = Sql.of(SEQUENCE, Sql.Parameter.text(key.get(0)), Sql.Parameter.text(key.get(1)));
      counters.put(
          key, statements.texts(query, 4).stream().findFirst().map(PostgresDatabase::counter));
    }
    return counters.getOrDefault(key, Optional.empty());
  }

  private static Counter counter(List<String> row) {
    return new Counter(
        row.get(0),
        !row.get(1).startsWith("-"),
        new BigDecimal(row.get(2)),
        new BigDecimal(row.get(3)));
  }

  private static Sql one(ServerTable target, Sql condition) {
    return condition.between(
        "(tableoid, ctid) = (SELECT tableoid, ctid FROM " + target.name() + " WHERE ", " LIMIT 1)");
  }

  @Override
  public ExactValues exactValues() {
    return new PostgresExactValues(this);
  }

  @Override
  public Locks locks() {
    return new PostgresLocks(this);
  }

  @Override
  public Transactions transactions() {
    return transactions;
  }

  @Override
  public List<Table> heirs(Table table) throws SQLException {
    return inheritance.heirs(table);
  }

  @Override
  public Optional<Sql> ownRows(Table table, String prefix) throws SQLException {
    return inheritance.ownRows(table, prefix);
  }

  @Override
  public boolean identityFollowsGivenNumbers() {
    return false;
  }
}
