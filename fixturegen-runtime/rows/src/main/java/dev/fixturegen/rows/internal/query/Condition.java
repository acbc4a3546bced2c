package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.ExactText;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Pasted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What may follow a column in a query's sentence, such as {@code not between}. */
public record Condition(Operator operator, boolean negated) {
  /** What a column means by itself. */
  public static final Condition EQUALS = new Condition(Operator.EQUALS, false);

  private static final Map<String, Condition> BY_WORDS =
      Arrays.stream(Operator.values())
          .flatMap(o -> Stream.of(new Condition(o, false), new Condition(o, true)))
          .collect(Collectors.toMap(Condition::words, condition -> condition));

  /** The condition that these lower-case words name. */
  public static Optional<Condition> named(String words) {
    return Optional.ofNullable(BY_WORDS.get(words));
  }

  /** The words that name it; none for equality. */
  public String words() {
    return ((negated ? "not " : "") + operator.words()).strip();
  }

  /** The values that one argument cell gives. */
  public List<@Nullable Object> operands(Literals literals, Column column, String cell) {
    List<@Nullable Object> operands = new ArrayList<>();
    switch (operator) {
      case EQUALS -> operands.add(literals.value(column, cell));
      case LIKE -> operands.add(ExactText.read(cell).orElseGet(() -> Pasted.trimmed(cell)));
      case IN ->
          literals.items(column, cell).forEach(item -> operands.add(literals.value(column, item)));
      default -> operands.add(bound(literals, column, cell));
    }
    return operands;
  }

  private Object bound(Literals literals, Column column, String cell) {
    Object bound = literals.operand(column, cell);
    if (bound == null) {
      throw new FixtureException(
          "Nothing is '%s' null. Give %s a value.".formatted(operator.words(), column.name()));
    }
    return bound;
  }
}
