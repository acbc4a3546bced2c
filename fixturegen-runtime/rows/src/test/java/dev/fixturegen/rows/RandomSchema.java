package dev.fixturegen.rows;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a script of odd but satisfiable tables, the same for the same seed. */
final class RandomSchema {
  private static final List<String> KEYS =
      List.of(
          "SERIAL", "INT", "SMALLINT", "VARCHAR(3)", "VARCHAR(40)", "NUMERIC(4)", "DATE", "UUID");
  private static final List<String> NAMES = List.of("c", "Order ", "ä", "user", "KEY");

  private final Random random;
  private final List<List<String>> keyTypes = new ArrayList<>();
  private final List<String> alterations = new ArrayList<>();
  private int columns;

  private RandomSchema(long seed) {
    this.random = new Random(seed);
  }

  /** In PostgreSQL's dialect. */
  static String script(long seed) {
    return new RandomSchema(seed).script();
  }

  private String script() {
    for (int i = 1 + random.nextInt(6); i > 0; i--) {
      keyTypes.add(Stream.generate(() -> pick(KEYS)).limit(pick(List.of(0, 1, 1, 1, 2))).toList());
    }
    List<String> statements = new ArrayList<>();
    for (int table = 0; table < keyTypes.size(); table++) {
      statements.add("CREATE TABLE t" + table + " (" + String.join(",\n  ", parts(table)) + ")");
    }
    statements.addAll(alterations);
    return String.join(";\n", statements);
  }

  private List<String> parts(int table) {
    List<String> parts = new ArrayList<>();
    List<String> key = keyTypes.get(table);
    for (int i = 0; i < key.size(); i++) {
      boolean numbered = key.get(i).equals("SERIAL") && i == 0;
      parts.add(
          "k" + i + " " + (numbered ? "INT GENERATED ALWAYS AS IDENTITY" : plain(key.get(i))));
    }
    if (!key.isEmpty()) {
      parts.add("PRIMARY KEY (" + keyOf(table) + ")");
    }
    List<String> candidates = new ArrayList<>();
    for (int i = 1 + random.nextInt(5); i > 0; i--) {
      String name = name();
      parts.add(column(name));
      candidates.add(name);
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      reference(table, parts, candidates);
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      Collections.shuffle(candidates, random);
      int width = Math.min(candidates.size(), 1 + random.nextInt(2));
      parts.add("UNIQUE (" + String.join(", ", candidates.subList(0, width)) + ")");
    }
    return parts;
  }

  /** Any table may be the parent, so self-references and cycles are common. */
  private void reference(int table, List<String> parts, List<String> candidates) {
    int parent = random.nextInt(keyTypes.size());
    String nullability = random.nextInt(3) == 0 ? "" : " NOT NULL";
    List<String> names = new ArrayList<>();
    for (String type : keyTypes.get(parent)) {
      names.add(name());
      parts.add(names.get(names.size() - 1) + " " + plain(type) + nullability);
    }
    if (!names.isEmpty()) {
      candidates.add(String.join(", ", names));
      alterations.add(
          "ALTER TABLE t%s ADD FOREIGN KEY (%s) REFERENCES t%s (%s)%s"
              .formatted(
                  table,
                  String.join(", ", names),
                  parent,
                  keyOf(parent),
                  pick(List.of("", "", " ON DELETE CASCADE", " ON DELETE RESTRICT"))));
    }
  }

  /** Each kind admits at least a few hundred values, so that it can also be unique. */
  private String column(String name) {
    int low = random.nextInt(-2000, 2000);
    String rule =
        pick(
            List.of(
                "INT # CHECK (@ BETWEEN " + low + " AND " + (low + 300) + ")",
                "SMALLINT DEFAULT 1 #",
                "NUMERIC(6,2) # CHECK (@ > " + low + " AND @ < " + (low + 5) + " OR @ = 0)",
                "NUMERIC(3,3) #",
                "VARCHAR(" + (2 + random.nextInt(30)) + ") #",
                "VARCHAR(20) # CHECK (length(@) >= " + (2 + random.nextInt(18)) + ")",
                "VARCHAR(12) # CHECK (@ LIKE 'A__-%' AND @ <> 'A00-')",
                "TEXT # CHECK (@ ~ '^[a-z]{2}[0-9]+$')",
                "DATE # CHECK (@ > DATE '" + random.nextInt(1900, 2100) + "-01-01')",
                "TIMESTAMP DEFAULT now() #",
                "BYTEA #",
                "UUID DEFAULT gen_random_uuid() #",
                "INT #, % INT NOT NULL CHECK (% < " + low + "), CHECK (@ < %)",
                "DATE #, % DATE, CHECK (% IS NOT NULL AND % >= @)",
                "BIGINT #, % CHAR(1) NOT NULL CHECK (% IN ('x', 'y')), CHECK (% = 'x' AND @ < 0 OR % = 'y' AND @ > 1000)"));
    return name
        + " "
        + rule.replace("#", random.nextInt(4) == 0 ? "" : "NOT NULL")
            .replace("@", name)
            .replaceAll("%(?!')", name());
  }

  private String keyOf(int table) {
    return IntStream.range(0, keyTypes.get(table).size())
        .mapToObj(i -> "k" + i)
        .collect(joining(", "));
  }

  private String name() {
    return '"' + pick(NAMES) + columns++ + '"';
  }

  private static String plain(String type) {
    return type.replace("SERIAL", "INT");
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
