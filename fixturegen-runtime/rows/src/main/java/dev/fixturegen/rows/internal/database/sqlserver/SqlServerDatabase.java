package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Routines;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.database.Transactions;
import dev.fixturegen.rows.internal.database.standard.StandardDatabase;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.GraphColumns;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SQL Server 2016 and later. */
final class SqlServerDatabase extends StandardDatabase {
  private static final String INSERT_TRIGGERS =
      """
      SELECT COUNT(*) FROM sys.triggers AS t
      JOIN sys.trigger_events AS e ON e.object_id = t.object_id
      WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = %s
        AND t.is_disabled = 0 AND e.type_desc = 'INSERT'\
      """;

  private static final String OWN_COLLATIONS =
      """
      SELECT c.name FROM sys.columns AS c WHERE c.object_id = OBJECT_ID(?)
        AND c.collation_name <> CAST(DATABASEPROPERTYEX(DB_NAME(), 'Collation') AS nvarchar(128))\
      """;
  private static final String SEQUENCE =
      """
      SELECT CAST(s.current_value AS decimal(38, 0)), CAST(s.increment AS decimal(38, 0)),
        CAST(s.minimum_value AS decimal(38, 0)), CAST(s.maximum_value AS decimal(38, 0))
      FROM sys.sequences AS s WHERE s.object_id = OBJECT_ID(?)\
      """;
  private static final String DRAW =
      """
      DECLARE @first sql_variant;
      EXEC sys.sp_sequence_get_range @sequence_name = ?, @range_size = ?, @range_first_value = @first OUTPUT;\
      """;
  private static final String FOREIGN_KEYS =
      """
      SELECT k.name, k.is_not_trusted FROM sys.foreign_keys AS k
      WHERE k.parent_object_id = OBJECT_ID(?) AND k.referenced_object_id = OBJECT_ID(?)
        AND k.is_disabled = 0\
      """;

  private static final Set<Integer> DUPLICATES = Set.of(2601, 2627);

  /** A broken rule, and a broken check or foreign key. They may come with no telling state. */
  private static final Set<Integer> CONFLICTS = Set.of(513, 547);

  private static final Pattern NEXT_VALUE = Pattern.compile("(?i)\\(+NEXT VALUE FOR (.+?)\\)+");

  SqlServerDatabase(Connection connection, Schema schema) {
    super(connection, schema, SqlServerDialect.INSTANCE, new SqlServerValues());
  }

  @Override
  public Routines routines() {
    return new SqlServerRoutines(this);
  }

  /** It has no statement that releases a savepoint, and its driver throws. */
  @Override
  public Transaction transaction() {
    return new Transaction(connection(), false);
  }

  @Override
  public boolean isDuplicate(SQLException refusal) {
    return DUPLICATES.contains(refusal.getErrorCode());
  }

  @Override
  public boolean isWorthRetrying(SQLException refusal) {
    return isDuplicate(refusal)
        || CONFLICTS.contains(refusal.getErrorCode())
        || super.isWorthRetrying(refusal);
  }

  /** A prepared statement is a scope of its own, so the switch must be in the same text. */
  @Override
  public String insert(
      ServerTable target, List<Column> columns, Function<Column, String> parameter) {
    return withIdentity(target, columns, insert(target, columns, "", parameter) + ";");
  }

  /**
   * OUTPUT needs INTO on a table with triggers, and shows the row as it was before them. So it
   * gives only what finds the row, through variables, which take on the column's collation.
   */
  @Override
  public String insertReturning(ServerTable target, List<Column> columns) {
    List<Column> key = finders(target.table());
    StringJoiner fields = new StringJoiner(", ");
    StringJoiner outputs = new StringJoiner(", ", " OUTPUT ", " INTO @inserted");
    StringBuilder variables = new StringBuilder();
    StringJoiner condition = new StringJoiner(" AND ");
    for (int i = 1; i <= key.size(); i++) {
      Column column = key.get(i - 1);
      String field = "k" + i + " " + declaration(column.type());
      String same = target.name(column) + " = @k" + i;
      fields.add(field);
      outputs.add("INSERTED." + target.name(column));
      variables.append("DECLARE @%s = (SELECT k%s FROM @inserted);\n".formatted(field, i));
      condition.add(
          column.nullable()
              ? "(%s OR %s IS NULL AND @k%s IS NULL)".formatted(same, target.name(column), i)
              : same);
    }
    return "DECLARE @inserted TABLE (%s);\n%s\n%sSELECT TOP (1) %s FROM %s WHERE %s;"
        .formatted(
            fields,
            withIdentity(
                target,
                columns,
                insert(target, columns, outputs.toString(), this::parameter) + ";"),
            variables,
            selections(target, ""),
            target.name(),
            condition);
  }

