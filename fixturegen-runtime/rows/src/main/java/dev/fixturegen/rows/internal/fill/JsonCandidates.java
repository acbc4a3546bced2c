package dev.fixturegen.rows.internal.fill;

import dev.fixturegen.rows.internal.json.Json;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.sql.Expression;
import dev.fixturegen.rows.internal.sql.Expression.Reference;
import dev.fixturegen.rows.internal.sql.JsonMember;
import dev.fixturegen.rows.internal.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Documents with the members that conditions read. Each member is sought as a column would be, of
 * the type that it is cast to.
 */
final class JsonCandidates {
  private static final int DOCUMENTS = 40;
  private static final ColumnType TEXT = ColumnType.of(Kind.TEXT, "varchar", 8, -1);

  private final Reference document;
  private final Map<List<Object>, ColumnType> types = new LinkedHashMap<>();

  private JsonCandidates(Column column) {
    this.document = new Reference(column.name());
  }

  /** None where the conditions read no member of the column. The formulas only tell types. */
  static List<String> of(
      Column column,
      List<Expression> conditions,
      List<Expression> formulas,
      SplittableRandom random) {
    JsonCandidates candidates = new JsonCandidates(column);
    List<Expression> aboutMembers = conditions.stream().map(candidates::aboutMembers).toList();
    Set<List<Object>> wanted = new LinkedHashSet<>(candidates.types.keySet());
    formulas.forEach(candidates::aboutMembers);
    Map<List<Object>, List<Object>> choices = new LinkedHashMap<>();
    wanted.forEach(steps -> choices.put(steps, candidates.choices(steps, aboutMembers, random)));
    List<String> documents = new ArrayList<>();
    for (int i = 0; i < DOCUMENTS && !choices.isEmpty(); i++) {
      Object root = Json.NULL;
      for (Map.Entry<List<Object>, List<Object>> member : choices.entrySet()) {
        // Early documents take early choices, which are the likeliest.
        List<Object> values = member.getValue();
        root =
            with(
                root,
                member.getKey(),
                values.get(random.nextInt(Math.min(i / 2 + 1, values.size()))));
      }
      documents.add(Json.write(root));
    }
    return documents;
  }

  /** The expression with a column in place of each member, whose type this notes. */
  private Expression aboutMembers(Expression expression) {
    Optional<JsonMember> member =
        JsonMember.of(expression.uncast()).filter(found -> found.document().equals(document));
    if (member.isPresent()) {
      types.merge(
          member.get().steps(),
          typeOf(expression),
          (one, other) ->
              one.kind() == Kind.TEXT && (other.kind() != Kind.TEXT || other.size() < one.size())
                  ? other
                  : one);
      return new Reference(member.get().steps().toString());
    } else if (expression instanceof Expression.Call call) {
      return new Expression.Call(
          call.name(), call.arguments().stream().map(this::aboutMembers).toList());
    } else if (expression instanceof Expression.Match match) {
      return new Expression.Match(aboutMembers(match.text()), match.pattern());
    }
    return expression instanceof Expression.Cast cast
        ? new Expression.Cast(aboutMembers(cast.operand()), cast.type(), cast.lenient())
        : expression;
  }

  private List<Object> choices(
      List<Object> steps, List<Expression> conditions, SplittableRandom random) {
    Column member = Column.standalone(steps.toString(), types.getOrDefault(steps, TEXT));
    Set<Object> values =
        new LinkedHashSet<>(
            List.of(ValueGenerator.value(member, member.type().kind() != Kind.DECIMAL, random)));
    values.addAll(
        Candidates.of(
            member.type(),
            new Hints(member, conditions, new Evaluator(name -> Evaluator.UNKNOWN)),
            random));
    List<Object> valid = new ArrayList<>();
    for (Object value : values) {
      Evaluator row = new Evaluator(name -> name.equals(member.name()) ? value : Evaluator.UNKNOWN);
      if (conditions.stream().noneMatch(row::refutes)) {
        valid.add(
            value instanceof Number || value instanceof Boolean
                ? value
                : Values.format(member.type(), value));
      }
    }
    return valid.isEmpty() ? List.of(Json.NULL) : valid;
  }

  /** The innermost cast to something other than text decides. */
  private static ColumnType typeOf(Expression expression) {
    if (!(expression instanceof Expression.Cast cast)) {
      return TEXT;
    }
    ColumnType inner = typeOf(cast.operand());
    String name = cast.type().keyword();
    if (inner.kind() != Kind.TEXT) {
      return inner;
    } else if (name.matches("(tiny|small)int|int2")) {
      return ColumnType.of(Kind.INTEGER, name, Byte.SIZE, 0);
    } else if (name.matches("(medium|big)?int(eger|[48])?|(un)?signed")) {
      return ColumnType.of(Kind.INTEGER, name, Integer.SIZE - Byte.SIZE, 0);
    } else if (name.matches("numeric|decimal|real|float.?|double.*|.*money")) {
      return ColumnType.of(Kind.DECIMAL, name, 0, 2);
    } else if (name.matches("bool(ean)?|bit")) {
      return ColumnType.of(Kind.BOOLEAN, name);
    } else if (name.matches("date.*|timestamp.*|smalldatetime")) {
      return ColumnType.of(Kind.DATE, name);
    } else if (name.matches("uuid|uniqueidentifier")) {
      return ColumnType.of(Kind.UUID, name);
    }
    String size = String.join("", cast.type().arguments());
    return size.matches("[1-7]")
        ? ColumnType.of(Kind.TEXT, "varchar", Integer.parseInt(size), -1)
        : inner;
  }

  /** The value with another at the end of these steps, unless members have been put there. */
  private static Object with(Object value, List<Object> steps, Object member) {
    if (steps.isEmpty()) {
      return value instanceof Map || value instanceof List ? value : member;
    }
    List<Object> rest = steps.subList(1, steps.size());
    if (steps.get(0) instanceof Integer index) {
      List<Object> items = new ArrayList<>(value instanceof List<?> given ? given : List.of());
      items.addAll(Collections.nCopies(Math.max(0, index + 1 - items.size()), Json.NULL));
      items.set(index, with(items.get(index), rest, member));
      return items;
    }
    Map<Object, Object> members =
        new LinkedHashMap<>(value instanceof Map<?, ?> given ? given : Map.of());
    members.put(steps.get(0), with(members.getOrDefault(steps.get(0), Json.NULL), rest, member));
    return members;
  }
}
