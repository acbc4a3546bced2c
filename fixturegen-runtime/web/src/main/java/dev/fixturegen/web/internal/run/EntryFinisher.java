package dev.fixturegen.web.internal.run;

import dev.fixturegen.web.internal.capture.Passwords;
import dev.fixturegen.web.internal.story.Entry;
import dev.fixturegen.web.internal.story.EntryKind;
import dev.fixturegen.web.internal.story.Group;
import dev.fixturegen.web.internal.story.Screen;
import dev.fixturegen.web.internal.story.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Finishes entries with what is known only at the end of a test: whose each mail was, which mail
 * went unchecked, and what passwords were typed.
 *
 * @param blamedMail the ids of the mail that fails the test
 */
record EntryFinisher(Personas personas, Passwords passwords, Set<String> blamedMail) {
  Entry edit(Entry entry) {
    boolean blamed = entry.kind() == EntryKind.MAIL && blamedMail.contains(entry.reference());
    boolean isMail = entry.kind() == EntryKind.MAIL || entry.kind() == EntryKind.EMAIL;
    Screen screen = entry.screen();
    return new Entry(
        entry.number(),
        entry.kind(),
        passwords.hideIn(entry.phrase()),
        isMail ? personas.owner(entry.persona().toLowerCase(Locale.ROOT)) : entry.persona(),
        entry.time(),
        entry.groups().stream()
            .map(group -> new Group(group.id(), passwords.hideIn(group.title()), group.routine()))
            .toList(),
        blamed ? Verdict.FAILED : entry.verdict(),
        blamed ? "No step checked this mail." : passwords.hideIn(entry.message()),
        screen == null ? null : passwords.hideIn(screen),
        entry.reference(),
        entry.took());
  }

  /** The personas in order of appearance. */
  List<String> columns(List<Entry> entries) {
    List<String> names =
        entries.stream().map(Entry::persona).filter(name -> !name.isEmpty()).distinct().toList();
    return names.isEmpty() ? List.of(personas.current().name()) : names;
  }
}
