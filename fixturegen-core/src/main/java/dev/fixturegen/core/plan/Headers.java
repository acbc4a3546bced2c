package dev.fixturegen.core.plan;

import dev.fixturegen.core.plan.Member.Role;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.internal.slim.DecisionCursor;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Pasted;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.lang.model.SourceVersion;

/** Turns a decision table's headers into methods, and checks the cells below them. */
final class Headers {
  private static final Set<String> CALLED_BY_SLIM =
      Set.of("beginTable", "reset", "execute", "endTable", "query");

  /** What a header stands for, and how to check a cell below it. */
  record Meaning(Role role, List<String> names, BiConsumer<CellChecks, Cell> cellCheck) {
    /** {@code count?} */
    static final Meaning COUNT =
        of(
            Role.RESULT,
            Column.standalone("count", ColumnType.of(ColumnType.Kind.INTEGER, "bigint")));

    /** {@code error?}, whose cells should name one of these constraints, or else any other. */
    static Meaning refusal(Schema schema, List<Table> likely) {
      return new Meaning(
          Role.REFUSAL, List.of(), (cells, cell) -> cells.refusal(cell, schema, likely));
    }

    static Meaning of(Role role, Column column) {
      return new Meaning(
          role,
          role == Role.RESULT ? List.of() : List.of(column.name()),
          role.isSetter()
              ? (cells, cell) -> cells.input(cell, column)
              : (cells, cell) -> cells.expectation(cell, column));
    }
  }

  private final SortedMap<String, Member> members = new TreeMap<>();

  private final Set<List<Object>> given = new HashSet<>();

  private Headers() {}

  /**
   * Reads a table's headers, and gives its methods. Each reader takes a header's name, and throws
   * where it means nothing.
   */
  static SortedMap<String, Member> resolve(
      TableCheck check, Function<String, Meaning> inputs, Function<String, Meaning> outputs) {
    Headers read = new Headers();
    List<Cell> headers = check.headers();
    for (int index = 0; index < headers.size(); index++) {
      String header = headers.get(index).text();
      if (SlimCells.isComment(header)) {
        continue;
      }
      try {
        expectNothingAfterMark(header);
        Meaning meaning =
            (SlimCells.isOutput(header) ? outputs : inputs).apply(DecisionCursor.nameIn(header));
        read.add(header, meaning);
        check.eachBelow(index, meaning.cellCheck());
      } catch (FixtureException e) {
        check.error(headers.get(index), e.getMessage());
      }
    }
    check.inBody(Headers::checkShape);
    return read.members;
  }

  private static void expectNothingAfterMark(String header) {
    if (!SlimCells.isOutput(header) && SlimCells.isOutput(Pasted.typed(header))) {
      throw new FixtureException(
          "'%s' does not end in a plain ?, so Slim would set this column and not check it. Type its end again."
              .formatted(header));
    }
  }

  private void add(String header, Meaning meaning) {
    if (meaning.role.isSetter() && !given.add(List.of(meaning.role, meaning.names))) {
      throw new FixtureException(
          meaning.names.get(0) + " is given twice. Remove one of its columns.");
    }
    String method = method(header);
    if (!new Member(method, meaning.role, meaning.names).addTo(members)) {
      throw new FixtureException(
          "Slim calls %s for this header and for an earlier one. Spell one differently."
              .formatted(method));
    }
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
    return (SourceVersion.isKeyword(method)
            || CALLED_BY_SLIM.contains(method)
            || Member.OF_EVERY_OBJECT.contains(method))
        ? Character.toUpperCase(method.charAt(0)) + method.substring(1)
        : method;
  }

  private static void checkShape(Invocation table, CellChecks cells) {
    List<Cell> headers = table.headers();
    for (List<Cell> row : table.dataRows()) {
      cells.withinHeader(row, headers);
      if (row.size() < headers.size()) {
        cells.warn(
            row.get(row.size() - 1),
            "This row has %d of the header's %d cells, so FitNesse refuses the table. Add the missing ones, blank if need be."
                .formatted(row.size(), headers.size()));
      }
    }
  }

  /** Warns of a table that FitNesse calls bad, since it has a header and nothing below. */
  static void expectRows(TableCheck check, String advice) {
    check.inBody(
        (table, cells) -> {
          if (table.table().rows().size() == Invocation.FIRST_DATA_ROW) {
            cells.warn(
                table.table().firstCell(),
                "The table has a header but no rows, so FitNesse refuses it. " + advice);
          }
        });
  }
}
