package dev.fixturegen.core.plan;

import dev.fixturegen.core.plan.Headers.Meaning;
import dev.fixturegen.core.plan.Member.Role;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.fixture.FileFixture;
import dev.fixturegen.db.internal.file.RecordFile;
import dev.fixturegen.db.internal.file.Template;
import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** {@code |Write file|template|output|}. */
final class FileForm implements Form {
  private static final List<String> ARGUMENTS = List.of("template", "output");

  @Override
  public Optional<Plan> resolve(TableCheck check, List<String> words) {
    if (!check.expectArguments(ARGUMENTS)) {
      return Optional.empty();
    }
    Cell path = check.argument(0);
    return check
        .attempt(path, () -> check.context().template(TypedText.recover(path.text())))
        .map(template -> plan(check, template));
  }

  private static Plan plan(TableCheck check, Template template) {
    Headers.expectRows(check, "Add a row, or remove the header to write a file with no records.");
    SortedMap<String, Member> members =
        Headers.resolve(
            check,
            name -> field(check, template, name),
            name -> {
              throw new FixtureException("A file has no outputs. Remove '" + name + "?'.");
            });
    return TablePlan.of("Writes a file", FileFixture.class, ARGUMENTS, members);
  }

  /** The class serves every template, so it names a field as all its spellings agree. */
  private static Meaning field(TableCheck check, Template template, String name) {
    if (template.columns().stream().map(Names::key).noneMatch(Names.key(name)::equals)) {
      throw new FixtureException(
          "The template has no field '%s'.%s"
              .formatted(name, Names.suggestion(name, template.columns())));
    }
    RecordFile file = new RecordFile(template, check.context().literals());
    return new Meaning(
        Role.INPUT,
        List.of(Names.key(name)),
        (cells, cell) -> cells.literal(cell, text -> file.check(name, text)));
  }
}
