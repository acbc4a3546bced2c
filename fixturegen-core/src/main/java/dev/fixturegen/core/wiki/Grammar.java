package dev.fixturegen.core.wiki;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The jparsec grammar of wiki markup. Every text parses: a mark whose rule fails is plain text.
 *
 * <p>Each {@link Mode} has parsers of its own, which are built when a page first needs them. An
 * instance serves one thread.
 */
final class Grammar {
  private final Scan scan = new Scan();
  private final Map<Vocabulary, Lexicon> lexicons = new HashMap<>();
  private final Map<Mode, Rules> rules = new HashMap<>();
  private final IdentityHashMap<Vocabulary, Rules> outermost = new IdentityHashMap<>();

  Document parse(Source source, Vocabulary vocabulary) {
    return scan.read(
        source, outermost.computeIfAbsent(vocabulary, key -> in(Mode.outermost(key))).content());
  }

  private Rules in(Mode mode) {
    return rules.computeIfAbsent(mode, Rules::new);
  }

  /** The parsers of one mode, from which the rule for each mark is put together. */
  final class Rules {
    private final Mode mode;
    private final Lexicon lexicon;
    private final boolean isPage;
    private final Parser<Node> text;
    private final Parser<Node> piece;
    private final Parser<List<Node>> content;

    private Rules(Mode mode) {
      this.mode = mode;
      isPage =
          mode.vocabulary().equals(Vocabulary.PAGE) && !mode.rowClosers().contains(Mark.CELL_END);
      lexicon = lexicons.computeIfAbsent(mode.vocabulary(), Lexicon::new);
      text = scan.consume(this::lengthOfText).source().map(this::textOrLink);
      piece = piece(Set.of());
      content =
          descending(
              (isPage && mode.closers().isEmpty() ? Parsers.or(prose(), piece) : piece).many());
    }

    Mode mode() {
      return mode;
    }

    Scan scan() {
      return scan;
    }

    Rules in(Mode inner) {
      return Grammar.this.in(inner);
    }

    /** Everything up to the end of this mode's stretch, without its closer. Never fails. */
    Parser<List<Node>> content() {
      return content;
    }

    /** As {@link #content()}, but a closer that comes first is taken for text. */
    Parser<List<Node>> contentNotEmpty() {
      return descending(
          piece(mode.closers())
              .next(first -> piece.many().map(rest -> Nodes.prepend(first, rest)))
              .optional(List.of()));
    }

    /** The mark, whether or not a stronger one starts at the same place. */
    Parser<String> mark(Mark mark) {
      return scan.consume(at -> spent(at, lexicon.lengthOf(mark, scan.text(), at))).source();
    }

    /** The mark, if it is the strongest that starts here. */
    Parser<String> next(Mark mark) {
      return scan.where(at -> lexicon.markAt(scan.text(), at) == mark).next(mark(mark));
    }

    /** Text up to the next mark. Fails on a mark. */
    Parser<String> word() {
      return scan.where(at -> at < scan.text().length() && lexicon.markAt(scan.text(), at) == null)
          .next(scan.consume(this::lengthOfText).source());
    }

    Parser<String> markOrWord() {
      return word().or(scan.consume(this::lengthOfMark).source());
    }

    /** Holds where an enclosing stretch ends this one. */
    Parser<?> cut() {
      Predicate<Mark> cuts = mode::isCutBy;
      return scan.where(at -> lexicon.markAt(scan.text(), at, cuts) != null);
    }

    /** What follows the content, unless the text ends there. */
    Parser<?> closerOrCut() {
      return Parsers.or(cut(), Parsers.or(mode.closers().stream().map(this::mark).toList()));
    }

    private Parser<Node> prose() {
      return scan.consume(at -> spent(at, Prose.length(scan.text(), at)))
          .source()
          .map(Node.Paragraphs::new);
    }

    private Parser<List<Node>> descending(Parser<List<Node>> inner) {
      return scan.consume(scan::descend).next(inner).map(scan::ascend);
    }

    /** Chooses by the first character, so that plain text never tries a rule. */
    private Parser<Node> piece(Set<Mark> ignored) {
      Map<Integer, Parser<Node>> bySlot = new HashMap<>();
      Function<Integer, Parser<Node>> build = slot -> pieceAt(slot, ignored);
      return Scan.INDEX
          .next(
              at ->
                  at == scan.text().length()
                      ? Parsers.<Node>never()
                      : bySlot.computeIfAbsent(lexicon.slotOf(scan.text().charAt(at)), build))
          .atomic();
    }

    private Parser<Node> pieceAt(int slot, Set<Mark> ignored) {
      List<Mark> candidates = lexicon.candidates(slot);
      Parser<Node> weaker = text;
      for (int i = candidates.size() - 1; i >= 0; i--) {
        Mark mark = candidates.get(i);
        if (!ignored.contains(mark)) {
          Parser<?> absent = scan.where(at -> lexicon.lengthOf(mark, scan.text(), at) < 0);
          weaker = mode.endsAt(mark) ? absent.next(weaker) : Parsers.or(ruleFor(mark), weaker);
        }
      }
      return weaker;
    }

    private Parser<Node> ruleFor(Mark mark) {
      Map<String, Parser<Node>> bySpelling = new HashMap<>();
      Function<String, @Nullable Parser<Node>> build = typed -> Marks.after(mark, typed, this);
      return mark(mark)
          .next(
              typed -> {
                Parser<Node> rest = bySpelling.computeIfAbsent(typed, build);
                return rest != null ? rest : Parsers.constant(Marks.alone(mark, typed));
              });
    }

    private int lengthOfText(int at) {
      int end = lexicon.endOfText(scan.text(), at);
      scan.spend(at, end - at);
      if (isPage) {
        scan.noteText(at, end);
      }
      int word = mode.vocabulary().linksWords() ? Words.wikiWordLength(scan.text(), at, end) : 0;
      return word > 0 ? word : end - at;
    }

    private int lengthOfMark(int at) {
      Mark mark = lexicon.markAt(scan.text(), at);
      return mark == null ? Pattern.MISMATCH : lexicon.lengthOf(mark, scan.text(), at);
    }

    private int spent(int at, int length) {
      return length < 0 ? length : scan.spend(at, length);
    }

    private Node textOrLink(String typed) {
      return mode.vocabulary().linksWords() ? Words.textOrLink(typed) : new Node.Text(typed);
    }
  }
}
