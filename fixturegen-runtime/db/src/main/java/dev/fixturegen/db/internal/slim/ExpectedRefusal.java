package dev.fixturegen.db.internal.slim;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.value.Comparison;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Pasted;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cell below {@code error?}: a constraint's name, or a pattern on the message. */
public final class ExpectedRefusal {
  private static final Column MESSAGE =
      Column.standalone("error", ColumnType.of(ColumnType.Kind.TEXT, "text"));

  private final String cell;
  private final Optional<Predicate<@Nullable Object>> pattern;

  /** Refuses a pattern that cannot be read. */
  public ExpectedRefusal(Literals literals, String cell) {
    this.cell = Pasted.trimmed(TypedText.recover(cell));
    this.pattern =
        this.cell.startsWith("=~") ? Comparison.in(literals, MESSAGE, this.cell) : Optional.empty();
  }

  /** Whether an output of this name expects refusals, unless a column has the name. */
  public static boolean isHeader(String name) {
    return Set.of("error", "refusal").contains(Names.key(name));
  }

  /** The names of the table's checks and keys. */
  public static Stream<String> constraintsOf(Table table) {
    return Stream.of(
            table.checks().stream().map(Check::name),
            Stream.concat(Stream.ofNullable(table.primaryKey()), table.uniqueKeys().stream())
                .map(UniqueKey::name),
            table.foreignKeys().stream().map(ForeignKey::name))
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty());
  }

  /** The server's refusal behind a failure. A lost connection or a lock's timeout is none. */
  public static Optional<SQLException> behind(Throwable failure) {
    if (failure instanceof SQLException refusal) {
      boolean isAccident =
          refusal instanceof SQLTimeoutException
              || String.valueOf(refusal.getSQLState()).matches("(08|40|55P|57|HYT).*");
      return isAccident ? Optional.empty() : Optional.of(refusal);
    }
    return Optional.ofNullable(failure.getCause()).flatMap(ExpectedRefusal::behind);
  }

  public boolean isPattern() {
    return pattern.isPresent();
  }

  /** Whether the cell spells this constraint's name. */
  public boolean names(String constraint) {
    return pattern.isEmpty() && Names.key(constraint).equals(Names.key(cell));
  }

  /** The constraint that the cell names, if the schema has it. */
  public Optional<String> constraintIn(Schema schema) {
    return schema.tables().stream()
        .flatMap(ExpectedRefusal::constraintsOf)
        .filter(this::names)
        .findFirst();
  }

  /** Whether the failure is this refusal, by our words for it or by the server's. */
  public boolean matches(FixtureException failure, Schema schema) {
    Predicate<? super String> test = pattern.isPresent() ? pattern.get() : mentioned(schema);
    return behind(failure)
        .filter(
            refusal -> test.test(ServerMessages.plain(refusal)) || test.test(failure.getMessage()))
        .isPresent();
  }

  /** Nearly every message mentions its table and columns, so those tell no refusal from another. */
  private Predicate<String> mentioned(Schema schema) {
    Optional<String> constraint = constraintIn(schema);
    boolean isVague =
        schema.tables().stream()
            .anyMatch(table -> names(table.name().name()) || !Columns.find(table, cell).isEmpty());
    if (constraint.isEmpty() && isVague) {
      return message -> false;
    }
    return Pattern.compile(
            "(?iu)(?<!\\w)" + Pattern.quote(constraint.orElse(cell)) + "(?:_INDEX_\\w+)?(?!\\w)")
        .asPredicate();
  }
}
