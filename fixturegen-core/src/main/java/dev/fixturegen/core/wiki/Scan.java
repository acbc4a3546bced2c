package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.SourceLocation;
import org.jparsec.error.ParserException;
import org.jparsec.pattern.Pattern;

/**
 * The text that the grammar is reading, with what it has noted and spent so far. jparsec's parsers
 * carry no state, so the grammar's rules reach it here.
 */
final class Scan {
  static final Parser<Integer> INDEX = Parsers.SOURCE_LOCATION.map(SourceLocation::getIndex);

  /** For one page. More would only fill the log and the heap. */
  static final int MOST_WARNINGS = 100;

  /** Lets a short text hold a few open marks, each of which doubles the work. */
  private static final int SHORT_TEXT = 2_000;

  private final List<Node.Directive> directives = new ArrayList<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final IdentityHashMap<Mode, BitSet> doomedRows = new IdentityHashMap<>(2);
  private final StrayRows strayRows = new StrayRows();
  private Source source = Source.of(Path.of(""), "");
  private int openLiteralsFrom;
  private int depth;
  private int pieces;
  private long characters;

  Document read(Source next, Parser<List<Node>> grammar) {
    source = next;
    openLiteralsFrom = Integer.MAX_VALUE;
    depth = 0;
    pieces = 0;
    characters = 0;
    directives.clear();
    warnings.clear();
    doomedRows.clear();
    strayRows.begin(next.text());
    try {
      List<Node> nodes = grammar.parse(next.text());
      return new Document(nodes, List.copyOf(directives), List.copyOf(warnings), pieces);
    } catch (ParserException e) {
      // jparsec wraps whatever a rule throws.
      throw e.getCause() instanceof Unreadable refusal ? refusal : e;
    }
  }

  Source source() {
    return source;
  }

  String text() {
    return source.text();
  }

  Position positionOf(int index) {
    return source.positionOf(index);
  }

  /** Consumes as many characters as the function says of the current index, or fails on -1. */
  Parser<?> consume(IntUnaryOperator length) {
    return new Pattern() {
      @Override
      public int match(CharSequence text, int begin, int end) {
        return length.applyAsInt(begin);
      }
    }.toScanner("markup");
  }

  /** Consumes nothing, and fails unless the current index passes the test. */
  Parser<?> where(IntPredicate test) {
    return consume(at -> test.test(at) ? 0 : Pattern.MISMATCH);
  }

  /** Where the next {@code -!} is, without a second search when there is none. */
  int literalEndFrom(int index) {
    int end = index >= openLiteralsFrom ? -1 : text().indexOf("-!", index);
    openLiteralsFrom = end < 0 ? Math.min(index, openLiteralsFrom) : openLiteralsFrom;
    return end;
  }

  /** Notes that a table which starts between these indexes runs into a broken row. */
  void doom(Mode cell, int from, int to) {
    doomedRows.computeIfAbsent(cell, unused -> new BitSet()).set(from, to);
  }

  boolean isDoomed(Mode cell, int index) {
    BitSet doomed = doomedRows.get(cell);
    return doomed != null && doomed.get(index);
  }

  Node note(Node.Directive directive) {
    directives.add(directive);
    return directive;
  }

  void warn(int index, String message) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(Diagnostic.warning(positionOf(index), message));
    }
  }

  /** Notes that this stretch is plain text outside any table. */
  void noteText(int from, int to) {
    strayRows.in(from, to).ifPresent(fault -> warn(from, fault));
  }

  /** Accounts for one piece of that length, and returns the length. */
  int spend(int index, int length) {
    characters += length;
    if (++pieces > Limit.PIECES.maximum()) {
      throw (characters > 2L * text().length() ? Limit.REREADING : Limit.PIECES)
          .exceededAt(positionOf(index));
    }
    if (characters > (long) Limit.REREADING.maximum() * (text().length() + SHORT_TEXT)) {
      throw Limit.REREADING.exceededAt(positionOf(index));
    }
    return length;
  }

  int descend(int index) {
    if (++depth > Limit.NESTING.maximum()) {
      throw Limit.NESTING.exceededAt(positionOf(index));
    }
    return 0;
  }

  <T> T ascend(T result) {
    depth--;
    return result;
  }
}