  @Override
  public Readback readback(ServerTable target) throws SQLException {
    Sql triggers = Sql.of(INSERT_TRIGGERS.formatted(1), Sql.Parameter.text(target.name()));
    boolean diverted = statements.number(triggers).orElse(BigDecimal.ZERO).signum() > 0;
    return diverted
            || changesFinders(target)
            || finders(target.table()).isEmpty()
            || losesLetters(target)
        ? Readback.SEARCHED
        : Readback.RETURNED;
  }

  @Override
  public Sql first(int rows, Sql query) {
    String text = query.text().replaceFirst("^SELECT ", "SELECT TOP (" + rows + ") ");
    return new Sql(text, query.parameters());
  }

  @Override
  public Sql deleteOne(ServerTable target, Sql condition) {
    return condition.between("DELETE TOP (1) FROM " + target.name() + " WHERE ", "");
  }

  @Override
  public Sql updateOne(ServerTable target, Sql assignments, Sql condition) {
    return Sql.join(" WHERE ", List.of(assignments, condition))
        .between("UPDATE TOP (1) " + target.name() + " SET ", "");
  }

  /**
   * An identity moves on by itself. A sequence is drawn from, since a restart is a change to the
   * schema, whose lock would hold up the application until the page's transaction ends.
   */
  @Override
  public void advance(ServerTable target, Column column, BigDecimal given) throws SQLException {
    Matcher made = NEXT_VALUE.matcher(column.isIdentity() ? "" : catalogDefault(target, column));
    if (made.matches()) {
      draw(Sql.Parameter.text(made.group(1)), given);
    }
  }

  @Override
  public void advance(Sequence sequence, BigDecimal given) throws SQLException {
    draw(Sql.Parameter.text(dialect().quote(sequence.name())), given);
  }

  /** The lock lasts as long as the transaction. */
  @Override
  public boolean holdStill(ServerTable target) throws SQLException {
    statements.execute(
        Sql.of("SELECT TOP (1) 1 FROM " + target.name() + " WITH (TABLOCKX, HOLDLOCK)"));
    return true;
  }

  private void draw(Sql.Parameter name, BigDecimal given) throws SQLException {
    for (List<String> sequence : statements.texts(Sql.of(SEQUENCE, name), 4)) {
      BigDecimal current = new BigDecimal(sequence.get(0));
      BigDecimal step = new BigDecimal(sequence.get(1));
      BigDecimal end = new BigDecimal(sequence.get(step.signum() < 0 ? 2 : 3));
      if (liesAhead(given, current, step) && leavesRoom(given, end, step)) {
        // One more, because the current value of an unused sequence has yet to be handed out.
        BigDecimal passed = given.subtract(current).divideToIntegralValue(step).add(BigDecimal.ONE);
        BigDecimal count = passed.min(end.subtract(current).divideToIntegralValue(step));
        if (count.signum() > 0) {
          statements.execute(Sql.of(DRAW, name, Sql.Parameter.integer(count)));
        }
      }
    }
  }

  /**
   * SQL Server cannot defer a key, but it can switch one off inside a transaction: other sessions
   * wait rather than see that, and a rollback switches it on again.
   */
  @Override
  public void together(List<Sql> changes, List<ServerTable> tables) throws SQLException {
    List<Sql> off = new ArrayList<>();
    List<Sql> on = new ArrayList<>();
    for (ServerTable child : tables) {
      for (ServerTable parent : tables) {
        for (List<String> key : foreignKeys(child, parent)) {
          String alter = "ALTER TABLE " + child.name();
          String constraint = "CHECK CONSTRAINT " + quote(key.get(0));
          off.add(Sql.of(alter + " NO" + constraint));
          on.add(Sql.of(alter + (key.get(1).equals("0") ? " WITH CHECK " : " ") + constraint));
        }
      }
    }
    executeAll(off);
    executeAll(changes);
    executeAll(on);
  }

