package dev.fixturegen.core.doctor;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Says why a row was refused and what to do, without the server's words, which may quote data. It
 * takes from them only the error's codes, and the names that the schema has too.
 */
final class Remedies {
  private static final String GIVE_VALUES =
      "Give the values in pages, set fixturegen.fill.<column>, or add a ColumnFiller.";
  private static final Pattern NO_RIGHT =
      Pattern.compile("(?i)permission|denied|privilege|not enough rights|row-level security");

  private final Database database;

  Remedies(Database database) {
    this.database = database;
  }

  String forRefusal(Table table, Exception failure) {
    Optional<SQLException> refusal =
        Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
            .filter(SQLException.class::isInstance)
            .map(SQLException.class::cast)
            .reduce((outer, inner) -> outer.getSQLState() != null ? outer : inner);
    List<String> names = namesIn(String.valueOf(failure.getMessage()), table);
    String codes =
        refusal
            .map(e -> "SQL state %s, error %d".formatted(e.getSQLState(), e.getErrorCode()))
            .orElse(failure.getClass().getSimpleName());
    return "%s (%s%s)"
        .formatted(
            refusal
                .map(this::remedy)
                .orElse("No values were found that it accepts. " + GIVE_VALUES),
            codes,
            names.isEmpty() ? "" : "; concerns " + String.join(", ", names));
  }

  private String remedy(SQLException refusal) {
    String state = String.valueOf(refusal.getSQLState());
    if (database.locks().isTimeout(refusal)) {
      return "Another session holds a lock. Run the goal again when it has ended.";
    } else if (state.equals("42501")
        || NO_RIGHT.matcher(String.valueOf(refusal.getMessage())).find()) {
      return "The user lacks a right. Grant INSERT on it and on its parents, and the use of their sequences.";
    } else if (database.isDuplicate(refusal)) {
      return "Every value that was tried for a unique key is taken. " + GIVE_VALUES;
    } else if (state.startsWith("23") || state.startsWith("22")) {
      return "A constraint refuses the generated values. " + GIVE_VALUES;
    } else if (state.startsWith("42")) {
      return "The server's table is not as the schema in use has it. Migrate the server, or bring the scripts or the snapshot up to date.";
    }
    return "A trigger or a rule of the server refuses it. If some rows pass, give their values in pages or by fixturegen.fill.<column>.";
  }

  /**
   * The tables that the message names, and the columns and constraints of those and of this one.
   */
  private List<String> namesIn(String message, Table tried) {
    Set<String> words =
        new HashSet<>(List.of(message.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}_$#]+")));
    Predicate<String> isNamed = name -> words.contains(name.toLowerCase(Locale.ROOT));
    return database.schema().tables().stream()
        .filter(table -> table.equals(tried) || isNamed.test(table.name().name()))
        .flatMap(
            table ->
                Stream.of(
                    Stream.of(table.name().name()).filter(name -> !table.equals(tried)),
                    table.columns().stream().map(Column::name),
                    table.checks().stream().map(Check::name),
                    table.uniqueKeys().stream().map(UniqueKey::name),
                    table.foreignKeys().stream().map(ForeignKey::name)))
        .flatMap(names -> names)
        .filter(isNamed)
        .distinct()
        .toList();
  }
}
