package dev.fixturegen.rows.internal.plain;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.ValueTransport;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.value.ExactText;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Pasted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A statement that a tester wrote, with a {@code ?} for each argument. */
public final class PlainSql {
  private static final Column UNTYPED =
      Column.standalone("the argument", ColumnType.of(Kind.OTHER, "unknown"));
  private static final Column MOMENT =
      Column.standalone("the argument", ColumnType.of(Kind.TIMESTAMP, "timestamp"));

  private final String text;
  private final SqlNames names;
  private final List<Integer> placeholders;

  /** Refuses a text that has no statement, or an open quote. */
  public PlainSql(String text, Schema schema) {
    this.text = text;

    this.names = new SqlNames(tokens(text, schema.dialect()), schema);
    this.placeholders =
        IntStream.range(0, names.size()).filter(this::isPlaceholder).boxed().toList();
  }

  /** The statement in a cell, which may be an {@link ExactText}. */
  public static PlainSql inCell(String cell, Schema schema) {
    return new PlainSql(ExactText.read(cell).orElseGet(() -> Pasted.trimmed(cell)), schema);
  }

  public String text() {
    return text;
  }

  public SqlNames names() {
    return names;
  }

  /** Why putting rows back would not undo it, if so. */
  public Optional<String> whyNotUndoneByRows() {
    return whyNotUndoneByRollback(false)
        .or(
            () ->
                names.unknownTargets().stream()
                    .findFirst()
                    .map(name -> "the schema has no " + name));
  }

  /**
   * Why a rollback would not undo it, if so. Only on some servers does one undo a change of
   * structure.
   */
  public Optional<String> whyNotUndoneByRollback(boolean coversStructure) {
    return Reversibility.endingWord(names)
        .map(word -> "its " + word + " ends a transaction")
        .or(
            () ->
                Reversibility.structuralWord(names)
                    .filter(word -> !coversStructure)
                    .map(word -> "its " + word + " changes more than rows"));
  }

  /** Refuses any other number of arguments than of placeholders. */
  public void expectArguments(int given) {
    if (given != placeholders.size()) {
      throw new FixtureException(
          "The statement has %d placeholders, and %d arguments follow it. Give one cell for each ?, and write a | inside !-...-!."
              .formatted(placeholders.size(), given));
    }
  }

  /** The argument, read like a cell of the column that it meets, and else left to the server. */
  public Sql.Parameter argument(int index, String cell, Literals literals) {
    Placeholder placeholder = new Placeholder(names, placeholders.get(index));
    Column column =
        placeholder.column().orElse(literals.relative(cell).isPresent() ? MOMENT : UNTYPED);
    return new Sql.Parameter(
        column.type(),
        placeholder.isStored() ? literals.value(column, cell) : literals.operand(column, cell));
  }

  /** The statement with its arguments bound. */
  public Sql bound(List<String> cells, Literals literals, ValueTransport values) {
    expectArguments(cells.size());
    StringBuilder sql = new StringBuilder();
    int start = 0;
    List<Sql.Parameter> arguments = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      arguments.add(argument(i, cells.get(i), literals));
      int offset = names.token(placeholders.get(i)).offset();
      sql.append(text, start, offset)
          .append(' ')
          .append(values.parameter(arguments.get(i).type()))
          .append(' ');
      start = offset + 1;
    }
    return new Sql(sql + text.substring(start), arguments);
  }

  /** Two together are the driver's way to write an operator that has one. */
  private boolean isPlaceholder(int at) {
    return names.is(at, "?")
        && !text.startsWith("??", names.token(at).offset())
        && !text.startsWith("??", names.token(at).offset() - 1);
  }

  private static List<SqlToken> tokens(String text, Dialect dialect) {
    List<SqlToken> tokens = Lexer.tokens(text, dialect);
    for (SqlToken token : tokens) {
      if (token.kind() == SqlToken.Kind.MALFORMED) {
        throw new FixtureException("The statement cannot be read: " + token.value());
      }
    }
    if (tokens.isEmpty()) {
      throw new FixtureException("The cell holds no statement. Write the SQL in the second cell.");
    }
    return tokens;
  }
}
