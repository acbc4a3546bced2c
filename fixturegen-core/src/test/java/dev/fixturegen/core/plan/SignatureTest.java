package dev.fixturegen.core.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.plan.Member.Role;
import dev.fixturegen.core.plan.QueryPlan.Sort;
import dev.fixturegen.core.plan.QueryPlan.Where;
import dev.fixturegen.rows.internal.query.Condition;
import dev.fixturegen.rows.internal.query.Operator;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A rebuild emits a class again only if the signature of what a page asks of it has changed. */
class SignatureTest {
  private static final QualifiedName SHOP = new QualifiedName("", "shop");
  private static final QualifiedName TILL = new QualifiedName("", "till");
  private static final Member CITY = new Member("setCity", Role.INPUT, List.of("city"));

  @Test
  void plansThatDifferInOnePartHaveDifferentSignatures() {
    assertThat(plans()).extracting(Plan::signature).doesNotHaveDuplicates();
  }

  @Test
  void equalPlansHaveEqualSignatures() {
    assertThat(plans())
        .extracting(Plan::signature)
        .isEqualTo(plans().stream().map(Plan::signature).toList());
  }

  private static List<Plan> plans() {
    return List.of(
        new TablePlan("a", String.class, SHOP, taking(), members(CITY)),
        new TablePlan("b", String.class, SHOP, taking(), members(CITY)),
        new TablePlan("a", Integer.class, SHOP, taking(), members(CITY)),
        new TablePlan("a", String.class, TILL, taking(), members(CITY)),
        new TablePlan("a", String.class, SHOP, taking("path"), members(CITY)),
        having(new Member("setTown", Role.INPUT, List.of("city"))),
        having(new Member("setCity", Role.CHANGE, List.of("city"))),
        having(new Member("setCity", Role.INPUT, List.of("CITY"))),
        having(new Member("setCity", Role.INPUT, List.of("ci", "ty"))),
        new QueryPlan(SHOP, List.of(), List.of(), List.of()),
        new QueryPlan(TILL, List.of(), List.of(), List.of()),
        new QueryPlan(SHOP, List.of("till"), List.of(), List.of()),
        where("city", Condition.EQUALS),
        where("name", Condition.EQUALS),
        where("city", new Condition(Operator.EQUALS, true)),
        where("city", new Condition(Operator.LIKE, false)),
        sorted("city", false),
        sorted("name", false),
        sorted("city", true));
  }

  private static Plan having(Member member) {
    return new TablePlan("a", String.class, SHOP, taking(), members(member));
  }

  private static Plan where(String column, Condition condition) {
    return new QueryPlan(SHOP, List.of(), List.of(new Where(column, condition)), List.of());
  }

  private static Plan sorted(String column, boolean descending) {
    return new QueryPlan(SHOP, List.of(), List.of(), List.of(new Sort(column, descending)));
  }

  private static SortedMap<String, Member> members(Member member) {
    SortedMap<String, Member> members = new TreeMap<>();
    member.addTo(members);
    return members;
  }

  private static SortedMap<Integer, List<String>> taking(String... parameters) {
    return new TreeMap<>(Map.of(parameters.length, List.of(parameters)));
  }
}
