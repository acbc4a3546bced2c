package dev.fixturegen.core.sample.draft;

import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.core.sample.rule.SamplePlan;
import dev.fixturegen.rows.internal.fill.ValueGenerator;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Guesses the cell for one column's mask from its name, its type and its table. In doubt it masks.
 */
record MaskGuess(SamplePlan plan, TableKinds kinds, SourceCounts counts) {
  static final String KEEP = "keep";
  static final String PSEUDONYM = "pseudonym";
  static final String SENSITIVE = "about health, religion, ethnicity or the like";
  static final String UNKNOWN = "text of an unknown kind, so masked";

  private static final int MOST_CATEGORIES = 250;
  private static final Pattern LABEL =
      Pattern.compile(
          "\\b((short|long|english|display|iso) )?(id|key|name|label|title|code|description|abbreviation|abbr|symbol|iso\\d?|alpha\\d?|slug|caption)( ?\\d)?$");
  private static final String SHIFT = "shift 180 days";
  private static final List<Topic> BELIEVABLE =
      List.of(
          Topic.EMAIL,
          Topic.PHONE,
          Topic.FIRST_NAME,
          Topic.LAST_NAME,
          Topic.IBAN,
          Topic.CARD_NUMBER,
          Topic.POSTCODE,
          Topic.CITY,
          Topic.ADDRESS,
          Topic.COMPANY);

  /** Nothing for a column that needs no rule. */
  Optional<Drafted<String>> of(Place place) {
    if (isSensitive(place)) {
      return drafted(withheld(place), SENSITIVE);
    }
    String name = place.column().name();
    return switch (place.type().kind()) {
      case TEXT, CHAR -> ofText(place);
      case INTEGER, DECIMAL, FLOAT -> ofNumber(place);
      case DATE, TIMESTAMP, TIMESTAMP_WITH_ZONE ->
          Topic.PERSONAL_DATE.isIn(name)
              ? drafted(SHIFT, "a date in a person's life")
              : Optional.empty();
      case BINARY, JSON, ARRAY, XML, OTHER ->
          drafted(
              place.isInKey() && place.type().kind() == Kind.BINARY ? PSEUDONYM : erased(place),
              "can hold anything");
      default -> Optional.empty();
    };
  }

  /** A mask that leaves nothing of the original, or as little as the column's keys allow. */
  String withheld(Place place) {
    boolean isJoined = plan.family(place).size() > 1;
    if (place.column().nullable()
        && !place.isInKey()
        && (!isJoined || plan.graph().refers(place))) {
      return "null";
    }
    return switch (place.type().kind()) {
      case TEXT, CHAR, INTEGER, DECIMAL, UUID, BINARY ->
          isJoined || place.isInKey() ? PSEUDONYM : "random";
      case DATE, TIMESTAMP, TIMESTAMP_WITH_ZONE -> isJoined || place.isInKey() ? SHIFT : "random";
      case JSON, ARRAY, XML, OTHER -> erased(place);
      default -> "random";
    };
  }

  /** In a sensitive table all but the keys is, and so is a key that leads to a sensitive list. */
  private boolean isSensitive(Place place) {
    Table table = place.table();
    String name = place.column().name();
    List<ForeignKey> keys =
        table.foreignKeys().stream().filter(key -> key.columns().contains(name)).toList();
    if (Topic.SENSITIVE.isIn(name)
        || Topic.SENSITIVE.isIn(place.type().name())
        || (Topic.BODILY.isIn(name) && Topic.PEOPLE.isIn(table.name().name()))) {
      return true;
    } else if (!keys.isEmpty()) {
      return keys.stream().anyMatch(key -> kinds.isSensitive(key.parent()));
    }
    boolean isRowNumber =
        table.keyColumns().contains(place.column())
            && EnumSet.of(Kind.INTEGER, Kind.UUID).contains(place.type().kind());
    return kinds.isSensitive(table.name()) && !isRowNumber;
  }

