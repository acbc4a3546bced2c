package dev.fixturegen.core.sample.copy;

import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Tells why a statement on rows failed. A server's own words would quote the rows. */
final class Failures {
  private Failures() {}

  /** A sentence made of the error's codes and the schema's names alone. */
  static String describe(Exception failure, Collection<Table> tables) {
    if (!(failure instanceof SQLException e)) {
      return "The driver failed with " + failure.getClass().getSimpleName() + ".";
    }
    String state = Objects.toString(e.getSQLState(), "");
    String cause =
        switch (state.length() < 2 ? "" : state.substring(0, 2)) {
          case "08", "57" -> "The connection was lost, or the statement cancelled";
          case "22" -> "A value does not fit its type";
          case "23" ->
              "A row breaks "
                  + constraintIn(String.valueOf(e.getMessage()), tables).orElse("a constraint");
          case "25" -> "The transaction is read-only";
          case "28", "42" -> "The user lacks a right, or the table differs from the schema";
          case "53" -> "The server ran out of disk or memory";
          default -> "The server refused";
        };
    return "%s (SQL state %s, code %s). Its message is withheld, since it may quote a value."
        .formatted(cause, state, e.getErrorCode());
  }

  private static Optional<String> constraintIn(String message, Collection<Table> tables) {
    return tables.stream()
        .flatMap(
            table ->
                Stream.of(
                        Stream.ofNullable(table.primaryKey()).map(UniqueKey::name),
                        table.uniqueKeys().stream().map(UniqueKey::name),
                        table.foreignKeys().stream().map(ForeignKey::name),
                        table.checks().stream().map(Check::name))
                    .flatMap(Function.identity()))
        .filter(message::contains)
        .max(Comparator.comparingInt(String::length));
  }
}
