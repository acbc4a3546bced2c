package dev.fixturegen.core.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.plan.QueryReading.Clause;
import dev.fixturegen.core.plan.QueryReading.Filter;
import dev.fixturegen.core.plan.QueryReading.Join;
import dev.fixturegen.core.plan.QueryReading.Order;
import dev.fixturegen.rows.internal.query.Condition;
import dev.fixturegen.rows.internal.query.QueryColumns;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds every way to read a query's sentence. Names may hold connector words, as {@code valid from}
 * does, so only the schema can tell where one ends.
 */
final class QueryReader {
  private static final int MAX_WORDS = 100;
  private static final int MAX_STEPS = 10_000;
  private static final Set<String> CONNECTORS = Set.of("by", "and", "with", "for", "from", "where");

  private static final Set<String> SORTING = Set.of("ordered", "sorted");

  private final Vocabulary names;
  private final List<String> words;
  private final List<QueryReading> readings = new ArrayList<>();
  private int steps;

  /** A reading of the words before {@code at}. */
  private record Partial(int tableEnd, QueryColumns fields, List<Clause> clauses, int at) {
    Partial then(Clause clause, QueryColumns next, int end) {
      List<Clause> more = new ArrayList<>(clauses);
      more.add(clause);
      return new Partial(tableEnd, next, more, end);
    }

    boolean has(Class<? extends Clause> kind) {
      for (Clause clause : clauses) {
        if (kind.isInstance(clause)) {
          return true;
        }
      }
      return false;
    }
  }

  private QueryReader(Vocabulary names, List<String> words) {
    this.names = names;
    this.words = words;
  }

  /** The one reading of the words after {@code Get}, or the best guess with its mistakes. */
  static QueryReading read(Vocabulary names, List<String> words) {
    return names.readings().computeIfAbsent(words, key -> new QueryReader(names, key).read());
  }

  private QueryReading read() {
    List<Partial> starts = new ArrayList<>();
    List<Integer> known = ends(0);
    known.removeIf(end -> tables(0, end).isEmpty());
    for (int end : known) {
      if (tables(0, end).size() == 1 && !tables(0, end).get(0).columns().isEmpty()) {
        starts.add(
            new Partial(
                end, new QueryColumns(names.relations(), tables(0, end).get(0)), List.of(), end));
      }
    }
    if (starts.isEmpty()) {
      int end = known.isEmpty() ? ends(0).get(0) : known.get(known.size() - 1);
      return new QueryReading(words.subList(0, end), null, List.of(), List.of());
    }
    Partial longest = starts.get(starts.size() - 1);
    if (words.size() <= MAX_WORDS) {
      starts.forEach(this::extend);
    }
    if (words.size() > MAX_WORDS || steps > MAX_STEPS) {
      return reading(
          longest,
          List.of(
              "The sentence is too long to read. Keep it under "
                  + MAX_WORDS
                  + " words, with few connectors inside names."));
    }
    return readings.isEmpty() ? diagnose(longest) : choose();
  }

  private void extend(Partial partial) {
    if (partial.at == words.size()) {
      readings.add(reading(partial, List.of()));
    } else if (steps++ <= MAX_STEPS) {
      next(partial).forEach(this::extend);
    }
  }

  /** Every clause that can come next, shortest first. */
  private List<Partial> next(Partial partial) {
    List<Partial> next = new ArrayList<>();
    int start = nameStart(partial);
    for (int end : ends(start)) {
      if (mayJoin(partial) && partial.fields.routesTo(text(start, end)).size() == 1) {
        next.add(
            partial.then(
                new Join(text(start, end)), partial.fields.joining(text(start, end)), end));
      }
      for (Clause clause : columnClauses(partial, start, end)) {
        // Right after the first table, "and merchants" is a join, even one that cannot be made.
        boolean isJoin = mayJoin(partial) && partial.fields.namesKey(clause.name());
        if (!isJoin && !partial.fields.find(clause.name()).isEmpty()) {
          next.add(partial.then(clause, partial.fields, end));
        }
      }
    }
    return next;
  }

  /** The ways to part these words into a column and what follows it, the longest column first. */
  private List<Clause> columnClauses(Partial partial, int start, int end) {
    boolean sorts = partial.has(Order.class) || isOrderedBy(partial.at);
    List<Clause> clauses = new ArrayList<>();
    for (int split = end; split > start && split >= end - 3; split--) {
      String name = text(start, split);
      String tail = text(split, end).toLowerCase(Locale.ROOT);
      if (!sorts) {
        Condition.named(tail).ifPresent(condition -> clauses.add(new Filter(name, condition)));
      } else if (tail.matches("|ascending|descending")) {
        clauses.add(new Order(name, tail.equals("descending")));
      }
    }
    return clauses;
  }

