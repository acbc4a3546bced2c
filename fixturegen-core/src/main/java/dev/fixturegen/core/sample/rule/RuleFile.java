package dev.fixturegen.core.sample.rule;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rows.internal.schema.Schema;
import java.nio.file.Path;
import java.util.List;

/** The rows of a rule file, each checked on its own against the source's schema. */
public record RuleFile(
    Path path, List<Selection> selections, List<Children> children, List<MaskRule> rules) {
  /** The format that this release reads. A file that names none has this one. */
  public static final String FORMAT = "1";

  /** The rules, with every mistake in them. */
  public static Outcome<RuleFile> read(Path file, Schema schema) {
    return new RuleFileReader(schema).read(file);
  }
}
