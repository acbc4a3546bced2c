package dev.fixturegen.core.sample.mask;

import dev.fixturegen.core.sample.rule.Mask;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Believable names, addresses and numbers. One original always gets the same one. */
final class BelievableValues {
  // Uncommon names, so that a made-up person seldom has the name of a real one in the source.
  private static final List<String> FIRST =
      names(
          "Adela Alaric Amara Ansel Aurel Beatrix Benno Briar Calla Caspian Cleo Corin Dagny Delphine Dorian Edda"
              + " Elowen Emeric Fabian Fenna Florin Gemma Gideon Hale Hedda Idris Ilsa Isolde Jarl Juno Kaspar Keziah"
              + " Leander Linnea Lucan Maren Milo Nerys Niall Odile Orrin Perrin Petra Quentin Rafe Rhea Rowan Sabine"
              + " Silas Soren Tamsin Thea Tobin Ulric Una Vera Viggo Wilma Wystan Xenia Yorick Ysolt Zelda Zeno");
  private static final List<String> LAST =
      names(
          "Aldercott Ashgrove Birchall Blackmoor Brightwell Calloway Cresswell Dunmore Eastlake Elmhurst Fairbrook"
              + " Fernsby Foxworth Galloway Glenholm Greythorn Hartwell Hawkridge Hollis Inglewood Ivesdale Jessop Kestrel"
              + " Kingsmere Larkspur Lindqvist Loxley Marchbank Merriden Moorcroft Netherby Northcott Oakhurst Ormsby"
              + " Pemberly Penhallow Quill Ravensdale Redfern Rookwood Saltash Selwyn Stanmore Summerby Tarrant Thistlewood"
              + " Thornbury Underhay Upcott Vantongeren Verrill Wakeford Westerly Whitlock Winslade Wrenfield Yardley"
              + " Yelland Zeller Zouch");
  private static final String DOMAIN = "@example.com";
  private static final int CODE_LENGTH = 11;
  private static final int DIALLING_DIGITS = 3;
  private static final int SHORTEST_NUMBER = 7;

  private final KeyedRandom dice;
  private final Pseudonyms pseudonyms;
  private final int size;
  private final boolean unique;

  /**
   * Makes values for one family of columns.
   *
   * @param size the most characters that a value may have
   * @param unique whether values must differ, for which names get a code
   */
  BelievableValues(KeyedRandom dice, int size, boolean unique) {
    this.dice = dice;
    this.pseudonyms = new Pseudonyms(dice);
    this.size = size;
    this.unique = unique;
  }

  String of(Mask.Believable.Kind kind, String original) {
    return switch (kind) {
      case PHONE -> phone(original);
      case IBAN -> new CheckedNumbers(pseudonyms).iban(original);
      case CARD_NUMBER -> new CheckedNumbers(pseudonyms).card(original);
      case POSTCODE -> pseudonyms.text(original);
      default -> original.isBlank() ? original : words(kind, original);
    };
  }

  private String words(Mask.Believable.Kind kind, String original) {
    String plain = original.stripTrailing();
    long seed = dice.roll(unique ? plain : plain.toLowerCase(Locale.ROOT));
    for (int attempt = 0; ; attempt++) {
      String made = make(kind, dice.roll(seed, attempt));
      if (made.length() > size) {
        return pseudonyms.text(original);
      } else if (!made.equalsIgnoreCase(plain)) {
        return made;
      }
    }
  }

  private String make(Mask.Believable.Kind kind, long seed) {
    String first = FIRST.get((int) (seed % FIRST.size()));
    String last = LAST.get((int) (seed / FIRST.size() % LAST.size()));
    String code =
        unique
            ? Long.toString(dice.roll(seed, -1) | (1L << 62), 36).substring(1, 1 + CODE_LENGTH)
            : "";
    return switch (kind) {
      case FIRST_NAME -> fit(first, (" " + code).stripTrailing());
      case LAST_NAME -> fit(last, (" " + code).stripTrailing());
      case ADDRESS -> fit(PlaceNames.address(seed), (" " + code).stripTrailing());
      case CITY -> fit(PlaceNames.city(seed), (" " + code).stripTrailing());
      case COMPANY -> fit(PlaceNames.company(seed), (" " + code).stripTrailing());
      case EMAIL -> fit((first + "." + last).toLowerCase(Locale.ROOT), code + DOMAIN);
      default -> fit(first + " " + last, (" " + code).stripTrailing());
    };
  }

  /** Shortens the name, though never to nothing, so that the ending finds room. */
  private String fit(String name, String ending) {
    int length = Math.max(1, Math.min(name.length(), size - ending.length()));
    return name.substring(0, ". ".indexOf(name.charAt(length - 1)) < 0 ? length : length - 1)
        + ending;
  }

  /**
   * Keeps the layout and the dialling code, so that the application still takes it for a number.
   */
  private String phone(String original) {
    int[] digits =
        IntStream.range(0, original.length())
            .filter(i -> Character.isDigit(original.charAt(i)))
            .toArray();
    boolean startsWithText =
        digits.length > 0 && original.substring(0, digits[0]).chars().anyMatch(Character::isLetter);
    int kept = digits.length < SHORTEST_NUMBER || startsWithText ? 0 : digits[DIALLING_DIGITS];
    return original.substring(0, kept) + pseudonyms.characters(original.substring(kept));
  }

  private static List<String> names(String text) {
    return List.of(text.split(" "));
  }
}
