package dev.fixturegen.core.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The examples in the manual. */
public final class Manual {
  private Manual() {}

  /** The text of each code block of a page in this language. */
  public static List<String> blocks(String file, String language) throws IOException {
    String page = Files.readString(Path.of("../src/site/markdown", file));
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
