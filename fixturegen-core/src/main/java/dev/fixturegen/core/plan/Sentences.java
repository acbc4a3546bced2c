package dev.fixturegen.core.plan;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.plan.Invocation.Style;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.value.Pasted;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Scanners;

/** The grammar of first cells: one rule for each form. */
final class Sentences {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Parser<Void> WORD_END = Parsers.or(Scanners.isChar(' '), Parsers.EOF.cast());
  private static final Parser<String> WORD =
      Scanners.notChar(' ').skipMany1().source().followedBy(WORD_END);
  private static final Parser<?> FIXTURE = phrase("fixture").followedBy(Parsers.EOF);

  private static final Map<Style, Parser<Optional<Sentence>>> RULES =
      Map.of(
          Style.DECISION,
          anyOf(
              closing("insert fixture", new InsertForm()),
              opening("insert", new InsertForm()),
              opening("find", SelectingForm.FIND),
              opening("count", SelectingForm.COUNT),
              opening("update", SelectingForm.UPDATE),
              opening("delete", SelectingForm.DELETE),
              opening("call", new CallForm()),
              opening("watch", new WatchForm()),
              alone("execute sql", SqlForm.EXECUTE),
              alone("use database", new UseDatabaseForm()),
              alone("write file", new FileForm())),
          Style.QUERY,
          anyOf(
              opening("get", new QueryForm()),
              opening("call", new CallQueryForm()),
              alone("sql", SqlForm.QUERY)),
          Style.TABLE,
          anyOf(
              opening("changes to", new ChangesForm()), alone("compare rows", new CompareForm())));

  /** A first cell in one of our forms, with the words that are not the form's own. */
  record Sentence(Form form, List<String> words) {}

  private Sentences() {}

  /** The sentence that the name spells, in words or as a class name. */
  static Optional<Sentence> parse(Style style, String pasted) {
    String name = Pasted.typed(pasted);
    List<String> words =
        name.contains(" ")
            ? List.of(BLANKS.split(name.strip()))
            : Names.words(name.substring(name.lastIndexOf('.') + 1));
    return requireNonNull(RULES.get(style.isQuery() ? Style.QUERY : style))
        .parse(String.join(" ", words));
  }

  private static Parser<Sentence> opening(String verb, Form form) {
    Parser<List<String>> rest = WORD.until(Parsers.or(FIXTURE, Parsers.EOF));
    return phrase(verb)
        .next(Parsers.sequence(WORD, rest, Sentences::prepend))
        .map(words -> new Sentence(form, words));
  }

  private static List<String> prepend(String first, List<String> rest) {
    List<String> words = new ArrayList<>(rest);
    words.add(0, first);
    return words;
  }

  private static Parser<Sentence> closing(String ending, Form form) {
    Parser<?> end = phrase(ending).followedBy(Parsers.EOF);
    return end.not().next(WORD.until(end)).map(words -> new Sentence(form, words));
  }

  private static Parser<Sentence> alone(String words, Form form) {
    return phrase(words).followedBy(Parsers.EOF).retn(new Sentence(form, List.of()));
  }

  private static Parser<?> phrase(String words) {
    return Scanners.stringCaseInsensitive(words).followedBy(WORD_END).atomic();
  }

  @SafeVarargs
  private static Parser<Optional<Sentence>> anyOf(Parser<Sentence>... rules) {
    Parser<Sentence> any = Parsers.never();
    for (Parser<Sentence> rule : rules) {
      any = any.or(rule.atomic());
    }
    return any.asOptional().followedBy(Scanners.ANY_CHAR.skipMany());
  }
}
