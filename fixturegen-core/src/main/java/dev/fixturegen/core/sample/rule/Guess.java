package dev.fixturegen.core.sample.rule;

import dev.fixturegen.rows.internal.fill.ValueGenerator;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Guesses a column's mask from its name and type. In doubt it masks. */
final class Guess {
  private static final Pattern EMAIL = words("e ?mail|mail");
  private static final Pattern PHONE = words("(tele|mobile)?phone\\d*|mobile|fax|msisdn|tel|gsm");
  private static final Pattern FIRST_NAME = words("(first|given|middle|fore|f) ?name");
  private static final Pattern LAST_NAME = words("(last|family|maiden|sur|l) ?name");
  private static final Pattern FULL_NAME =
      Pattern.compile(
          "((full|contact|display|holder|owner|payer|payee|customer|client|person|employee) ?)name|cardholder|beneficiary");
  private static final Pattern PEOPLE =
      words(
          "(customer|client|person|user|employee|patient|member|contact|author|holder)s?|people|staff");
  private static final Pattern PERSONAL_NUMBER =
      words(
          "ssn|pan|iban|pin|cvv|cvc|passport|salary|income|wage|zip|postal|postcode|(card|account|acct|id|licen[cs]e|security|insurance) ?(no|nr|num|number)|(personal|national|tax) ?(id|code|number)");
  private static final Pattern PLACE_ON_EARTH = words("lat|latitude|lon|lng|longitude");
  private static final Pattern PERSONAL_DATE =
      words("birth|birthday|birthdate|dob|born|death|died|hired?");
  private static final Pattern PROSE =
      words("(note|comment|message|remark|detail)s?|description|memo|body|text");
  private static final Pattern CATEGORY =
      Pattern.compile(
          "(.* )?(status|state|type|kind|currency|country|language|locale|unit)( code)?");

  private Guess() {}

  /** The cell for the column's rule, or nothing where it needs none. */
  static Optional<String> maskFor(Place place) {
    String name = Names.spoken(place.column().name());
    Kind kind = place.type().kind();
    return Optional.ofNullable(
        switch (kind) {
          case TEXT, CHAR -> forText(place, name);
          case INTEGER, DECIMAL ->
              has(name, PERSONAL_NUMBER)
                      || has(name, PHONE)
                      || has(name, PLACE_ON_EARTH)
                      || has(name, PERSONAL_DATE)
                  ? "pseudonym"
                  : null;
          case FLOAT ->
              has(name, PERSONAL_NUMBER) || has(name, PLACE_ON_EARTH) ? erased(place, "0") : null;
          case DATE, TIMESTAMP, TIMESTAMP_WITH_ZONE ->
              has(name, PERSONAL_DATE) ? "shift 180 days" : null;
          case BINARY -> place.isInKey() ? "pseudonym" : erased(place, "0x00");
          case JSON, ARRAY -> erased(place, "{}");
          case XML -> erased(place, "<masked/>");
          case OTHER ->
              erased(
                  place,
                  ValueGenerator.value(place.column(), false, new SplittableRandom(0)).toString());
          default -> null;
        });
  }

  private static String forText(Place place, String name) {
    if (has(name, EMAIL)) {
      return "email";
    } else if (has(name, PHONE)) {
      return "phone";
    } else if (has(name, FIRST_NAME)) {
      return "first name";
    } else if (has(name, LAST_NAME)) {
      return "last name";
    } else if (FULL_NAME.matcher(name).matches()
        || (name.equals("name") && has(Names.spoken(place.table().name().name()), PEOPLE))) {
      return "name";
    } else if (has(name, PERSONAL_NUMBER)) {
      return "pseudonym";
    } else if (CATEGORY.matcher(name).matches() || place.type().size() == 1 || isListed(place)) {
      return "keep";
    }
    return has(name, PROSE) && !place.isInKey() ? erased(place, "X") : "pseudonym";
  }

  /** Whether a check admits only a list of values, which are then no secret. */
  private static boolean isListed(Place place) {
    String column = "\\W*" + Pattern.quote(place.column().name()) + "(\\W|::text)*";
    Pattern list = Pattern.compile("(?is)" + column + "(IN\\s*\\(|=\\s*ANY|=\\s*N?').*");
    return place.table().checks().stream()
        .anyMatch(check -> list.matcher(check.expression()).matches());
  }

  private static String erased(Place place, String constant) {
    return place.column().nullable() ? "null" : "constant " + constant;
  }

  private static boolean has(String name, Pattern words) {
    return words.matcher(name).find();
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("\\b(?:" + alternatives + ")\\b");
  }
}
