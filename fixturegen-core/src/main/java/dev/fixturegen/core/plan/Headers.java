package dev.fixturegen.core.plan;

import dev.fixturegen.core.plan.Member.Role;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.internal.FixtureException;
import dev.fixturegen.db.internal.name.Names;
import dev.fixturegen.db.internal.schema.Column;
import dev.fixturegen.db.internal.slim.DecisionCursor;
import dev.fixturegen.db.internal.slim.SlimCells;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.SourceVersion;

/** Turns a decision table's headers into methods, and checks the cells below them. */
final class Headers {
  /** What Slim calls by itself, and what every object has. */
  private static final Set<String> TAKEN =
      Set.of(
          "beginTable",
          "reset",
          "execute",
          "endTable",
          "clone",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  /** What a header stands for, and how to check a cell below it. */
  record Meaning(Role role, List<String> names, Consumer<Cell> cellCheck) {

    static Meaning of(TableCheck check, Role role, Column column) {
      return new Meaning(
          role,
          role == Role.RESULT ? List.of() : List.of(column.name()),
          role.isSetter()
              ? cell -> check.input(cell, column)
              : cell -> check.expectation(cell, column));
    }
  }

  private Headers() {}

  /** The methods. Each reader takes a header's name, and throws where it means nothing. */
  static SortedMap<String, Member> resolve(
      TableCheck check, Function<String, Meaning> inputs, Function<String, Meaning> outputs) {
    SortedMap<String, Member> members = new TreeMap<>();
    Set<List<Object>> given = new HashSet<>();
    List<Cell> headers = check.invocation().headers();
    for (int index = 0; index < headers.size(); index++) {
      Cell header = headers.get(index);
      if (SlimCells.isComment(header.text())) {
        continue;
      }
      Function<String, Meaning> reader = SlimCells.isOutput(header.text()) ? outputs : inputs;
      Optional<Meaning> meaning =
          check.attempt(
              header,
              () ->
                  add(header, reader.apply(DecisionCursor.nameIn(header.text())), members, given));
      if (meaning.isPresent()) {
        check.cellsBelow(index).forEach(meaning.get().cellCheck());
      }
    }
    checkShape(check, headers);
    return members;
  }

  private static Meaning add(
      Cell header, Meaning meaning, SortedMap<String, Member> members, Set<List<Object>> given) {
    if (meaning.role.isSetter() && !given.add(List.of(meaning.role, meaning.names))) {
      throw new FixtureException(
          meaning.names.get(0) + " is given twice. Remove one of its columns.");
    }
    String method = method(header.text());
    if (!new Member(method, meaning.role, meaning.names).addTo(members)) {
      throw new FixtureException(
          "Slim calls %s for this header and for an earlier one. Spell one differently."
              .formatted(method));
    }
    return meaning;
  }

  /** Where Java forbids Slim's name for an output, Slim also tries it with a capital letter. */
  private static String method(String header) {
    String method = DecisionCursor.methodFor(header);
    if (!SourceVersion.isIdentifier(method) || method.equals("_")) {
      String name = DecisionCursor.nameIn(header);
      throw new FixtureException(
          header.contains("</a>")
              ? "FitNesse makes a link of the header '%s'. Start the table with !|.".formatted(name)
              : "Slim cannot make a method name of '%s'. Write '%s'."
                  .formatted(
                      header,
                      SlimCells.isOutput(header)
                          ? "get " + Names.spoken(name) + "?"
                          : Names.spoken(name)));
    }
    return SourceVersion.isKeyword(method) || TAKEN.contains(method)
        ? Character.toUpperCase(method.charAt(0)) + method.substring(1)
        : method;
  }

  private static void checkShape(TableCheck check, List<Cell> headers) {
    for (List<Cell> row : check.invocation().dataRows()) {
      if (row.size() < headers.size()) {
        check.warn(
            row.get(row.size() - 1),
            "This row has %d of the header's %d cells, so FitNesse refuses the table. Add the missing ones, blank if need be."
                .formatted(row.size(), headers.size()));
      }
    }
  }

  /** Warns of a table that FitNesse calls bad, since it has a header and nothing below. */
  static void expectRows(TableCheck check, String advice) {
    if (check.invocation().table().rows().size() == 2) {
      check.warn(
          check.firstCell(),
          "The table has a header but no rows, so FitNesse refuses it. " + advice);
    }
  }
}
