package dev.fixturegen.core.plan;

import dev.fixturegen.core.plan.Headers.Meaning;
import dev.fixturegen.db.fixture.ExecuteFixture;
import dev.fixturegen.db.fixture.SqlQueryFixture;
import dev.fixturegen.db.internal.slim.ExpectedRefusal;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Schema;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The forms whose second cell is a statement, and whose further cells are its arguments. */
enum SqlForm implements Form {
  /** {@code |Query: SQL|select ...|}. */
  QUERY,
  /** {@code |Execute SQL|update ...|}. */
  EXECUTE;

  private static final List<String> STATEMENT = List.of("sql");

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    if (check.argumentCount() == 0) {
      check.expectArguments(STATEMENT);
      return Optional.empty();
    }
    return check
        .vocabulary()
        .map(names -> plan(check, names).withArguments(STATEMENT, check.argumentCount() - 1));
  }

  private TablePlan plan(TableCheck check, Vocabulary names) {
    check.inBody(new SqlCheck(names, this == QUERY));
    if (this == QUERY) {
      QueryForm.checkShape(check);
      return TablePlan.of(
          "Checks the rows of a query", SqlQueryFixture.class, STATEMENT, new TreeMap<>());
    }
    Headers.expectRows(check, "Add a row, or remove the header.");
    SortedMap<String, Member> members =
        Headers.resolve(check, SqlForm::input, name -> output(names.schema(), name));
    return TablePlan.of("Runs a statement", ExecuteFixture.class, STATEMENT, members);
  }

  private static Meaning input(String name) {
    throw new FixtureException(
        "The statement's arguments follow it in the first row. Remove '%s', or put an empty line before the next table."
            .formatted(name));
  }

  private static Meaning output(Schema schema, String name) {
    if (ExpectedRefusal.isHeader(name)) {
      return Meaning.refusal(schema, schema.tables());
    } else if (!Names.key(name).equals("count")) {
      throw new FixtureException(
          "A statement has no output '%s?'. Write count? or error?".formatted(name));
    }
    return Meaning.COUNT;
  }
}
