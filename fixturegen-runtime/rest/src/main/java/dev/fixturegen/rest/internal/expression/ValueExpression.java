package dev.fixturegen.rest.internal.expression;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.json.Patches;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A value that is known once there is a {@link Lookups}. These few kinds can reach no Java type.
 */
public sealed interface ValueExpression {
  JsonNode evaluate(Lookups context);

  /** The expressions directly inside. */
  default List<ValueExpression> parts() {
    return List.of();
  }

  /** This and all that is inside, of one kind. */
  default <T extends ValueExpression> Stream<T> all(Class<T> kind) {
    return Stream.concat(
        Stream.of(this).filter(kind::isInstance).map(kind::cast),
        parts().stream().flatMap(part -> part.all(kind)));
  }

  /** What the patches around it start from: {@code x} in {@code $patch(x, ...)}. */
  default ValueExpression base() {
    return this;
  }

  /** A value as it stands. */
  record Constant(JsonNode value) implements ValueExpression {
    @Override
    public JsonNode evaluate(Lookups context) {
      return value;
    }
  }

  /** {@code <booking>} or {@code id}. */
  record Variable(String name) implements ValueExpression {
    @Override
    public JsonNode evaluate(Lookups context) {
      return context.variable(name);
    }
  }

  /** {@code booking.cost}. An absent field is null. */
  record Member(ValueExpression of, String name) implements ValueExpression {
    @Override
    public JsonNode evaluate(Lookups context) {
      JsonNode value = Json.member(of.evaluate(context), name);
      return value.isMissingNode() ? NullNode.getInstance() : value;
    }

    @Override
    public List<ValueExpression> parts() {
      return List.of(of);
    }
  }

  /** {@code $Things.findOne(key)}. */
  record FindOne(String collection, ValueExpression key) implements ValueExpression {
    @Override
    public JsonNode evaluate(Lookups context) {
      return context.findOne(collection, key.evaluate(context));
    }

    @Override
    public List<ValueExpression> parts() {
      return List.of(key);
    }
  }

  /** {@code $Things.count()}. */
  record Count(String collection) implements ValueExpression {
    @Override
    public JsonNode evaluate(Lookups context) {
      return IntNode.valueOf(context.count(collection));
    }
  }

  /** {@code $patch(target, patch)} or {@code $mergePatch(target, patch)}. */
  record Patch(boolean merges, ValueExpression target, ValueExpression patch)
      implements ValueExpression {
    @Override
    public JsonNode evaluate(Lookups context) {
      JsonNode value = target.evaluate(context);
      JsonNode changes = patch.evaluate(context);
      return merges ? Patches.merge(value, changes) : Patches.patch(value, changes);
    }

    @Override
    public List<ValueExpression> parts() {
      return List.of(target, patch);
    }

    @Override
    public ValueExpression base() {
      return target.base();
    }
  }

  /** Exact decimal arithmetic. Plus also joins text. */
  record Arithmetic(String operator, ValueExpression left, ValueExpression right)
      implements ValueExpression {
    @Override
    public JsonNode evaluate(Lookups context) {
      JsonNode a = left.evaluate(context);
      JsonNode b = right.evaluate(context);
      Optional<BigDecimal> x = Json.numberIn(a);
      Optional<BigDecimal> y = Json.numberIn(b);
      if (x.isPresent() && y.isPresent() && !(y.get().signum() == 0 && "/%".contains(operator))) {
        return Json.number(apply(x.get(), y.get()));
      } else if (operator.equals("+") && (a.isTextual() || b.isTextual())) {
        return TextNode.valueOf(Json.text(a) + Json.text(b));
      }
      throw new FeatureException("%s %s %s cannot be calculated.".formatted(a, operator, b));
    }

    @Override
    public List<ValueExpression> parts() {
      return List.of(left, right);
    }

    private BigDecimal apply(BigDecimal x, BigDecimal y) {
      return switch (operator) {
        case "+" -> x.add(y);
        case "-" -> x.subtract(y);
        case "*" -> x.multiply(y);
        case "/" -> x.divide(y, MathContext.DECIMAL64);
        default -> x.remainder(y);
      };
    }
  }

  /**
   * JSON or text with holes. Values fill the holes and are never read as templates.
   *
   * @param fixed the text around the holes, so one more than there are parts
   * @param quoted for each part, whether it stands inside a JSON string
   */
  record Template(
      boolean isJson, List<String> fixed, List<ValueExpression> parts, List<Boolean> quoted)
      implements ValueExpression {
    @Override
    public JsonNode evaluate(Lookups context) {
      return fill(part -> part.evaluate(context));
    }

    JsonNode fill(Function<ValueExpression, JsonNode> values) {
      StringBuilder text = new StringBuilder(fixed.get(0));
      for (int i = 0; i < parts.size(); i++) {
        JsonNode value = values.apply(parts.get(i));
        text.append(isJson ? json(value, quoted.get(i)) : Json.text(value))
            .append(fixed.get(i + 1));
      }
      return isJson ? Json.parse(text.toString()) : TextNode.valueOf(text.toString());
    }

    private static String json(JsonNode value, boolean isQuoted) {
      String json = (isQuoted ? TextNode.valueOf(Json.text(value)) : value).toString();
      return isQuoted ? json.substring(1, json.length() - 1) : json;
    }
  }
}
