package dev.fixturegen.rows.testing;

import dev.fixturegen.rows.internal.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts T-SQL scripts into what a scratch database can run through JDBC. */
public final class SqlServerBatches {
  private static final Pattern GO = Pattern.compile("(?im)^[ \\t]*GO\\b[ \\t;\\d]*(--.*)?$");
  private static final Pattern USE = Pattern.compile("(?im)^USE [\\w\\[\\]$()]+;?[ \\t]*$");
  private static final Pattern NOT_CODE =
      Pattern.compile("(?s)--[^\\n]*|/\\*.*?\\*/|'[^']*'|\\[[^]]*]");
  private static final Pattern SHAPING =
      Pattern.compile(
          "(?i)\\b(CREATE\\s+(TABLE|TYPE|SCHEMA|XML\\s+SCHEMA|UNIQUE|FUNCTION|VIEW|RULE|DEFAULT)|ALTER\\s+TABLE|sp_addtype)\\b");
  private static final Pattern UNWANTED =
      Pattern.compile("(?i)\\b(DATABASE|USE|TRIGGER|PROC|PROCEDURE)\\b");

  private SqlServerBatches() {}

  public static List<String> all(String script) {
    return Stream.of(GO.split(script)).filter(batch -> !batch.isBlank()).toList();
  }

  /**
   * The batches of a public script that define tables, and what those need. Left out are the data,
   * which may lie in other files, the triggers, some of which refuse every delete, and all that
   * names a database.
   */
  public static List<String> of(Path script) throws IOException {
    String text = USE.matcher(TextFiles.read(script)).replaceAll("GO");
    return all(text).stream().filter(SqlServerBatches::isWanted).toList();
  }

  private static boolean isWanted(String batch) {
    String code = NOT_CODE.matcher(batch).replaceAll(" ");
    return SHAPING.matcher(code).find() && !UNWANTED.matcher(code).find();
  }
}
