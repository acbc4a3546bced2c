package dev.fixturegen.core.plan;

import dev.fixturegen.core.plan.Member.Role;
import dev.fixturegen.db.fixture.InsertFixture;
import dev.fixturegen.db.internal.slim.DecisionCursor;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code |Insert merchant|}, and any undefined class with an output {@code get<Table>Id?}. */
final class InsertForm implements Form {
  private static final Pattern KEY_OUTPUT = Pattern.compile("(?i)get[ _]*(.+?)[ _]*id\\?");

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    boolean isKnown =
        check
            .context()
            .vocabulary()
            .filter(names -> !names.tables().find(String.join(" ", words)).isEmpty())
            .isPresent();
    return (isKnown ? Optional.<Table>empty() : tableByKeyOutput(check))
        .or(() -> check.table(words, true))
        .flatMap(table -> resolve(check, table));
  }

  /** The plan for inserting into this table. */
  static Optional<Plan> resolve(TableCheck check, Table table) {
    TableColumns columns = new TableColumns(check, table);
    if (!columns.expectWritable()) {
      return Optional.empty();
    }
    check.expectArguments(List.of());
    Headers.expectRows(check, "Add rows, or have mvn fixturegen:fill add them.");
    SortedMap<String, Member> members =
        Headers.resolve(check, name -> columns.written(Role.INPUT, name), columns::outputOrRefusal);
    return Optional.of(TablePlan.of("Inserts into", InsertFixture.class, table.name(), members));
  }

  /** The table that a key output names. Of several, it is the one that knows most headers. */
  static Optional<Table> tableByKeyOutput(TableCheck check) {
    List<String> headers = check.headerTexts();
    return headers.stream()
        .map(KEY_OUTPUT::matcher)
        .filter(Matcher::matches)
        .flatMap(
            key ->
                check.context().vocabulary().stream()
                    .flatMap(names -> named(check, names, key.group(1))))
        .min(
            Comparator.comparingLong(
                table -> headers.stream().filter(h -> !fits(table, h)).count()));
  }

  private static Stream<Table> named(TableCheck check, Vocabulary names, String written) {
    List<Table> found = names.tables().find(written, table -> !table.isView());
    if (found.size() > 1) {
      check.error(check.firstCell(), names.tables().ambiguity(written, found));
    }
    return found.size() == 1 ? found.stream() : Stream.empty();
  }

  private static boolean fits(Table table, String header) {
    String name = DecisionCursor.nameIn(header).replaceFirst("^get", "");
    return !Columns.find(table, name).isEmpty()
        || Names.keysInAnyNumber(table.name().name())
            .contains(Names.key(name).replaceFirst("id$", ""));
  }
}