  private Optional<Drafted<String>> ofText(Place place) {
    String name = place.column().name();
    String table = place.table().name().name();
    boolean isOwnName = Names.key(name).equals("name");
    Optional<Topic> topic = BELIEVABLE.stream().filter(one -> one.isIn(name)).findFirst();
    if (isLabel(place)) {
      return drafted(KEEP, "names the entries of a lookup table");
    } else if (topic.isPresent() && !Topic.CATEGORY.isIn(name)) {
      String mask = Names.spoken(topic.get().name());
      return drafted(mask, "its name says " + mask);
    } else if (Topic.FULL_NAME.isIn(name) || (isOwnName && Topic.PEOPLE.isIn(table))) {
      return drafted("name", "a person's name");
    } else if (isOwnName && Topic.COMPANIES.isIn(table)) {
      return drafted("company", "a company's name");
    } else if (Topic.PERSONAL_NUMBER.isIn(name)) {
      return drafted(PSEUDONYM, "identifies a person or an account");
    } else if (isListed(place)) {
      return drafted(KEEP, "a check lists all its values");
    } else if (place.type().size() == 1
        || (Topic.CATEGORY.isIn(name)
            && counts.distinct(place).filter(count -> count <= MOST_CATEGORIES).isPresent())) {
      return drafted(KEEP, "a category, with few different values");
    }
    return Topic.PROSE.isIn(name) && !place.isInKey()
        ? drafted(erased(place), "free text, which can say anything")
        : drafted(PSEUDONYM, UNKNOWN);
  }

  private static Optional<Drafted<String>> ofNumber(Place place) {
    String name = place.column().name();
    Kind kind = place.type().kind();
    if (kind != Kind.FLOAT && Topic.CARD_NUMBER.isIn(name)) {
      return drafted("card number", "its name says card number");
    } else if (Stream.of(
            Topic.PERSONAL_NUMBER, Topic.PHONE, Topic.PLACE_ON_EARTH, Topic.PERSONAL_DATE)
        .anyMatch(topic -> topic.isIn(name))) {
      return drafted(kind == Kind.FLOAT ? erased(place) : PSEUDONYM, "a personal number");
    }
    return kind == Kind.INTEGER || place.isInKey()
        ? Optional.empty()
        : drafted(KEEP, "an amount that is not personal, and that totals depend on");
  }

  /**
   * In {@code user_role}: {@code name}, {@code role} or {@code user_role_code}, but not {@code
   * user_name}.
   */
  private boolean isLabel(Place place) {
    String table = Names.key(place.table().name().name());
    String name = Names.spoken(place.column().name());
    Matcher label = LABEL.matcher(name);
    String subject =
        Names.key(label.find() ? name.substring(0, label.start()) : name)
            .replaceFirst("(?<=..)y$", "");
    return table.matches(".*" + Pattern.quote(subject) + "(s|es|y|ies)?(codes?)?")
        && kinds.isLookup(place.table());
  }

  /** Whether a check admits only a list of values, which are then no secret. */
  private static boolean isListed(Place place) {
    String column = "\\W*" + Pattern.quote(place.column().name()) + "(\\W|::text)*";
    Pattern list = Pattern.compile("(?is)" + column + "(IN\\s*\\(|=\\s*ANY|=\\s*N?').*");
    return place.table().checks().stream()
        .anyMatch(check -> list.matcher(check.expression()).matches());
  }

  private static String erased(Place place) {
    if (place.column().nullable()) {
      return "null";
    }
    return "constant "
        + switch (place.type().kind()) {
          case TEXT, CHAR -> "X";
          case FLOAT -> "0";
          case BINARY -> "0x00";
          case JSON, ARRAY -> "{}";
          case XML -> "<masked/>";
          default -> ValueGenerator.value(place.column(), false, new SplittableRandom(0));
        };
  }

  private static Optional<Drafted<String>> drafted(String mask, String reason) {
    return Optional.of(new Drafted<>(mask, reason));
  }
}
