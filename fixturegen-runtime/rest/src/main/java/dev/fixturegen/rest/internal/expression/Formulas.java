package dev.fixturegen.rest.internal.expression;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.fixturegen.rest.internal.expression.ValueExpression.Arithmetic;
import dev.fixturegen.rest.internal.expression.ValueExpression.Constant;
import dev.fixturegen.rest.internal.expression.ValueExpression.Count;
import dev.fixturegen.rest.internal.expression.ValueExpression.FindOne;
import dev.fixturegen.rest.internal.expression.ValueExpression.Member;
import dev.fixturegen.rest.internal.expression.ValueExpression.Patch;
import dev.fixturegen.rest.internal.expression.ValueExpression.Variable;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.ExpressionException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.Indexer;
import org.springframework.expression.spel.ast.Literal;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.Operator;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.standard.SpelExpressionParser;

/**
 * Reads the inside of {@code #{...}}. Spring parses it, but never evaluates it: each node that a
 * feature may use becomes an {@link ValueExpression}, and any other is refused.
 */
final class Formulas {
  private static final int MAX_LENGTH = 500;
  private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "%");

  private Formulas() {}

  static ValueExpression parse(String text) {
    if (text.isBlank() || text.length() > MAX_LENGTH) {
      throw new FeatureException(
          "An expression must have from 1 to " + MAX_LENGTH + " characters.");
    }
    String plain =
        ValueParser.PLACEHOLDER
            .matcher(text)
            .replaceAll("$1")
            .replaceAll("\\$\\s+(?=\\p{L})", "\\$");
    try {
      return translate(new SpelExpressionParser().parseRaw(plain).getAST());
    } catch (ExpressionException | IllegalStateException | IllegalArgumentException e) {
      throw new FeatureException(
          "#{%s} cannot be read. Check its brackets, quotes and operators.".formatted(text), e);
    }
  }

  private static ValueExpression translate(SpelNode node) {
    if (node instanceof Literal literal) {
      return constant(literal.getLiteralValue().getValue());
    } else if (node instanceof Operator operator
        && OPERATORS.contains(operator.getOperatorName())) {
      ValueExpression left = node.getChildCount() == 1 ? constant(0) : translate(node.getChild(0));
      return new Arithmetic(
          operator.getOperatorName(), left, translate(node.getChild(node.getChildCount() - 1)));
    } else if (node instanceof PropertyOrFieldReference name && !name.getName().startsWith("$")) {
      return new Variable(name.getName());
    } else if (node instanceof MethodReference function) {
      return function(function);
    } else if (node instanceof CompoundExpression) {
      return path(node);
    }
    throw refused(node);
  }

  private static ValueExpression function(MethodReference call) {
    return switch (signature(call)) {
      case "$toJson/1" -> translate(call.getChild(0));
      case "$patch/2", "$mergePatch/2" ->
          new Patch(
              call.getName().equals("$mergePatch"),
              translate(call.getChild(0)),
              translate(call.getChild(1)));
      default -> throw refused(call);
    };
  }

  private static ValueExpression path(SpelNode path) {
    Optional<ValueExpression> lookUp = lookUp(path);
    ValueExpression value = lookUp.orElseGet(() -> translate(path.getChild(0)));
    for (int i = lookUp.isPresent() ? 2 : 1; i < path.getChildCount(); i++) {
      SpelNode step = path.getChild(i);
      if (step instanceof PropertyOrFieldReference field) {
        value = new Member(value, field.getName());
      } else if (step instanceof Indexer && translate(step.getChild(0)) instanceof Constant index) {
        value = new Member(value, index.value().asText());
      } else {
        throw refused(path);
      }
    }
    return value;
  }

  private static Optional<ValueExpression> lookUp(SpelNode path) {
    if (!(path.getChild(0) instanceof PropertyOrFieldReference name
        && name.getName().startsWith("$")
        && path.getChild(1) instanceof MethodReference call)) {
      return Optional.empty();
    }
    String collection = name.getName().substring(1);
    return switch (signature(call)) {
      case "findOne/1" -> Optional.of(new FindOne(collection, translate(call.getChild(0))));
      case "count/0" -> Optional.of(new Count(collection));
      default -> throw refused(path);
    };
  }

  private static ValueExpression constant(@Nullable Object value) {
    return new Constant(
        value instanceof Number number
            ? Json.number(new BigDecimal(number.toString()))
            : value instanceof String text
                ? TextNode.valueOf(text)
                : Json.scalar(String.valueOf(value)));
  }

  private static String signature(MethodReference call) {
    return call.getName() + "/" + call.getChildCount();
  }

  private static FeatureException refused(SpelNode node) {
    return new FeatureException(
        "%s is not part of the expression language. Use $Things.findOne(id), $Things.count(), $toJson(...), fields and arithmetic."
            .formatted(node.toStringAST()));
  }
}