  /** A join wins over a key named by its table, and a near column over one that is further. */
  private QueryReading choose() {
    if (readings.size() == 1) {
      return readings.get(0);
    }
    List<QueryReading> best =
        preferring(preferring(readings, QueryReader::namesColumns), QueryReader::staysNear);
    if (best.size() == 1) {
      return best.get(0);
    }
    String mistake =
        "The sentence can be read as %s. Write a name as one word, with underscores, or put its table first."
            .formatted(
                best.stream().limit(4).map(QueryReading::toString).collect(joining(" or as ")));
    return new QueryReading(
        best.get(0).tableWords(), best.get(0).fields(), List.of(), List.of(mistake));
  }

  private static List<QueryReading> preferring(
      List<QueryReading> all, Predicate<QueryReading> test) {
    List<QueryReading> preferred = all.stream().filter(test).toList();
    return preferred.isEmpty() ? all : preferred;
  }

  private static boolean namesColumns(QueryReading reading) {
    QueryColumns fields = requireNonNull(reading.fields());
    return reading.clauses().stream()
        .allMatch(clause -> clause instanceof Join || !fields.namesKey(clause.name()));
  }

  private static boolean staysNear(QueryReading reading) {
    QueryColumns fields = requireNonNull(reading.fields());
    return reading.clauses().stream()
        .filter(clause -> !(clause instanceof Join))
        .allMatch(clause -> fields.named().contains(fields.find(clause.name()).get(0).route()));
  }

  /** Reads as far as it can, names what stops it, and goes on from the next connector. */
  private QueryReading diagnose(Partial first) {
    List<String> mistakes = new ArrayList<>();
    Partial partial = first;
    while (partial.at < words.size()) {
      List<Partial> next = next(partial);
      if (next.isEmpty()) {
        int end = ends(nameStart(partial)).stream().findFirst().orElse(words.size());
        // A connector that nothing follows, as in "valid form from", belongs to the wrong name.
        end = end == words.size() - 1 ? words.size() : end;
        mistakes.add(explain(partial, nameStart(partial), end));
        partial = new Partial(partial.tableEnd, partial.fields, partial.clauses, end);
      } else {
        partial = next.get(next.size() - 1);
      }
    }
    return reading(partial, mistakes);
  }

  private String explain(Partial partial, int start, int end) {
    if (start >= end) {
      return "The sentence ends in '" + text(partial.at, end) + "'. Name a column after it.";
    }
    List<Clause> clauses = columnClauses(partial, start, end);
    return mayJoin(partial) && !tables(start, end).isEmpty()
        ? partial.fields.whyNotJoined(text(start, end))
        : partial.fields.whyUnknown(clauses.get(clauses.size() - 1).name());
  }

  private boolean mayJoin(Partial partial) {
    return words.get(partial.at).equalsIgnoreCase("and")
        && !partial.has(Filter.class)
        && !partial.has(Order.class);
  }

  private int nameStart(Partial partial) {
    return partial.at + (isOrderedBy(partial.at) ? 2 : 1);
  }

  /** Where a name that starts here can end: before a connector, or with the sentence. */
  private List<Integer> ends(int start) {
    List<Integer> ends = new ArrayList<>();
    for (int end = start + 1; end <= words.size(); end++) {
      if (end == words.size()
          || isOrderedBy(end)
          || CONNECTORS.contains(words.get(end).toLowerCase(Locale.ROOT))) {
        ends.add(end);
      }
    }
    return ends;
  }

  private boolean isOrderedBy(int at) {
    return at + 2 <= words.size()
        && SORTING.contains(words.get(at).toLowerCase(Locale.ROOT))
        && words.get(at + 1).equalsIgnoreCase("by");
  }

  private List<Table> tables(int start, int end) {
    return names.tables().find(text(start, end));
  }

  private String text(int start, int end) {
    return String.join(" ", words.subList(start, end));
  }

  private QueryReading reading(Partial partial, List<String> mistakes) {
    return new QueryReading(
        words.subList(0, partial.tableEnd), partial.fields, partial.clauses, mistakes);
  }
}
