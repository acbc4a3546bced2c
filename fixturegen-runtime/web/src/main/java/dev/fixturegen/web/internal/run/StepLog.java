package dev.fixturegen.web.internal.run;

import dev.fixturegen.web.internal.story.Entry;
import dev.fixturegen.web.internal.story.Group;
import dev.fixturegen.web.internal.story.Verdict;
import dev.fixturegen.web.internal.time.SimulatedTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers a test's steps, and keeps them with the groups that they are in. */
public final class StepLog {
  private final List<Entry> entries = new ArrayList<>();
  private final List<Open> open = new ArrayList<>();
  private int steps;
  private int groups;

  /** What began a group. */
  public enum Origin {
    /** A group step, which an end group step closes. */
    STEP,
    /** A scenario, or a block of Java. */
    BLOCK,
    /** A domain step's method. A block within it brings a better title. */
    METHOD,
    /** The application's sign-in. */
    SIGN_IN
  }

  private record Open(Group group, Origin origin) {}

  public void begin(Origin origin, String title) {
    open.add(new Open(new Group(++groups, title, origin == Origin.SIGN_IN), origin));
  }

  /** Ends the innermost group of this origin, with any that were left open in it. */
  public void end(Origin origin) {
    int last = open.stream().map(Open::origin).toList().lastIndexOf(origin);
    if (last >= 0) {
      open.subList(last, open.size()).clear();
    }
  }

  /** True if the innermost group has this origin. */
  boolean isIn(Origin origin) {
    return !open.isEmpty() && open.get(open.size() - 1).origin == origin;
  }

  int steps() {
    return steps;
  }

  List<Entry> entries() {
    return entries;
  }

  boolean hasFailure() {
    return entries.stream().anyMatch(entry -> entry.verdict() == Verdict.FAILED);
  }

  void addStep(EntryDraft draft) {
    add(++steps, draft, path());
  }

  /** Adds what is no step. It belongs to no group either. */
  void addEvent(EntryDraft draft) {
    add(0, draft, List.of());
  }

  private void add(int number, EntryDraft draft, List<Group> path) {
    entries.add(
        new Entry(
            number,
            draft.kind,
            draft.phrase,
            draft.persona,
            SimulatedTime.now(),
            path,
            draft.verdict,
            draft.message,
            draft.screen,
            draft.reference,
            Duration.ofNanos(System.nanoTime() - draft.begun)));
  }

  private List<Group> path() {
    return IntStream.range(0, open.size())
        .filter(i -> !isRetitled(i))
        .mapToObj(i -> open.get(i).group)
        .toList();
  }

  private boolean isRetitled(int depth) {
    return open.get(depth).origin == Origin.METHOD
        && depth + 1 < open.size()
        && open.get(depth + 1).origin == Origin.BLOCK;
  }
}
