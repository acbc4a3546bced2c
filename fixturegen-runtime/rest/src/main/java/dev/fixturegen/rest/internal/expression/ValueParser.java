package dev.fixturegen.rest.internal.expression;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.fixturegen.rest.internal.expression.ValueExpression.Constant;
import dev.fixturegen.rest.internal.expression.ValueExpression.Member;
import dev.fixturegen.rest.internal.expression.ValueExpression.Patch;
import dev.fixturegen.rest.internal.expression.ValueExpression.Template;
import dev.fixturegen.rest.internal.expression.ValueExpression.Variable;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a step's argument or a table's cell. */
public final class ValueParser {
  /** {@code <name>} or {@code <name.field>}. */
  public static final Pattern PLACEHOLDER = Pattern.compile("<(\\p{L}[^<>\"{}]{0,99}|_id)>");

  private static final Pattern PATCH =
      Pattern.compile("(?s)\\$\\s*(patch|mergePatch)\\s*\\((.*)\\)");
  private static final Pattern BARE_FORMULA = Pattern.compile("(?s)\\$\\s*\\p{L}[\\w\\s.]*\\(.*");
  private static final Pattern FORMULA_START = Pattern.compile("#\\s?\\{");
  private static final int MAX_PATCHES = 20;
  private static final Map<String, ValueExpression> READ = new ConcurrentHashMap<>();

  private ValueParser() {}

  /** What the text stands for. Bad JSON and bad expressions are refused here, before any use. */
  public static ValueExpression parse(String text) {
    return READ.computeIfAbsent(text, key -> read(key.strip(), 0));
  }

  /** The text without the quotes around it, if it has any. */
  public static String unquoted(String text) {
    boolean isQuoted =
        text.length() > 1
            && "'\"".indexOf(text.charAt(0)) >= 0
            && text.charAt(0) == text.charAt(text.length() - 1);
    return isQuoted ? text.substring(1, text.length() - 1) : text;
  }

  private static ValueExpression read(String written, int depth) {
    String text = unquoted(written);
    Matcher patch = PATCH.matcher(text);
    if (patch.matches()) {
      String arguments = patch.group(2);
      int comma = endOf(arguments, 0, ',');
      if (comma < 0 || depth == MAX_PATCHES) {
        throw new FeatureException(
            "$%s takes a value and a patch, nested at most %d deep. Check its brackets and quotes."
                .formatted(patch.group(1), MAX_PATCHES));
      }
      return new Patch(
          patch.group(1).equals("mergePatch"),
          read(arguments.substring(0, comma).strip(), depth + 1),
          read(arguments.substring(comma + 1).strip(), depth + 1));
    }
    return BARE_FORMULA.matcher(text).matches() ? Formulas.parse(text) : simplest(template(text));
  }

  private static ValueExpression simplest(Template template) {
    if (template.isJson()) {
      JsonNode sample = template.fill(part -> IntNode.valueOf(1));
      return template.parts().isEmpty() ? new Constant(sample) : template;
    } else if (template.parts().isEmpty()) {
      return new Constant(Json.scalar(template.fixed().get(0)));
    }
    return template.fixed().equals(List.of("", "")) ? template.parts().get(0) : template;
  }

  private static Template template(String text) {
    List<String> fixed = new ArrayList<>();
    List<ValueExpression> parts = new ArrayList<>();
    List<Boolean> quoted = new ArrayList<>();
    Matcher placeholder = PLACEHOLDER.matcher(text);
    Matcher formula = FORMULA_START.matcher(text);
    boolean inString = false;
    int start = 0;
    int at = 0;
    while (at < text.length()) {
      int end;
      if (formula.region(at, text.length()).lookingAt()) {
        end = endOf(text, formula.end(), '}') + 1;
        if (end == 0) {
          throw new FeatureException("An expression that opens with #{ is not closed.");
        }
        parts.add(Formulas.parse(text.substring(formula.end(), end - 1)));
      } else if (placeholder.region(at, text.length()).lookingAt()) {
        end = placeholder.end();
        parts.add(path(placeholder.group(1)));
      } else {
        inString ^= text.charAt(at) == '"';
        at += text.charAt(at) == '\\' ? 2 : 1;
        continue;
      }
      fixed.add(text.substring(start, at));
      quoted.add(inString);
      start = end;
      at = end;
    }
    fixed.add(text.substring(start));
    boolean isJson = text.matches("(?s)\\[.*|\\{(?!\\w+}).*");
    return new Template(isJson, fixed, parts, quoted);
  }

  private static ValueExpression path(String dotted) {
    int dot = dotted.lastIndexOf('.');
    return dot < 0
        ? new Variable(dotted.strip())
        : new Member(path(dotted.substring(0, dot)), dotted.substring(dot + 1).strip());
  }

  /** Where the character next stands outside brackets and quotes; -1 where it does not. */
  private static int endOf(String text, int from, char wanted) {
    int depth = 0;
    char quote = 0;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quote != 0) {
        at += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == wanted && depth == 0) {
        return at;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
    return -1;
  }
}
