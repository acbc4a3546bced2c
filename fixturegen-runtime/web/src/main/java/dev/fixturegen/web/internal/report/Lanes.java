package dev.fixturegen.web.internal.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.fixturegen.web.internal.story.Entry;
import dev.fixturegen.web.internal.story.EntryKind;
import dev.fixturegen.web.internal.story.Story;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A story as a table: a column for each persona, and a row for each slice of simulated time. */
record Lanes(List<Head> heads, List<Slice> slices) {
  private static final int COLOURS = 6;
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

  record Head(String name, String initial, int colour) {}

  /**
   * One row.
   *
   * @param turns who acts after whom, where more than one does
   * @param items the steps that moved the clock to it
   */
  record Slice(
      long day, String date, String time, String turns, List<LaneItem> items, List<Cell> cells) {}

  record Cell(List<LaneItem> items) {}

  static Lanes of(Story story, List<ReportLine> lines) {
    List<String> personas = story.personas();
    List<Head> heads =
        IntStream.range(0, personas.size()).mapToObj(i -> head(personas.get(i), i)).toList();
    Map<ZonedDateTime, List<ReportLine>> byTime =
        lines.stream()
            .collect(groupingBy(line -> line.entry().time(), LinkedHashMap::new, toList()));
    return new Lanes(
        heads,
        byTime.entrySet().stream()
            .map(slice -> slice(story, slice.getKey(), slice.getValue()))
            .toList());
  }

  /** The number of the day on which something happens in the story, from 1. */
  static long day(Story story, ZonedDateTime time) {
    return ChronoUnit.DAYS.between(story.entries().get(0).time().toLocalDate(), time.toLocalDate())
        + 1;
  }

  private static String turns(List<ReportLine> lines) {
    List<String> actors =
        lines.stream()
            .map(ReportLine::entry)
            .filter(entry -> entry.kind() == EntryKind.LAST_SCREEN)
            .map(Entry::persona)
            .toList();
    return actors.size() > 1 ? String.join(", then ", actors) : "";
  }

  private static Head head(String name, int column) {
    return new Head(
        name,
        Character.toString(name.codePointAt(0)).toUpperCase(Locale.ROOT),
        column % COLOURS + 1);
  }

  private static Slice slice(Story story, ZonedDateTime time, List<ReportLine> lines) {
    // A mail that a step of the same slice checks is shown once, as that step.
    Set<String> checked =
        lines.stream()
            .map(ReportLine::entry)
            .filter(entry -> entry.kind() == EntryKind.EMAIL)
            .map(Entry::reference)
            .collect(toSet());
    Map<Boolean, List<ReportLine>> byAdvance =
        lines.stream()
            .filter(
                line ->
                    line.entry().kind() != EntryKind.MAIL
                        || !checked.contains(line.entry().reference()))
            .collect(
                partitioningBy(
                    line -> line.entry().kind() == EntryKind.ADVANCE && line.problem() == null));
    Map<String, List<ReportLine>> byPersona =
        byAdvance.getOrDefault(false, List.of()).stream()
            .collect(
                groupingBy(
                    line ->
                        line.entry().persona().isEmpty()
                            ? story.personas().get(0)
                            : line.entry().persona()));
    return new Slice(
        day(story, time),
        DATE.format(time),
        TIME.format(time),
        turns(lines),
        byAdvance.getOrDefault(true, List.of()).stream()
            .map(line -> new LaneItem(line, null, List.of()))
            .toList(),
        story.personas().stream()
            .map(name -> new Cell(LaneItem.tree(byPersona.getOrDefault(name, List.of()))))
            .toList());
  }
}
