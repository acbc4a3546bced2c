package dev.fixturegen.core.wiki;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the marks of one vocabulary in a text, by their first character. */
final class Lexicon {
  /** The slots are the ASCII characters, and one for a separator beyond them. */
  static final int SLOTS = 129;

  private static final int NO_MARK = 0;

  private final Mark[][] bySlot = new Mark[SLOTS][0];
  private final Vocabulary vocabulary;
  private final boolean inCell;
  private final boolean readsUrls;

  Lexicon(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
    inCell = vocabulary.marks().contains(Mark.CELL_END);
    readsUrls = vocabulary.marks().contains(Mark.LINK);
    for (Mark mark : vocabulary.marks()) {
      String initials =
          mark == Mark.SEPARATOR ? String.valueOf(vocabulary.separator()) : mark.initials();
      for (int i = 0; i < initials.length(); i++) {
        int slot = slotOf(initials.charAt(i));
        bySlot[slot] = Arrays.copyOf(bySlot[slot], bySlot[slot].length + 1);
        bySlot[slot][bySlot[slot].length - 1] = mark;
      }
    }
  }

  int slotOf(char c) {
    if (c > ' ' && c < SLOTS - 1) {
      return c;
    }
    if (c == '\n') {
      return c;
    }
    if (Placement.isBlank(c)) {
      return ' ';
    }
    return c == vocabulary.separator() ? SLOTS - 1 : NO_MARK;
  }

  /** The marks that start with the slot's character, strongest first. */
  List<Mark> candidates(int slot) {
    return List.of(bySlot[slot]);
  }

  int lengthOf(Mark mark, String text, int at) {
    int length = mark.lengthAt(text, at, inCell);
    return length > 0 && readsUrls && mark.needsPlace() && Placement.followsUrl(text, at)
        ? Pattern.MISMATCH
        : length;
  }

  @Nullable Mark markAt(String text, int at) {
    return markAt(text, at, mark -> true);
  }

  /** The strongest of the wanted marks that starts here. */
  @Nullable Mark markAt(String text, int at, Predicate<Mark> wanted) {
    if (at >= text.length()) {
      return null;
    }
    for (Mark mark : bySlot[slotOf(text.charAt(at))]) {
      if (wanted.test(mark) && lengthOf(mark, text, at) > 0) {
        return mark;
      }
    }
    return null;
  }

  /** Where the text that starts here ends: at the next mark after its first character. */
  int endOfText(String text, int start) {
    int end = start + 1;
    while (end < text.length() && markAt(text, end) == null) {
      end++;
    }
    return endOfAddress(text, start, end);
  }

  /** An address at the start of a cell also ends before what is a mark only there, such as !c. */
  private int endOfAddress(String text, int start, int end) {
    int at = Words.endOfAddress(text, start, end);
    if (at < end) {
      for (Mark mark : bySlot[slotOf(text.charAt(at))]) {
        if (mark.endsFirstWord(text, start, at, inCell)) {
          return at;
        }
      }
    }
    return end;
  }
}
