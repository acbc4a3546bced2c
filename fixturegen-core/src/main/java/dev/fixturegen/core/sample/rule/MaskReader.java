package dev.fixturegen.core.sample.rule;

import dev.fixturegen.core.sample.rule.Mask.Believable;
import dev.fixturegen.core.sample.rule.Mask.Template;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the cell that says what one column is masked with. */
record MaskReader(RuleNames lookup, Place place) {
  private static final List<String> MASKS =
      List.of(
          "keep",
          "null",
          "constant",
          "pseudonym",
          "template",
          "same as",
          "name",
          "first name",
          "last name",
          "email",
          "phone",
          "address",
          "city",
          "postcode",
          "company",
          "iban",
          "card number",
          "random",
          "shift");
  private static final int USUAL_SHIFT = 30;
  private static final Pattern WITH_ARGUMENT =
      Pattern.compile("(?is)(constant|template|same\\s+as)(?:\\s(.*))?");
  private static final Pattern SHIFT =
      Pattern.compile("(?i)(?:date\\s+)?shift(?:\\s+([1-9]\\d{0,4})(?:\\s+days?)?)?");
  private static final Pattern PART = Pattern.compile("(\\{\\{|}})|\\{([^{}]*)}|[^{}]+");
  private static final Pattern VALUE =
      Pattern.compile("(?i)([^:]+?)\\s*(?::\\s*(left|right)\\s+([1-9]\\d{0,3})\\s*)?");

  Mask read(String cell) {
    Mask mask = parse(cell);
    if (!place.column().writable() && !(mask instanceof Mask.Keep)) {
      throw new FixtureException(
          "The database makes %s itself. Mask the columns that it is made from.".formatted(place));
    }
    return mask;
  }

  private Mask parse(String cell) {
    Matcher shift = SHIFT.matcher(cell);
    Matcher call = WITH_ARGUMENT.matcher(cell);
    if (shift.matches()) {
      return new Mask.Shift(
          shift.group(1) == null ? USUAL_SHIFT : Integer.parseInt(shift.group(1)));
    } else if (call.matches()) {
      if (call.group(2) == null) {
        throw new FixtureException("'%s' needs a value after it.".formatted(cell));
      }
      String argument = call.group(2).strip();
      return switch (Names.key(call.group(1))) {
        case "constant" ->
            argument.equalsIgnoreCase("null") ? new Mask.Null() : new Mask.Constant(argument);
        case "template" -> template(argument);
        default -> sameAs(argument);
      };
    }
    return switch (Names.key(cell)) {
      case "keep" -> new Mask.Keep();
      case "null" -> new Mask.Null();
      case "pseudonym" -> new Mask.Pseudonym();
      case "random" -> new Mask.Random();
      default ->
          Stream.of(Believable.Kind.values())
              .filter(kind -> Names.key(kind.name()).equals(Names.key(cell)))
              .findFirst()
              .map(Believable::new)
              .orElseThrow(
                  () ->
                      new FixtureException(
                          cell.isEmpty()
                              ? "%s needs a mask: %s.".formatted(place, String.join(", ", MASKS))
                              : "'%s' is not a mask.%s"
                                  .formatted(
                                      cell,
                                      Names.suggestion(cell.replaceFirst("(?s) .*", ""), MASKS))));
    };
  }

  private Mask sameAs(String name) {
    int dot = name.lastIndexOf('.');
    Table table = dot < 0 ? place.table() : lookup.table(name.substring(0, dot));
    return new Mask.SameAs(new Place(table, Columns.one(table, name.substring(dot + 1))));
  }

  private Mask template(String text) {
    List<Template.Part> parts = new ArrayList<>();
    Matcher part = PART.matcher(text);
    for (int at = 0; at < text.length(); at = part.end()) {
      if (!part.region(at, text.length()).lookingAt()) {
        throw new FixtureException(
            "The template has a brace with no partner. Write {{ or }} for a brace itself.");
      }
      parts.add(
          part.group(2) != null
              ? value(part.group(2))
              : new Template.Text(
                  part.group(1) != null ? part.group(1).substring(1) : part.group()));
    }
    return new Template(parts);
  }

  private Template.Value value(String text) {
    Matcher value = VALUE.matcher(text);
    if (!value.matches()) {
      throw new FixtureException(
          "Cannot read {%s}. Write {column}, {parent.column}, {column:left 3} or {column:right 3}."
              .formatted(text));
    }
    List<String> names = List.of(value.group(1).split("\\.", -1));
    List<ForeignKey> path = new ArrayList<>();
    Table table = place.table();
    for (String step : names.subList(0, names.size() - 1)) {
      if (!path.isEmpty() || !lookup.means(step, table)) {
        ForeignKey key = lookup.key(table, step);
        path.add(key);
        table = lookup.parent(key);
      }
    }
    Place read = new Place(table, Columns.one(table, names.get(names.size() - 1)));
    int length = value.group(3) == null ? 0 : Integer.parseInt(value.group(3));
    if (!read.column().writable()) {
      throw new FixtureException(
          "The database makes %s, perhaps from masked columns. Use those columns instead."
              .formatted(read));
    } else if (read.equals(place) && path.isEmpty() && length == 0) {
      throw new FixtureException(
          "{%1$s} would copy the whole original value. Take a part, as in {%1$s:right 3}, or write keep."
              .formatted(text));
    }
    boolean left = "left".equalsIgnoreCase(value.group(2));
    return new Template.Value(path, read, left ? length : 0, left ? 0 : length);
  }
}
