package dev.fixturegen.core.sample.mask;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Masks numbers that carry check digits, and keeps them valid. The issuer and the layout stay, and
 * no two valid originals get the same result. An original that is not valid gets a plain pseudonym.
 */
record CheckedNumbers(Pseudonyms pseudonyms) {
  private static final Pattern IBAN = Pattern.compile("[A-Z]{2}\\d\\d[A-Z\\d]{11,30}");
  private static final Pattern CARD = Pattern.compile("\\d{12,19}");
  private static final int BANK_END = 8;
  private static final int ISSUER_END = 6;

  String iban(String original) {
    String plain = plain(original);
    if (!IBAN.matcher(plain).matches() || !plain.equals(withIbanCheck(plain))) {
      return pseudonyms.text(original);
    }
    return laidOutAs(
        original,
        withIbanCheck(
            plain.substring(0, BANK_END) + pseudonyms.characters(plain.substring(BANK_END))));
  }

  String card(String original) {
    String plain = plain(original);
    int last = plain.length() - 1;
    if (!CARD.matcher(plain).matches() || !plain.equals(withLuhnDigit(plain.substring(0, last)))) {
      return pseudonyms.text(original);
    }
    return laidOutAs(
        original,
        withLuhnDigit(
            plain.substring(0, ISSUER_END)
                + pseudonyms.characters(plain.substring(ISSUER_END, last))));
  }

  /** ISO 7064's MOD 97-10, over the account, the country and two zeros. */
  private static String withIbanCheck(String iban) {
    int remainder = 0;
    for (char character : (iban.substring(4) + iban.substring(0, 2) + "00").toCharArray()) {
      int value = Character.digit(character, 36);
      remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
    }
    int check = 98 - remainder;
    return iban.substring(0, 2) + check / 10 + check % 10 + iban.substring(4);
  }

  private static String withLuhnDigit(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int weighted = (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 == 0 ? 2 : 1);
      sum += weighted / 10 + weighted % 10;
    }
    return digits + (10 - sum % 10) % 10;
  }

  private static String plain(String original) {
    return original
        .chars()
        .filter(c -> !isSeparator(c))
        .mapToObj(c -> Character.toString(c < 128 ? Character.toUpperCase(c) : c))
        .collect(Collectors.joining());
  }

  private static String laidOutAs(String original, String plain) {
    char[] result = original.toCharArray();
    for (int i = 0, next = 0; i < result.length; i++) {
      if (!isSeparator(result[i])) {
        char made = plain.charAt(next++);
        result[i] = Character.isLowerCase(result[i]) ? Character.toLowerCase(made) : made;
      }
    }
    return new String(result);
  }

  private static boolean isSeparator(int character) {
    return Character.isSpaceChar(character) || character == '-' || character == '.';
  }
}
