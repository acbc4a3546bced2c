package dev.fixturegen.core.sample.mask;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.sample.rule.Mask;
import dev.fixturegen.core.sample.rule.Mask.Template;
import dev.fixturegen.core.sample.rule.MaskRule;
import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.core.sample.rule.SamplePlan;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Limits;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigDecimal;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The masks of one table, made ready for its rows. */
public final class RowMask {
  private final SamplePlan plan;
  private final String secret;
  private final Table table;
  private final List<SourceValue> fields = new ArrayList<>();
  private final List<Column> columns;
  private final List<Formula> formulas;

  /** Works a value out from the fields of a row. */
  private interface Formula {
    @Nullable Object of(@Nullable Object[] row);
  }

  /** Works a value out from an original that is not NULL. */
  private interface Change {
    @Nullable Object of(Object original, @Nullable Object[] row);
  }

  public RowMask(SamplePlan plan, String secret, Table table) {
    this.plan = plan;
    this.secret = secret;
    this.table = table;
    this.columns = table.columns().stream().filter(Column::writable).toList();
    this.formulas = columns.stream().map(column -> output(new Place(table, column))).toList();
  }

  /** The columns that are written, in the order of {@link #apply}. */
  public List<Column> columns() {
    return columns;
  }

  /** What must be read for each row. */
  public List<SourceValue> fields() {
    return Collections.unmodifiableList(fields);
  }

  /** Has the column's original read too, and tells where among the fields it will be. */
  public int original(Column column) {
    return index(new SourceValue(List.of(), new Place(table, column), false));
  }

  /** The row to write, for the fields of a row that was read. */
  public @Nullable Object[] apply(@Nullable Object[] row) {
    @Nullable Object[] masked = new Object[formulas.size()];
    for (int i = 0; i < masked.length; i++) {
      masked[i] = formulas.get(i).of(row);
    }
    return masked;
  }

  private Formula output(Place place) {
    if (plan.mask(place) instanceof Mask.Keep && hasOddValues(place.type())) {
      int index = index(new SourceValue(List.of(), place, true));
      return row -> row[index];
    }
    return masked(List.of(), place);
  }

  /** Servers store what Java has no value for: infinity, NaN, 0000-00-00, or 2 in a boolean. */
  private static boolean hasOddValues(ColumnType type) {
    return switch (type.kind()) {
      case DATE, TIME, TIME_WITH_ZONE, TIMESTAMP, TIMESTAMP_WITH_ZONE -> true;
      case DECIMAL, BOOLEAN -> type.name().matches("numeric|tinyint");
      default -> false;
    };
  }

  private Formula masked(List<ForeignKey> path, Place place) {
    MaskRule rule = plan.rule(place).orElse(null);
    if (rule != null && rule.mask() instanceof Mask.Null) {
      return row -> null;
    } else if (rule != null && rule.mask() instanceof Template && !rule.place().equals(place)) {
      return masked(concat(path, plan.path(place, rule.place())), rule.place());
    }
    int index = index(new SourceValue(path, place, false));
    Change change = rule == null ? (original, row) -> original : change(path, place, rule);
    return row -> {
      Object original = row[index];
      return original == null ? null : change.of(original, row);
    };
  }

  private Change change(List<ForeignKey> path, Place place, MaskRule rule) {
    Mask mask = rule.mask();
    if (mask instanceof Mask.Constant constant) {
      Object value = new Literals(Settings.of(Map.of())).value(place.column(), constant.cell());
      return (original, row) -> value;
    } else if (mask instanceof Mask.Pseudonym) {
      Pseudonyms pseudonyms = new Pseudonyms(dice(rule.place().toString()));
      return (original, row) -> pseudonyms.of(place.type(), original);
    } else if (mask instanceof Mask.Believable believable) {
      Set<Place> family = plan.family(place);
      int size =
          family.stream()
              .mapToInt(member -> member.type().size())
              .filter(limit -> limit > 0)
              .min()
              .orElse(Integer.MAX_VALUE);
      BelievableValues people =
          new BelievableValues(
              dice(rule.place().toString()), size, family.stream().anyMatch(Place::isInKey));
      return (original, row) ->
          original instanceof BigDecimal number
              ? new BigDecimal(
                  people.of(believable.kind(), number.stripTrailingZeros().toPlainString()))
              : people.of(believable.kind(), original.toString());
    } else if (mask instanceof Mask.Random) {
      return random(path, place);
    } else if (mask instanceof Mask.Shift shift) {
      return shift(path, place.table(), shift.days());
    } else if (mask instanceof Template template) {
      return template(path, place, template);
    }
    return (original, row) -> original;
  }

