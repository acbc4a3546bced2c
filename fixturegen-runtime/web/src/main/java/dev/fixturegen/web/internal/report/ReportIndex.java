package dev.fixturegen.web.internal.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.fixturegen.web.internal.story.FileNames;
import dev.fixturegen.web.internal.story.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All use cases, the failed ones first, each with its variations under it, and all actions. */
record ReportIndex(String total, List<Badge> tally, List<Card> cards, List<Action> actions) {
  record Card(
      String folder,
      String title,
      String description,
      String extent,
      Badge badge,
      List<Card> variations,
      Summary.@Nullable Failure failure,
      String keywords) {}

  /** One label, and where it is pressed. */
  record Action(String name, String label, List<Use> uses) {
    String count() {
      return Summary.counted(uses.size(), "use case");
    }
  }

  record Use(Summary useCase, List<Summary.Press> presses) {}

  static ReportIndex of(Collection<Summary> useCases) {
    SortedMap<String, Summary> byId = new TreeMap<>();
    useCases.forEach(useCase -> byId.put(useCase.id(), useCase));
    // A variation that has its own variations, or has failed, needs a card of its own as well.
    Set<String> variations =
        useCases.stream()
            .flatMap(useCase -> useCase.variations().stream())
            .map(Summary.Variation::id)
            .collect(toSet());
    List<Card> cards =
        byId.values().stream()
            .filter(
                useCase ->
                    !variations.contains(useCase.id())
                        || !useCase.variations().isEmpty()
                        || useCase.verdict() == Verdict.FAILED)
            .sorted(Comparator.comparing(Summary::verdict).reversed())
            .map(
                useCase ->
                    card(
                        useCase,
                        useCase.variations().stream()
                            .map(variation -> card(variation, byId))
                            .toList()))
            .toList();
    return new ReportIndex(
        Summary.counted(useCases.size(), "use case"),
        tally(useCases),
        cards,
        actions(byId.values()));
  }

  private static Card card(Summary.Variation variation, Map<String, Summary> byId) {
    Summary run = byId.get(variation.id());
    return run != null
        ? card(run, List.of())
        : new Card(
            FileNames.ofUseCase(variation.id()),
            variation.title(),
            "",
            "",
            Badge.NOT_RUN,
            List.of(),
            null,
            "");
  }

  private static Card card(Summary useCase, List<Card> variations) {
    return new Card(
        useCase.folder(),
        useCase.title(),
        useCase.description(),
        useCase.extent(),
        useCase.badge(),
        variations,
        useCase.failure(),
        Stream.concat(Stream.of(useCase.id()), useCase.presses().stream().map(Summary.Press::label))
            .distinct()
            .collect(Collectors.joining(" ")));
  }

  private static List<Badge> tally(Collection<Summary> useCases) {
    return useCases.stream()
        .collect(
            groupingBy(
                Summary::verdict,
                () -> new TreeMap<Verdict, Long>(Comparator.reverseOrder()),
                counting()))
        .entrySet()
        .stream()
        .map(
            count -> {
              Badge badge = Badge.of(count.getKey());
              return new Badge(badge.style(), badge.label() + ": " + count.getValue());
            })
        .toList();
  }

  private static List<Action> actions(Collection<Summary> useCases) {
    SortedMap<String, Action> actions = new TreeMap<>();
    for (Summary useCase : useCases) {
      useCase.presses().stream()
          .collect(groupingBy(Summary.Press::action))
          .forEach(
              (name, presses) ->
                  actions
                      .computeIfAbsent(
                          name, key -> new Action(name, presses.get(0).label(), new ArrayList<>()))
                      .uses()
                      .add(new Use(useCase, presses)));
    }
    return List.copyOf(actions.values());
  }
}
