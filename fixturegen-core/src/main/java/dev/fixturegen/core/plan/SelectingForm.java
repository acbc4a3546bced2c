package dev.fixturegen.core.plan;

import dev.fixturegen.core.plan.Headers.Meaning;
import dev.fixturegen.core.plan.Member.Role;
import dev.fixturegen.db.fixture.CountFixture;
import dev.fixturegen.db.fixture.DeleteFixture;
import dev.fixturegen.db.fixture.FindFixture;
import dev.fixturegen.db.fixture.UpdateFixture;
import dev.fixturegen.db.internal.slim.ExpectedRefusal;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The forms whose input columns select rows that exist. */
enum SelectingForm implements Form {
  FIND("Finds one row of"),
  COUNT("Counts rows of"),
  UPDATE("Updates rows of"),
  DELETE("Deletes rows of");

  private static final Pattern SET = Pattern.compile("(?i)set[ _]*(.+)");

  private final String summary;

  SelectingForm(String summary) {
    this.summary = summary;
  }

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    return check
        .table(words, changesRows())
        .map(table -> new TableColumns(check, table))
        .filter(columns -> !changesRows() || columns.expectWritable())
        .map(this::plan);
  }

  @Override
  public boolean mayWait() {
    return !changesRows();
  }

  private Plan plan(TableColumns columns) {
    TableCheck check = columns.check();
    check.expectArguments(List.of());
    Headers.expectRows(check, "Add a row.");
    SortedMap<String, Member> members =
        Headers.resolve(check, name -> input(columns, name), name -> output(columns, name));
    if (this == UPDATE
        && check.headers().stream().noneMatch(h -> SET.matcher(h.text()).matches())) {
      check.error(check.firstCell(), "The table changes nothing. Add a header 'set <column>'.");
    }
    return TablePlan.of(summary, base(), columns.table().name(), members);
  }

  /** A column that is really called {@code set up} or {@code settled} is a condition. */
  private Meaning input(TableColumns columns, String name) {
    Matcher set = SET.matcher(name);
    boolean isChange =
        this == UPDATE && set.matches() && Columns.find(columns.table(), name).isEmpty();
    return isChange ? columns.written(Role.CHANGE, set.group(1)) : columns.condition(name);
  }

  private Meaning output(TableColumns columns, String name) {
    if (this == FIND) {
      return columns.output(name);
    } else if (changesRows() && ExpectedRefusal.isHeader(name)) {
      return columns.refusal();
    } else if (!Names.key(name).equals("count")) {
      throw new FixtureException(
          "This table has no output '%s?'. Did you mean count?".formatted(name));
    }
    return Meaning.COUNT;
  }

  private boolean changesRows() {
    return this == UPDATE || this == DELETE;
  }

  private Class<?> base() {
    return switch (this) {
      case FIND -> FindFixture.class;
      case COUNT -> CountFixture.class;
      case UPDATE -> UpdateFixture.class;
      case DELETE -> DeleteFixture.class;
    };
  }
}
