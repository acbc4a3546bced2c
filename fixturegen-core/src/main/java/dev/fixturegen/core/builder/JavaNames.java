package dev.fixturegen.core.builder;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.plan.Member;
import dev.fixturegen.rows.internal.name.Names;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.lang.model.SourceVersion;

/** Gives out the Java names of one namespace, each once, for names of any shape. */
final class JavaNames {
  private final Set<String> taken = new HashSet<>();

  /** The reserved names, like keywords, get an underscore after them. */
  JavaNames(String... reserved) {
    taken.addAll(Member.OF_EVERY_OBJECT);
    taken.addAll(List.of(reserved));
  }

  /** As in {@code cardTypeId}. */
  String method(String name) {
    String camel = camel(name);
    int first = camel.offsetByCodePoints(0, 1);
    return free(
        camel.substring(0, first).toLowerCase(Locale.ROOT) + camel.substring(first),
        UnaryOperator.identity());
  }

  /** It becomes a file's name, so it is ASCII and differs from all others by more than case. */
  String typeStem(String name) {
    String plain = Normalizer.normalize(camel(name), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String ascii =
        plain
            .codePoints()
            .mapToObj(c -> c < 0x7F ? Character.toString(c) : "U%04X".formatted(c))
            .collect(joining());
    return free(
        ascii.substring(0, Math.min(ascii.length(), 150)), stem -> stem.toLowerCase(Locale.ROOT));
  }

  private String free(String wanted, UnaryOperator<String> key) {
    String free = wanted;
    for (int attempt = 1; SourceVersion.isKeyword(free) || !taken.add(key.apply(free)); attempt++) {
      free = wanted + "_" + (attempt == 1 ? "" : attempt);
    }
    return free;
  }

  private static String camel(String name) {
    StringBuilder camel = new StringBuilder();
    for (String word : Names.words(name)) {
      int[] letters =
          word.toLowerCase(Locale.ROOT)
              .codePoints()
              .filter(Character::isJavaIdentifierPart)
              .toArray();
      for (int i = 0; i < letters.length; i++) {
        camel.appendCodePoint(i == 0 ? Character.toUpperCase(letters[i]) : letters[i]);
      }
    }
    return camel.isEmpty()
        ? "Unnamed"
        : Character.isJavaIdentifierStart(camel.codePointAt(0)) ? camel.toString() : "_" + camel;
  }
}
