package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.ScriptSyntax.Evidence.DECISIVE;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a script's dialect by the words and marks that only one database would accept. */
final class DialectDetector {
  private static final int HINT = 3;

  /** Comments and strings. A comment that a server runs is evidence. */
  private static final String SILENT =
      "--.*|/\\*(?!M?!)[^*]*+(?:\\*(?!/)[^*]*+)*+|'[^']*+'|\"[^\"\\n]*+\"";

  /** One kind of word or mark, which counts once however often it is met. */
  private record Clue(String text, Dialect dialect, int points) {}

  private final List<Clue> marks = new ArrayList<>();
  private final Map<String, Clue> words = new HashMap<>();
  private final Set<String> seen = new HashSet<>();
  private final Map<Dialect, Integer> scores = new LinkedHashMap<>();
  private boolean isCertain;

  private DialectDetector() {
    for (ScriptSyntax syntax : DatabasePart.all(ScriptSyntax.class)) {
      Dialect dialect = syntax.dialect();
      ScriptSyntax.Evidence evidence = syntax.evidence();
      scores.put(dialect, 0);
      evidence.marks().forEach((mark, points) -> marks.add(new Clue(mark, dialect, points)));
      evidence.words().forEach(word -> words.put(word, new Clue(word, dialect, DECISIVE)));
      evidence
          .leanings()
          .forEach((word, points) -> words.put(word, new Clue(word, dialect, points)));
    }
  }

  /**
   * The likeliest dialect.
   *
   * @param hint the database that the project is known to use
   */
  static Dialect detect(List<String> scripts, Optional<Dialect> hint) {
    DialectDetector detector = new DialectDetector();
    hint.ifPresent(dialect -> detector.scores.put(dialect, HINT));
    Pattern tokens = detector.tokens();
    scripts.forEach(script -> detector.scan(tokens.matcher(script)));
    return Collections.max(detector.scores.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** A group for each mark, and a last one for any word. */
  private Pattern tokens() {
    StringBuilder regex = new StringBuilder("(?m)" + SILENT);
    marks.forEach(mark -> regex.append("|(").append(mark.text()).append(')'));
    return Pattern.compile(regex + "|(\\w++)");
  }

  private void scan(Matcher token) {
    while (!isCertain && token.find()) {
      String word = token.group(marks.size() + 1);
      if (word != null) {
        score(words.get(word.toLowerCase(Locale.ROOT)));
      }
      for (int i = 0; word == null && i < marks.size(); i++) {
        score(token.start(i + 1) < 0 ? null : marks.get(i));
      }
    }
  }

  private void score(@Nullable Clue clue) {
    if (clue != null && seen.add(clue.text())) {
      scores.merge(clue.dialect(), clue.points(), Integer::sum);
      int best = Collections.max(scores.values());
      int others = scores.values().stream().mapToInt(Integer::intValue).sum() - best;
      isCertain = (seen.size() >= 4 && best >= 4 * DECISIVE) || best - others >= 3 * DECISIVE;
    }
  }
}
