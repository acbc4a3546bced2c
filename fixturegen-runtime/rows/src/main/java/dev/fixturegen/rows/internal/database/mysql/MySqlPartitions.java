package dev.fixturegen.rows.internal.database.mysql;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Statements;
import dev.fixturegen.rows.internal.schema.Check;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/**
 * Says with a check which rows a table's partitions take. The server is asked, and not the schema,
 * because jobs add and drop partitions all the time.
 */
final class MySqlPartitions {
  static final int NO_PARTITION_FOR_VALUE = 1526;

  private static final String QUERY =
      "SELECT PARTITION_METHOD, PARTITION_EXPRESSION, PARTITION_DESCRIPTION"
          + " FROM INFORMATION_SCHEMA.PARTITIONS WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ?"
          + " AND PARTITION_DESCRIPTION IS NOT NULL ORDER BY PARTITION_ORDINAL_POSITION";

  private MySqlPartitions() {}

  static Optional<Check> of(ServerTable target, Statements statements) throws SQLException {
    Sql query =
        Sql.of(
            QUERY,
            Sql.Parameter.text(target.spelling().schema()),
            Sql.Parameter.text(target.spelling().name()));
    List<List<String>> partitions = statements.texts(query, 3);
    if (partitions.isEmpty()) {
      return Optional.empty();
    }
    List<String> last = partitions.get(partitions.size() - 1);
    String key = "(" + last.get(1) + ")";
    String values = partitions.stream().map(partition -> partition.get(2)).collect(joining(","));
    String condition =
        last.get(0).startsWith("RANGE")
            ? key + " < (" + last.get(2) + ")"
            // A list takes NULL only where it says so, and a check would always take it.
            : "coalesce(%s IN (%s), false)".formatted(key, values);
    return Optional.of(new Check("partitions", condition));
  }
}
