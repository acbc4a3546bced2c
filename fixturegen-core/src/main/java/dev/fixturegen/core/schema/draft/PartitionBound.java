package dev.fixturegen.core.schema.draft;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows that a PostgreSQL partition takes. The values are SQL. */
public sealed interface PartitionBound {

  /** The bound as a condition on the partition key, where one can say it. */
  default Optional<String> condition(List<String> key) {
    return Optional.empty();
  }

  /** From one value up to, but without, another. */
  record Range(List<String> from, List<String> to) implements PartitionBound {
    @Override
    public Optional<String> condition(List<String> key) {
      Stream<String> present = key.stream().map(part -> part + " IS NOT NULL");
      Stream<String> limits = Stream.concat(compare(key, ">=", from), compare(key, "<", to));
      return Optional.of(Stream.concat(present, limits).collect(joining(" AND ")));
    }

    private static Stream<String> compare(List<String> key, String operator, List<String> values) {
      List<String> finite =
          values.stream().takeWhile(v -> !v.matches("(?i)M(IN|AX)VALUE")).toList();
      if (finite.isEmpty() || finite.size() > key.size()) {
        return Stream.of();
      }
      boolean toMaximum =
          finite.size() < values.size() && values.get(finite.size()).equalsIgnoreCase("MAXVALUE");
      String comparison = toMaximum ? (operator.equals("<") ? "<=" : ">") : operator;
      return Stream.of(row(key.subList(0, finite.size())) + " " + comparison + " " + row(finite));
    }

    private static String row(List<String> values) {
      return values.size() == 1 ? values.get(0) : "(" + String.join(", ", values) + ")";
    }
  }

  /** The listed values. */
  record Among(List<String> values) implements PartitionBound {
    @Override
    public Optional<String> condition(List<String> key) {
      List<String> plain =
          values.stream().filter(value -> !value.equalsIgnoreCase("NULL")).toList();
      String column = key.get(0);
      String listed = column + " IN (" + String.join(", ", plain) + ")";
      if (plain.size() == values.size()) {
        return Optional.of(column + " IS NOT NULL AND " + listed);
      }
      return Optional.of(column + " IS NULL" + (plain.isEmpty() ? "" : " OR " + listed));
    }
  }

  /** The rows whose hash fits, which only the server can tell. */
  record Hash() implements PartitionBound {}

  /** The rows that no other partition takes. */
  record Default() implements PartitionBound {}
}
