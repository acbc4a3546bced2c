package dev.fixturegen.core.plan;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A class with one method for each header.
 *
 * @param base the runtime class that does the work
 * @param target the table or routine; null where the page gives the arguments
 * @param parameters the names of the page's arguments, which are passed on to the base class
 * @param members by method name and arity
 */
public record TablePlan(
    String summary,
    Class<?> base,
    @Nullable QualifiedName target,
    List<String> parameters,
    SortedMap<String, Member> members)
    implements Plan {

  /** A plan for a class that works on one table or routine. */
  static TablePlan of(
      String verb, Class<?> base, QualifiedName target, SortedMap<String, Member> members) {
    return new TablePlan(verb + " " + target, base, target, List.of(), members);
  }

  @Override
  public String signature() {
    StringBuilder text = new StringBuilder(summary + " " + base + " " + target + " " + parameters);
    for (Member member : members.values()) {
      text.append('\n').append(member.role()).append(' ').append(member.method());
      member.names().forEach(name -> text.append('\0').append(name));
    }
    return text.toString();
  }

  @Override
  public Optional<Plan> merge(Plan other) {
    if (!(other instanceof TablePlan that)
        || base != that.base
        || !Objects.equals(target, that.target)) {
      return Optional.empty();
    }

    SortedMap<String, Member> merged = new TreeMap<>(members);
    for (Member member : that.members.values()) {
      if (!member.addTo(merged)) {
        return Optional.empty();
      }
    }
    return Optional.of(new TablePlan(summary, base, target, parameters, merged));
  }
}
