package dev.fixturegen.web.internal.run;

import dev.fixturegen.web.internal.capture.ScreenCapture;
import dev.fixturegen.web.internal.mail.Mail;
import dev.fixturegen.web.internal.mail.MailServer;
import dev.fixturegen.web.internal.sight.NotThere;
import dev.fixturegen.web.internal.sight.Wording;
import dev.fixturegen.web.internal.story.EntryKind;
import dev.fixturegen.web.internal.story.Phrase;
import dev.fixturegen.web.internal.story.Screen;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The mail of one test, and which of it a step has checked. */
final class Mailbox {
  private final StepLog log;
  private final ScreenCapture capture;
  private final long testBegun;
  private final List<Letter> letters = new ArrayList<>();
  private final Set<String> checked = new HashSet<>();

  record Letter(String id, Mail mail, Screen screen) {
    @Override
    public String toString() {
      return "'%s' to %s".formatted(mail.subject(), mail.to());
    }
  }

  Mailbox(StepLog log, ScreenCapture capture, long testBegun) {
    this.log = log;
    this.capture = capture;
    this.testBegun = testBegun;
  }

  /** Writes down what has arrived. Late mail of an earlier test is dropped. */
  void collect() {
    Stream.generate(MailServer::take)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .filter(mail -> mail.arrived() - testBegun > 0)
        .forEach(this::note);
  }

  /** Ticks off the oldest such mail that no step has checked yet. */
  Letter check(String subject, String address) {
    collect();
    Letter found =
        unchecked().stream()
            .filter(
                letter ->
                    Wording.same(letter.mail.subject(), subject)
                        && Wording.same(letter.mail.to(), address))
            .findFirst()
            .orElseThrow(
                () ->
                    new NotThere(
                        "There is no mail '%s' to %s.".formatted(subject, address),
                        letters.stream()
                            .map(
                                letter ->
                                    letter
                                        + (checked.contains(letter.id) ? " (checked already)" : ""))
                            .toList()));
    checked.add(found.id);
    return found;
  }

  List<Letter> unchecked() {
    return letters.stream().filter(letter -> !checked.contains(letter.id)).toList();
  }

  private void note(Mail mail) {
    Letter letter = new Letter("mail-" + letters.size(), mail, capture.mail(mail));
    letters.add(letter);
    EntryDraft arrival =
        new EntryDraft(EntryKind.MAIL, new Phrase("Is sent", mail.subject()), mail.to());
    arrival.screen = letter.screen;
    arrival.reference = letter.id;
    log.addEvent(arrival);
  }
}
