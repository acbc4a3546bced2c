package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.sql.Terminals.HERE;
import static dev.fixturegen.core.schema.sql.Terminals.flag;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.schema.draft.Leniency;
import dev.fixturegen.core.schema.sql.ScriptException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** Puts together parsers whose result is a change to some part of a draft. */
public final class Edits {
  static final Parser<Boolean> IF_EXISTS = flag("IF EXISTS");
  static final Parser<Boolean> IF_NOT_EXISTS = flag("IF NOT EXISTS");

  private Edits() {}

  /** Syntax that changes nothing in the model. */
  static <T> Parser<Consumer<T>> ignored(Parser<?> syntax) {
    return syntax.retn(target -> {});
  }

  /** Syntax that always makes the same change. */
  public static <T> Parser<Consumer<T>> doing(String notation, Consumer<T> edit) {
    return words(notation).retn(edit);
  }

  /** A change that depends on one value. */
  public static <V, T> Parser<Consumer<T>> edit(Parser<V> value, BiConsumer<V, T> edit) {
    return value.map(v -> target -> edit.accept(v, target));
  }

  /** A change that depends on two values. */
  public static <A, B, T> Parser<Consumer<T>> edit(
      Parser<A> first, Parser<B> second, Edit2<A, B, T> edit) {
    return Parsers.sequence(first, second, (a, b) -> target -> edit.apply(a, b, target));
  }

  /** What {@link #edit(Parser, Parser, Edit2)} does with its values. */
  @FunctionalInterface
  public interface Edit2<A, B, T> {
    void apply(A first, B second, T target);
  }

  /** One of several changes. */
  public static <T> Parser<Consumer<T>> oneOf(List<Parser<Consumer<T>>> alternatives) {
    return Parsers.or(alternatives);
  }

  /** The changes one after another. */
  static <T> Parser<Consumer<T>> inOrder(Parser<List<Consumer<T>>> edits) {
    return edits.map(all -> target -> all.forEach(edit -> edit.accept(target)));
  }

  /** A change that is left out where it does not fit, if the guard before it is there. */
  static <T> Parser<Consumer<T>> guarded(Parser<Boolean> guard, Parser<Consumer<T>> change) {
    return Parsers.sequence(
        guard,
        change,
        (present, edit) -> present ? target -> Leniency.tolerate(() -> edit.accept(target)) : edit);
  }

  /** A change whose failure is reported at its first token. */
  static <T> Parser<Consumer<T>> placed(Parser<Consumer<T>> change) {
    return edit(
        HERE,
        change,
        (place, edit, target) -> {
          try {
            edit.accept(target);
          } catch (ScriptException e) {
            throw e.at(place);
          }
        });
  }
}