  /**
   * A row's dates move together, so that they stay in order. Where one is part of a key or a join,
   * all rows move alike, so that none collide or part.
   */
  private Change shift(List<ForeignKey> path, Table owner, int most) {
    boolean alike =
        owner.columns().stream()
            .map(column -> new Place(owner, column))
            .anyMatch(
                place ->
                    plan.mask(place) instanceof Mask.Shift
                        && (place.isInKey() || plan.family(place).size() > 1));
    Function<@Nullable Object[], String> key = alike ? row -> "" : keyOf(path, owner);
    KeyedRandom dice = dice(alike ? "shift" : "shift " + owner.name().name());
    return (original, row) -> {
      long roll = dice.roll(key.apply(row));
      long days = (roll / 2 % most + 1) * (roll % 2 == 0 ? 1 : -1);
      Temporal date = (Temporal) original;
      // The ends of the calendar stand for "never" and "always", and have no room to move.
      int year = date.get(ChronoField.YEAR);
      return year <= 1 || year >= 9999 ? date : date.plus(days, ChronoUnit.DAYS);
    };
  }

  /** The row's key chooses, so that equal originals do not show by equal masks. */
  private Change random(List<ForeignKey> path, Place place) {
    List<Object> values = ValidValues.of(place, plan.dialect());
    Function<@Nullable Object[], String> key = keyOf(path, place.table());
    KeyedRandom dice = dice(place.toString());
    return (original, row) -> values.get((int) (dice.roll(key.apply(row)) % values.size()));
  }

  private Function<@Nullable Object[], String> keyOf(List<ForeignKey> path, Table owner) {
    int[] indexes =
        (owner.primaryKey() != null ? owner.keyColumns() : owner.columns())
            .stream()
                .mapToInt(column -> index(new SourceValue(path, new Place(owner, column), false)))
                .toArray();
    return row ->
        Arrays.stream(indexes).mapToObj(i -> String.valueOf(row[i])).collect(joining("\n"));
  }

  private Change template(List<ForeignKey> path, Place place, Template template) {
    Predicate<Template.Value> isOwn =
        value -> value.path().isEmpty() && value.place().equals(place);
    int shown =
        template.values().stream()
            .filter(isOwn)
            .mapToInt(value -> value.left() + value.right())
            .sum();
    List<Change> parts = new ArrayList<>();
    for (Template.Part part : template.parts()) {
      if (part instanceof Template.Text text) {
        parts.add((original, row) -> text.text());
      } else if (part instanceof Template.Value value && isOwn.test(value)) {
        parts.add(
            (original, row) ->
                cut(neverWhole(Values.format(place.type(), original), shown), value));
      } else if (part instanceof Template.Value value) {
        Formula other = masked(concat(path, value.path()), value.place());
        parts.add(
            (original, row) -> {
              Object found = other.of(row);
              return found == null ? "" : cut(Values.format(value.place().type(), found), value);
            });
      }
    }
    return (original, row) -> {
      StringBuilder text = new StringBuilder();
      parts.forEach(part -> text.append(part.of(original, row)));
      return fitted(place, text.toString());
    };
  }

  private static String neverWhole(String original, int shown) {
    int length = original.codePointCount(0, original.length());
    return length > shown ? original : "0".repeat(length);
  }

  private static String cut(String text, Template.Value value) {
    int wanted = value.left() + value.right();
    if (wanted == 0 || text.codePointCount(0, text.length()) <= wanted) {
      return text;
    }
    return value.left() > 0
        ? text.substring(0, text.offsetByCodePoints(0, wanted))
        : text.substring(text.offsetByCodePoints(text.length(), -wanted));
  }

  /** The message shows no value, since a template may hold part of an original. */
  private static Object fitted(Place place, String text) {
    Optional<String> misfit;
    try {
      Object value = Values.parse(place.type(), text);
      misfit = Limits.misfit(place.type(), value);
      if (misfit.isEmpty()) {
        return value;
      }
    } catch (FixtureException e) {
      misfit = Optional.of("it is not of that type");
    }
    throw new BuildException(
        "The template of %s gives a value that does not fit %s: %s. Change the template."
            .formatted(place, place.type().describe(), misfit.get()));
  }

  private KeyedRandom dice(String purpose) {
    return new KeyedRandom(secret, purpose.toLowerCase(Locale.ROOT));
  }

  private int index(SourceValue field) {
    if (!fields.contains(field)) {
      fields.add(field);
    }
    return fields.indexOf(field);
  }

  private static List<ForeignKey> concat(List<ForeignKey> first, List<ForeignKey> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
