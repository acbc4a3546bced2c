package dev.fixturegen.core.sample.mask;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.sample.rule.Mask;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;

class MasksTest {
  private static final ColumnType NUMBER = ColumnType.of(ColumnType.Kind.DECIMAL, "numeric");

  private final KeyedRandom dice = new KeyedRandom("secret", "table.column");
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
    assertThat(new Pseudonyms(new KeyedRandom("other", "table.column")).text("AB-100200"))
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
    BelievableValues people = new BelievableValues(dice, 30, true);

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
    assertThat(new BelievableValues(dice, 40, false).of(Mask.Believable.Kind.NAME, "Ann Lee"))
        .matches("[A-Z][a-z]+ [A-Z][a-z]+");
  }

  @Property(seed = "1", tries = 200)
  void anIbanStaysValidAndKeepsItsBankAndLayout(
      @ForAll @LongRange(min = 0, max = 9_999_999_999L) long account) {
    String digits = "ABNA%010d".formatted(account);
    String iban =
        IntStream.rangeClosed(2, 98)
            .mapToObj(check -> "NL%02d%s".formatted(check, digits))
            .filter(MasksTest::isIban)
            .findFirst()
            .orElseThrow();
    BelievableValues values = new BelievableValues(dice, 34, true);

    String masked = values.of(Mask.Believable.Kind.IBAN, iban);

    assertThat(masked)
        .matches("NL\\d\\dABNA\\d{10}")
        .matches(MasksTest::isIban)
        .doesNotEndWith(digits);
    assertThat(values.of(Mask.Believable.Kind.IBAN, inGroups(iban))).isEqualTo(inGroups(masked));
  }

  @Example
  void cardNumbersStayValidAndApartAndAnInvalidOneIsStillMasked() {
    BelievableValues values = new BelievableValues(dice, 19, true);
    List<String> cards =
        LongStream.range(0, 20_000)
            .mapToObj(i -> "" + (4111_1111_1110_0000L + i))
            .filter(MasksTest::passesLuhn)
            .toList();

    assertThat(
            cards.stream()
                .map(card -> values.of(Mask.Believable.Kind.CARD_NUMBER, card))
                .collect(Collectors.toSet()))
        .hasSize(2000)
        .allMatch(card -> card.matches("411111\\d{10}") && passesLuhn(card));
    assertThat(values.of(Mask.Believable.Kind.CARD_NUMBER, "4111-****-****-1234"))
        .matches("\\d{4}-\\*{4}-\\*{4}-\\d{4}")
        .doesNotEndWith("1234");
  }

  /** The first five are as the first release made them. */
  @Example
  void believableValuesAreTheSameInEveryRelease() {
    assertThat(
            Stream.of(Mask.Believable.Kind.values())
                .map(
                    kind ->
                        new BelievableValues(dice, 60, false).of(kind, "EE38 2200 2210 2014 5685"))
                .collect(Collectors.joining("\n", "", "\n")))
        .isEqualTo(
            """
            Edda Penhallow
            Edda
            Penhallow
            edda.penhallow@example.com
            MC82 2709 3344 0939 8783
            222 Rath Overpass
            New Kilbackstad
            MC82 2709 3344 0939 8783
            Carroll-Abbott Inc
            EE03 2200 8251 9680 5556
            MC82 2709 3344 0939 8783
            """);
  }

  private static String inGroups(String iban) {
    return iban.replaceAll("(.{4})", "$1 ").toLowerCase(Locale.ROOT);
  }

  private static boolean isIban(String iban) {
    String digits =
        (iban.substring(4) + iban.substring(0, 4))
            .chars()
            .mapToObj(c -> "" + Character.digit(c, 36))
            .collect(Collectors.joining());
    return new BigInteger(digits).mod(BigInteger.valueOf(97)).intValue() == 1;
  }

  private static boolean passesLuhn(String card) {
    return IntStream.range(0, 16)
                .map(
                    i ->
                        i % 2 == 1
                            ? card.charAt(i) - '0'
                            : "0246813579".charAt(card.charAt(i) - '0') - '0')
                .sum()
            % 10
        == 0;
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
