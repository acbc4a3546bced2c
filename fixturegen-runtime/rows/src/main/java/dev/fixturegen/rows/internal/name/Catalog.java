package dev.fixturegen.rows.internal.name;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Finds tables or routines by any spelling, with or without their schema, singular or plural. */
public final class Catalog<T> {
  private final List<T> all;
  private final Function<T, QualifiedName> nameOf;
  private final Map<String, List<T>> plain = new HashMap<>();
  private final Map<String, List<T>> qualified = new HashMap<>();
  private final Map<String, List<T>> answers = new ConcurrentHashMap<>();

  private Catalog(List<T> all, Function<T, QualifiedName> nameOf) {
    this.all = all;
    this.nameOf = nameOf;
    for (T item : all) {
      QualifiedName name = nameOf.apply(item);
      plain.computeIfAbsent(Names.key(name.name()), key -> new ArrayList<>()).add(item);
      qualified.computeIfAbsent(Names.key(name.toString()), key -> new ArrayList<>()).add(item);
    }
  }

  public static Catalog<Table> tablesOf(Schema schema) {
    return new Catalog<>(schema.tables(), Table::name);
  }

  public static Catalog<Routine> routinesOf(Schema schema) {
    return new Catalog<>(schema.routines(), Routine::name);
  }

  /** What the name stands for: nothing, one, or several where it is ambiguous. */
  public List<T> find(String written) {
    return answers.computeIfAbsent(written, name -> search(name, any -> true));
  }

  /** The same among those that suit, if the name stands for any of them. */
  public List<T> find(String written, Predicate<T> suits) {
    List<T> found = find(written);
    List<T> suitable = found.stream().allMatch(suits) ? found : search(written, suits);
    return suitable.isEmpty() ? found : suitable;
  }

  private List<T> search(String written, Predicate<T> suits) {
    String key = Names.key(written);
    List<T> exact = withKeys(Set.of(key), suits);
    List<T> found = exact.isEmpty() ? withKeys(Plurals.otherForms(key), suits) : exact;
    return Spelling.closest(written, found, this::spellings);
  }

  /** Whether the names differ only by their schema, their spelling and their number. */
  public static boolean areAlike(QualifiedName a, QualifiedName b) {
    return Names.keysInAnyNumber(a.name()).contains(Names.key(b.name()));
  }

  /** What goes by this name, which may be spelled as another database has it. */
  public List<T> findAlike(QualifiedName name) {
    List<T> exact = all.stream().filter(item -> nameOf.apply(item).equals(name)).toList();
    List<T> qualifiedAlike = exact.isEmpty() ? find(name.toString()) : exact;
    return qualifiedAlike.isEmpty() ? find(name.name()) : qualifiedAlike;
  }

  /** The sentence that offers the nearest name, led by a space, or nothing. */
  public String suggestion(String written) {
    return Names.suggestion(written, all.stream().map(t -> nameOf.apply(t).name()).toList());
  }

  /** Says that the name is ambiguous, and how to choose. */
  public String ambiguity(String written, List<T> found) {
    List<QualifiedName> names = found.stream().map(nameOf).toList();
    boolean schemasDiffer = names.stream().map(QualifiedName::schema).distinct().count() > 1;
    QualifiedName first = names.get(0);
    return "'%s' is ambiguous: it can mean %s. %s, as in '%s'."
        .formatted(
            written,
            names.stream().map(QualifiedName::toString).collect(joining(" or ")),
            schemasDiffer ? "Put the schema first" : "Spell it exactly",
            schemasDiffer ? Names.spoken(first.toString()) : first.name());
  }

  private List<T> withKeys(Set<String> keys, Predicate<T> suits) {
    List<T> found = lookUp(plain, keys, suits);
    return found.isEmpty() ? lookUp(qualified, keys, suits) : found;
  }

  private List<T> lookUp(Map<String, List<T>> index, Set<String> keys, Predicate<T> suits) {
    List<T> found = new ArrayList<>();
    keys.forEach(key -> found.addAll(index.getOrDefault(key, List.of())));
    found.removeIf(suits.negate());
    return found;
  }

  private List<String> spellings(T item) {
    QualifiedName name = nameOf.apply(item);
    return List.of(name.name(), name.schema() + " " + name.name());
  }
}
