package dev.fixturegen.rows.internal.value;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The names of months and weekdays. Other languages are loaded only when English will not do. */
final class CalendarWords {
  private static final List<Locale> OTHER_LANGUAGES =
      Stream.of("de fr es it pt nl sv da nb fi et lv lt pl ru".split(" "))
          .map(Locale::forLanguageTag)
          .toList();

  private static final List<TextStyle> STYLES =
      List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE);

  private CalendarWords() {}

  /** The month of this name, full or short. */
  static Optional<Month> month(String word) {
    return english(Month.values(), word).or(() -> foreign(word));
  }

  /** The weekday of this English name, full or short. */
  static Optional<DayOfWeek> weekday(String word) {
    return english(DayOfWeek.values(), word);
  }

  private static <T extends Enum<T>> Optional<T> english(T[] all, String word) {
    return Stream.of(all)
        .filter(each -> word.length() >= 3)
        .filter(each -> each.name().regionMatches(true, 0, word, 0, word.length()))
        .findFirst();
  }

  private static Optional<Month> foreign(String word) {
    List<Month> named = Stream.of(Month.values()).filter(month -> isCalled(month, word)).toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  private static boolean isCalled(Month month, String word) {
    return OTHER_LANGUAGES.stream()
        .flatMap(language -> STYLES.stream().map(style -> month.getDisplayName(style, language)))
        .anyMatch(name -> name.replace(".", "").equalsIgnoreCase(word));
  }
}
