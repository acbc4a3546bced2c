package dev.fixturegen.web.internal.report;

import dev.fixturegen.web.internal.story.Group;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line, or a group with the items in it. */
record LaneItem(@Nullable ReportLine line, @Nullable Group group, List<LaneItem> items) {
  /** Nests lines by the groups that they are in. */
  static List<LaneItem> tree(List<ReportLine> lines) {
    return tree(lines, 0);
  }

  /** A routine group stays folded unless something in it needs a look. */
  boolean unfolded() {
    return group == null || !group.routine() || lines().anyMatch(inner -> inner.problem() != null);
  }

  String range() {
    IntSummaryStatistics numbers = lines().mapToInt(ReportLine::number).summaryStatistics();
    return numbers.getMin() + (numbers.getCount() == 1 ? "" : "–" + numbers.getMax());
  }

  private Stream<ReportLine> lines() {
    return line != null ? Stream.of(line) : items.stream().flatMap(LaneItem::lines);
  }

  private static List<LaneItem> tree(List<ReportLine> lines, int depth) {
    List<LaneItem> items = new ArrayList<>();
    int start = 0;
    while (start < lines.size()) {
      Group group = groupAt(lines.get(start), depth);
      int end = start + 1;
      while (group != null && end < lines.size() && group.equals(groupAt(lines.get(end), depth))) {
        end++;
      }
      items.add(
          group == null
              ? new LaneItem(lines.get(start), null, List.of())
              : new LaneItem(null, group, tree(lines.subList(start, end), depth + 1)));
      start = end;
    }
    return items;
  }

  private static @Nullable Group groupAt(ReportLine line, int depth) {
    List<Group> groups = line.entry().groups();
    return depth < groups.size() ? groups.get(depth) : null;
  }
}
