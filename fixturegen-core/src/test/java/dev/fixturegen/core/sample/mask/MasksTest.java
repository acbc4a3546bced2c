package dev.fixturegen.core.sample.mask;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.sample.rule.Mask;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;

class MasksTest {
  private static final ColumnType NUMBER = ColumnType.of(ColumnType.Kind.DECIMAL, "numeric");

  private final Dice dice = new Dice("secret", "table.column");
  private final Pseudonyms pseudonyms = new Pseudonyms(dice);

  @Example
  void numbersNeverCollideNorStayAndFitEveryTypeThatTheOriginalFits() {
    Set<Integer> seen = new HashSet<>();
    for (int number = -33_000; number <= 33_000; number++) {
      int other = of(BigDecimal.valueOf(number)).intValueExact();
      boolean alike =
          ("" + other).length() == ("" + number).length()
              && (other == (byte) other) == (number == (byte) number)
              && (other == (short) other) == (number == (short) number);
      assertThat(seen.add(other) && alike && (other != number || number == 0))
          .as("%s became %s", number, other)
          .isTrue();
    }
  }

  @Property(seed = "1", tries = 300)
  void aLongStaysOneAndHasThePseudonymOfItsDigits(@ForAll long number) {
    long other = of(BigDecimal.valueOf(number)).longValueExact();

    assertThat("" + other).hasSameSizeAs("" + number);
    assertThat(number < 0 || pseudonyms.text("" + number).equals("" + other)).isTrue();
  }

  @Example
  void decimalsKeepTheirScaleAndNeverCollide() {
    List<BigDecimal> others =
        IntStream.range(0, 3000).mapToObj(cents -> of(BigDecimal.valueOf(cents, 2))).toList();

    assertThat(new HashSet<>(others)).hasSize(3000).allMatch(other -> other.scale() == 2);
    assertThat(of(new BigDecimal("1.5"))).isEqualByComparingTo(of(new BigDecimal("1.500")));
  }

  @Example
  void shortTextsNeverCollide() {
    List<String> alphabet = List.of("0123456789abcxyzABCXYZ éÉßİжЖ-".split(""));
    List<String> texts =
        alphabet.stream()
            .flatMap(a -> alphabet.stream().flatMap(b -> alphabet.stream().map(c -> a + b + c)))
            .toList();

    assertThat(texts.stream().map(pseudonyms::text).distinct().count()).isEqualTo(texts.size());
  }

  @Property(seed = "1", tries = 200)
  void textKeepsItsShape(@ForAll @StringLength(max = 60) String text) {
    assertThat(shape(pseudonyms.text(text))).isEqualTo(shape(text));
  }

  @Example
  void textThatAServerJoinsStillJoins() {
    assertThat(pseudonyms.text("Mäe-12  ")).isEqualToIgnoringCase(pseudonyms.text("MÄE-12") + "  ");
  }

  @Example
  void longTextsThatDifferInOneCharacterShareNeitherStartNorEnd() {
    String one = pseudonyms.text("EE38 2200 2210 2014 5685 1234 5678 9012");
    String other = pseudonyms.text("EE38 2200 2210 2014 5685 1234 5678 9013");

    assertThat(one).doesNotStartWith(other.substring(0, 9)).doesNotEndWith(other.substring(30));
  }

  /** Samples from different releases must join, so a change to these is a change of format. */
  @Example
  void theSameSecretGivesTheSameInEveryRelease() {
    assertThat(pseudonyms.text("AB-100200") + " " + of(new BigDecimal(4711)))
        .isEqualTo("NW-727758 1008");
    assertThat(new Pseudonyms(new Dice("other", "table.column")).text("AB-100200"))
        .isNotEqualTo(pseudonyms.text("AB-100200"));
  }

  @Example
  void aUuidStaysOneOfItsVersion() {
    UUID original = UUID.fromString("123e4567-e89b-42d3-a456-426614174000");
    UUID other =
        UUID.fromString(
            (String)
                pseudonyms.of(ColumnType.of(ColumnType.Kind.UUID, "uuid"), original.toString()));

    assertThat(other).isNotEqualTo(original).returns(4, UUID::version).returns(2, UUID::variant);
  }

  @Example
  void believableValuesFitTheirColumnAndItsKey() {
    People people = new People(dice, 30, true);

    assertThat(
            IntStream.range(0, 5000)
                .mapToObj(i -> people.of(Mask.Believable.Kind.EMAIL, i + "@bank.test"))
                .collect(Collectors.toSet()))
        .hasSize(5000)
        .allMatch(
            address ->
                address.length() <= 30
                    && address.matches("[a-z]+(\\.[a-z]+)?\\w{11}@example\\.com"));
    assertThat(people.of(Mask.Believable.Kind.PHONE, "+372 5550 1234"))
        .matches("\\+372 \\d{4} \\d{4}")
        .isNotEqualTo("+372 5550 1234");
    assertThat(new People(dice, 40, false).of(Mask.Believable.Kind.NAME, "Ann Lee"))
        .matches("[A-Z][a-z]+ [A-Z][a-z]+");
  }

  private BigDecimal of(BigDecimal number) {
    return (BigDecimal) pseudonyms.of(NUMBER, number);
  }

  private static List<Integer> shape(String text) {
    return text.codePoints()
        .mapToObj(c -> Character.isDigit(c) ? -1 : Character.isLetter(c) ? -2 : c)
        .toList();
  }
}
