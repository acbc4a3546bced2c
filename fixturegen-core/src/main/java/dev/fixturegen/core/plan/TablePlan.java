package dev.fixturegen.core.plan;

import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class with one method for each header.
 *
 * @param base the runtime class that does the work
 * @param target the table or routine, if any
 * @param constructors by their arity, the names of the page's arguments, which are passed on to the
 *     base class
 * @param members by method name and arity
 */
public record TablePlan(
    String summary,
    Class<?> base,
    @Nullable QualifiedName target,
    SortedMap<Integer, List<String>> constructors,
    SortedMap<String, Member> members)
    implements Plan {

  /** A plan for a class that works on one table or routine. */
  static TablePlan of(
      String verb, Class<?> base, QualifiedName target, SortedMap<String, Member> members) {
    return new TablePlan(verb + " " + target, base, target, taking(List.of()), members);
  }

  /** A plan for a class that works on what its arguments name. */
  static TablePlan of(
      String summary, Class<?> base, List<String> parameters, SortedMap<String, Member> members) {
    return new TablePlan(summary, base, null, taking(parameters), members);
  }

  /** The same class with these parameters, and then so many more. */
  TablePlan withArguments(List<String> first, int more) {
    Stream<String> numbered = IntStream.rangeClosed(1, more).mapToObj(n -> "argument" + n);
    return new TablePlan(
        summary, base, target, taking(Stream.concat(first.stream(), numbered).toList()), members);
  }

  @Override
  public String signature() {
    StringBuilder text =
        new StringBuilder(summary + " " + base + " " + target + " " + constructors);
    for (Member member : members.values()) {
      text.append('\n').append(member.role()).append(' ').append(member.method());
      member.names().forEach(name -> text.append('\0').append(name));
    }
    return text.toString();
  }

  @Override
  public Optional<Plan> merge(Plan other) {
    return other instanceof TablePlan that && Objects.equals(target, that.target)
        ? joined(that)
        : Optional.empty();
  }

  @Override
  public Optional<Plan> mergeAcross(Plan other) {
    return other instanceof TablePlan that
            && (target == null || that.target == null || Catalog.areAlike(target, that.target))
        ? joined(that)
        : Optional.empty();
  }

  private Optional<Plan> joined(TablePlan that) {
    SortedMap<String, Member> merged = new TreeMap<>(members);
    for (Member member : that.members.values()) {
      if (!member.addTo(merged)) {
        return Optional.empty();
      }
    }
    SortedMap<Integer, List<String>> both = new TreeMap<>(constructors);
    both.putAll(that.constructors);
    return base == that.base
        ? Optional.of(new TablePlan(summary, base, target, both, merged))
        : Optional.empty();
  }

  private static SortedMap<Integer, List<String>> taking(List<String> parameters) {
    return new TreeMap<>(Map.of(parameters.size(), parameters));
  }
}
