package dev.fixturegen.web.internal.run;

import dev.fixturegen.web.internal.story.EntryKind;
import dev.fixturegen.web.internal.story.Phrase;
import dev.fixturegen.web.internal.story.Screen;
import dev.fixturegen.web.internal.story.Verdict;
import org.jspecify.annotations.Nullable;

/** An entry in the making. A step fills in what it learns as it goes. */
final class EntryDraft {
  final EntryKind kind;
  final long begun = System.nanoTime();
  Phrase phrase;
  String persona;
  Verdict verdict = Verdict.PASSED;
  String message = "";
  String reference = "";
  @Nullable Screen screen;

  EntryDraft(EntryKind kind, Phrase phrase, String persona) {
    this.kind = kind;
    this.phrase = phrase;
    this.persona = persona;
  }

  EntryDraft judged(Verdict judgement, String reason) {
    verdict = judgement;
    message = reason;
    return this;
  }
}
