package dev.fixturegen.db.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.rows.internal.fill.FillPreferences;
import dev.fixturegen.rows.internal.fill.Solver;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.fill.ValueGenerator;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.Limits;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that a label may take, best first, and the same in every build and run. */
public final class LabelValues {
  private static final int ATTEMPTS = 2000;
  private static final int LONG_ATTEMPTS = 10;
  private static final int CODE_LENGTH = 6;

  /** Above the numbers that fill omitted keys, and below the end of a 32-bit integer. */
  private static final long FIRST_NUMBER = 1_000_000_000;

  private static final int BLOCK = 1000;

  private final TableRules rules;
  private final Column column;
  private final Label label;
  private final String scope;
  private final String title;

  private LabelValues(Spec test, Label label, TableRules rules) {
    this.rules = rules;
    this.column = rules.column(label.home().column());
    this.label = label;
    this.scope = test.workbook() + "/" + test.sheet() + "/" + label.home();
    String full = test.feature() + "-" + test.scenario() + "-" + label.text();
    this.title = rules.dialect().isUnicode(column.type()) ? full : full.replaceAll("[^ -~]", "");
  }

  /** Values that fit the label's column and the rules of its table. Some may come twice. */
  public static Stream<Object> of(Spec test, Label label, TableRules rules) {
    return IntStream.range(0, ATTEMPTS).mapToObj(new LabelValues(test, label, rules)::value);
  }

  /** Our proposal, or what the solver offers where the table's checks refuse that. */
  private Object value(int attempt) {
    long seed = seed(attempt + "/" + label.text());
    SplittableRandom random = new SplittableRandom(seed);
    Object proposal =
        switch (column.type().kind()) {
          case TEXT, CHAR -> text(attempt, random);
          case INTEGER, DECIMAL -> number(attempt, random);
          default -> ValueGenerator.value(column, true, random);
        };
    if (!rules.isChecked(column.name())) {
      return proposal;
    }
    Set<String> own = Set.of(column.name());
    FillPreferences wishes =
        new FillPreferences(
            seed, own, attempt > 2 ? own : Set.of(), Map.of(column.name(), proposal));
    return Objects.requireNonNullElse(
        Solver.complete(rules, Map.of(), wishes).values().get(column.name()), proposal);
  }

  /** Feature, scenario and label in full, else as much of them as leaves room for a code. */
  private String text(int attempt, SplittableRandom random) {
    int size = column.type().size() > 0 ? column.type().size() : Short.MAX_VALUE;
    if (attempt == 0 && title.length() <= size) {
      return title;
    }
    String code = ValueGenerator.code(Math.min(size, CODE_LENGTH), random);
    // Later attempts are short, for a column that refers to this one and is narrower.
    int room = attempt > LONG_ATTEMPTS ? 0 : Math.min(size - code.length() - 1, title.length());
    return room > 0
        ? title.substring(0, room).replaceFirst("[\\s\\p{Cs}]$", "") + "-" + code
        : code;
  }

  /** Where there is room, the number ends in its label, so labels 1 and 2 keep their order. */
  private Object number(int attempt, SplittableRandom random) {
    boolean isWide = Limits.misfit(column.type(), BigDecimal.valueOf(2 * FIRST_NUMBER)).isEmpty();
    long block = new SplittableRandom(seed(String.valueOf(attempt))).nextLong(FIRST_NUMBER / BLOCK);
    long offset =
        label.text().matches("\\d{1,3}") ? Long.parseLong(label.text()) : random.nextInt(BLOCK);
    BigDecimal number =
        isWide && attempt <= LONG_ATTEMPTS
            ? BigDecimal.valueOf(FIRST_NUMBER + block * BLOCK + offset)
            : (BigDecimal) ValueGenerator.value(column, true, random);
    // A server moves its counter past a preloaded number, but not down to a negative one.
    return label.source() == Label.Source.DATABASE && !column.type().unsigned()
        ? number.negate()
        : number;
  }

  private long seed(String more) {
    return UUID.nameUUIDFromBytes((scope + "/" + more).getBytes(UTF_8)).getLeastSignificantBits();
  }
}