  @Override
  public boolean nullsCollide() {
    return true;
  }

  /** A row with no key is found by its values, which an AFTER trigger may change. */
  private boolean changesFinders(ServerTable target) throws SQLException {
    Table table = target.table();
    boolean keyless =
        table.primaryKey() == null
            && table.columns().stream()
                .noneMatch(column -> column.isIdentity() || GraphColumns.isIdentifier(column));
    return keyless
        && statements
                .number(Sql.of(INSERT_TRIGGERS.formatted(0), Sql.Parameter.text(target.name())))
                .orElse(BigDecimal.ZERO)
                .signum()
            > 0;
  }

  /** A varchar variable has the database's code page, which may lack letters of the column's. */
  private boolean losesLetters(ServerTable target) throws SQLException {
    List<String> narrow =
        finders(target.table()).stream()
            .filter(column -> isNarrow(column.type()))
            .map(target::spelling)
            .toList();
    Sql collated = Sql.of(OWN_COLLATIONS, Sql.Parameter.text(target.name()));
    return !narrow.isEmpty()
        && statements.texts(collated, 1).stream().anyMatch(row -> narrow.contains(row.get(0)));
  }

  private List<List<String>> foreignKeys(ServerTable child, ServerTable parent)
      throws SQLException {
    if (child.table().foreignKeys().stream()
        .noneMatch(key -> key.parent().equals(parent.table().name()))) {
      return List.of();
    }
    return statements.texts(
        Sql.of(FOREIGN_KEYS, Sql.Parameter.text(child.name()), Sql.Parameter.text(parent.name())),
        2);
  }

  private static String withIdentity(ServerTable target, List<Column> columns, String insert) {
    String identity = "SET IDENTITY_INSERT " + target.name();
    return columns.stream().anyMatch(Column::isIdentity)
        ? identity + " ON;\n" + insert + "\n" + identity + " OFF;"
        : insert;
  }

  /** The primary key, else the identity or graph identifier, else all that can be compared. */
  private static List<Column> finders(Table table) {
    List<Column> identity =
        table.columns().stream()
            .filter(column -> column.isIdentity() || GraphColumns.isIdentifier(column))
            .toList();
    if (table.primaryKey() != null || !identity.isEmpty()) {
      return table.primaryKey() != null ? table.keyColumns() : identity;
    }
    return table.columns().stream()
        .filter(column -> column.writable() && SqlServerValues.isComparable(column.type()))
        .toList();
  }

  /** A type that holds every value of the column and compares with it without converting it. */
  private static String declaration(ColumnType type) {
    String length = "(" + (type.size() > 0 ? type.size() : "max") + ")";
    return switch (type.kind()) {
      case TEXT, CHAR -> (isNarrow(type) ? "varchar" : "nvarchar") + length;
      case BINARY -> "varbinary" + length;
      case INTEGER -> "bigint";
      case DECIMAL ->
          "decimal("
              + (type.size() > 0 ? type.size() : 38)
              + ", "
              + Math.max(type.scale(), 0)
              + ")";
      case FLOAT -> type.name().equals("real") ? "real" : "float";
      case BOOLEAN -> "bit";
      case DATE -> "date";
      case TIME -> "time";
      case TIMESTAMP -> type.name().matches("(small)?datetime") ? type.name() : "datetime2";
      case TIMESTAMP_WITH_ZONE -> "datetimeoffset";
      case UUID -> "uniqueidentifier";
      default -> type.name().equals("hierarchyid") ? "hierarchyid" : "sql_variant";
    };
  }

  private static boolean isNarrow(ColumnType type) {
    return type.name().matches("(var)?char");
  }

  private static String quote(String name) {
    return SqlServerDialect.INSTANCE.quote(name);
  }

  @Override
  public ExactValues exactValues() {
    return new SqlServerExactValues(this);
  }

  @Override
  public Locks locks() {
    return new SqlServerLocks(this);
  }

  @Override
  public Transactions transactions() {
    return new SqlServerTransactions(this);
  }

  /** OUTPUT promises no order, so nothing would tell which key is whose. */
  @Override
  public List<Sql> insertAllReturning(
      ServerTable target, List<Column> columns, List<List<Sql.Parameter>> rows) {
    String text = insertReturning(target, columns);
    return rows.stream().map(row -> new Sql(text, row)).toList();
  }
}
