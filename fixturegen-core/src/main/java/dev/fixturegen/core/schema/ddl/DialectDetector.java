package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.schema.sql.Terminals;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a script's dialect by the words and marks that only one database would accept. */
final class DialectDetector {
  private static final int DECISIVE = 5;
  private static final int HINT = 3;

  /** Comments and strings, which say nothing; then the marks; then any word. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?m)--.*|/\\*(?!M?!)[^*]*+(?:\\*(?!/)[^*]*+)*+|'[^']*+'|\"[^\"\\n]*+\""
              + "|(?<mark>^#++(?!\\w).*|^\\h*(?i:go)\\h*$|^\\h*:(?i:setvar|r) |^\\\\[a-z]|/\\*M?!|::|\\$\\w*\\$|`[^`\\n]*+`"
              + "|(?<![\\w\\])])\\[[\\p{L}_][^\\]\\n]*+]|\\(\\h*(?i:max)\\h*\\)|(?i:identity\\h*\\(\\h*\\d|engine\\h*=|as\\s+enum|create\\s+alias))"
              + "|(?<word>\\w++)");

  private static final Map<Dialect, Set<String>> OWN_WORDS =
      Map.of(
          Dialect.SQLSERVER,
          Terminals.setOf(
              "dbo|datetime2|datetimeoffset|smalldatetime|uniqueidentifier|rowversion|clustered|nonclustered"
                  + "|getdate|getutcdate|sysdatetime|newid|newsequentialid|nocount|object_id|exec|ntext|smallmoney"
                  + "|sysname|sp_rename|nocheck"),
          Dialect.POSTGRESQL,
          Terminals.setOf(
              "bigserial|smallserial|timestamptz|jsonb|bytea|plpgsql|search_path|regclass|pg_catalog|inherits"
                  + "|citext|gen_random_uuid|uuid_generate_v4|tsvector|deferrable|int4|int8|unlogged|concurrently"),
          Dialect.MYSQL,
          Terminals.setOf(
              "unsigned|innodb|utf8mb4|mediumint|mediumtext|longtext|longblob|delimiter|zerofill|foreign_key_checks"),
          Dialect.H2,
          Terminals.setOf("varchar_ignorecase|random_uuid|clob|decfloat|csvread|selectivity"));

  /** Words that another dialect accepts too, or that could be a column's name. */
  private static final Map<String, Dialect> LEANING_WORDS =
      Map.of(
          "serial", Dialect.POSTGRESQL,
          "nextval", Dialect.POSTGRESQL,
          "text", Dialect.POSTGRESQL,
          "auto_increment", Dialect.MYSQL,
          "enum", Dialect.MYSQL,
          "datetime", Dialect.MYSQL,
          "nvarchar", Dialect.SQLSERVER,
          "bit", Dialect.SQLSERVER);

  private final Set<String> seen = new HashSet<>();
  private final Map<Dialect, Integer> scores = new EnumMap<>(Dialect.class);

  private boolean isCertain;

  private DialectDetector() {}

  /**
   * The likeliest dialect; H2 for plain standard SQL.
   *
   * @param hint the database that the project is known to use
   */
  static Dialect detect(List<String> scripts, Optional<Dialect> hint) {
    DialectDetector detector = new DialectDetector();
    hint.ifPresent(dialect -> detector.scores.put(dialect, HINT));
    scripts.forEach(detector::scan);
    return Stream.of(Dialect.H2, Dialect.SQLSERVER, Dialect.MYSQL, Dialect.POSTGRESQL)
        .max(Comparator.comparing(dialect -> detector.scores.getOrDefault(dialect, 0)))
        .orElseThrow();
  }

  private void scan(String script) {
    Matcher token = TOKEN.matcher(script);
    while (!isCertain && token.find()) {
      if (token.group("mark") != null) {
        mark(token.group("mark").strip().toLowerCase(Locale.ROOT));
      } else if (token.group("word") != null) {
        word(token.group("word").toLowerCase(Locale.ROOT));
      }
    }
  }

  private void mark(String mark) {
    Dialect dialect =
        switch (mark.charAt(0)) {
          case '`', '/', '#', 'e' -> Dialect.MYSQL;
          case '\\', '$', 'a' -> Dialect.POSTGRESQL;
          case 'c' -> Dialect.H2;
          default -> mark.equals("::") ? Dialect.POSTGRESQL : Dialect.SQLSERVER;
        };
    // One kind of mark counts once, however many names it quotes.
    score(mark.substring(0, 1) + dialect, dialect, dialect == Dialect.H2 ? 2 * DECISIVE : DECISIVE);
  }

  private void word(String word) {
    Dialect leaning = LEANING_WORDS.get(word);
    if (leaning != null) {
      score(word, leaning, word.matches("serial|auto_increment|nvarchar") ? 2 : 1);
    }
    for (Map.Entry<Dialect, Set<String>> own : OWN_WORDS.entrySet()) {
      if (own.getValue().contains(word)) {
        score(word, own.getKey(), DECISIVE);
      }
    }
  }

  private void score(String evidence, Dialect dialect, int points) {
    if (seen.add(evidence)) {
      scores.merge(dialect, points, Integer::sum);
      int best = Collections.max(scores.values());
      int others = scores.values().stream().mapToInt(Integer::intValue).sum() - best;
      isCertain = (seen.size() >= 4 && best >= 4 * DECISIVE) || best - others >= 3 * DECISIVE;
    }
  }
}
