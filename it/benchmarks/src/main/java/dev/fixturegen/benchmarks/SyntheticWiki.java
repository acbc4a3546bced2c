package dev.fixturegen.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** A schema of 200 related tables, and pages of five tables each that use it. */
final class SyntheticWiki {
  static final String ROOT = "FitNesseRoot";

  private static final List<String> AREAS =
      List.of(
          "card", "loan", "claim", "trade", "branch", "ledger", "wallet", "market", "vault",
          "audit");
  private static final List<String> THINGS =
      List.of(
          "account",
          "holder",
          "payment",
          "fee",
          "rate",
          "batch",
          "limit",
          "event",
          "report",
          "contract",
          "product",
          "region",
          "partner",
          "invoice",
          "balance",
          "transfer",
          "profile",
          "schedule",
          "document",
          "quote");
  private static final int TABLES = AREAS.size() * THINGS.size();
  private static final int PAGES_PER_SUITE = 50;
  private static final int ROWS = 5;

  private SyntheticWiki() {}

  static void write(Path project, int pages) throws IOException {
    Bench.write(
        project.resolve("src/main/resources/schema.sql"),
        IntStream.range(0, TABLES).mapToObj(SyntheticWiki::createTable).collect(joining()));
    Path root = project.resolve(ROOT);
    Bench.write(root.resolve("_root.wiki"), "!define TEST_SYSTEM {slim}\n!define CURRENCY {EUR}\n");
    Bench.write(root.resolve("SetUp.wiki"), "!|import|\n|com.acme.fixture|\n");
    for (int page = 0; page < pages; page++) {
      if (page % PAGES_PER_SUITE == 0) {
        Bench.write(root.resolve(suite(page) + ".wiki"), "---\nSuite\n---\n!contents\n");
      }
      Bench.write(file(project, page), page(page));
    }
  }

  static Path file(Path project, int page) {
    return project.resolve(ROOT).resolve(suite(page)).resolve("Case" + page + ".wiki");
  }

  private static String suite(int page) {
    return "Area" + page / PAGES_PER_SUITE;
  }

  private static String name(int table) {
    return AREAS.get(table / THINGS.size()) + " " + THINGS.get(table % THINGS.size());
  }

  /** The tables of an area form a tree. */
  private static String createTable(int table) {
    int place = table % THINGS.size();
    String parent = name(table - place + (place - 1) / 2).replace(' ', '_');
    return """
        CREATE TABLE dbo.%1$s (
          %1$s_id INT IDENTITY(1,1) NOT NULL PRIMARY KEY,
          parent_id INT NULL REFERENCES dbo.%2$s (%2$s_id),
          code VARCHAR(20) NOT NULL UNIQUE,
          title NVARCHAR(100) NOT NULL,
          amount DECIMAL(18,2) NOT NULL CHECK (amount >= 0),
          currency CHAR(3) NOT NULL DEFAULT 'EUR',
          booked_on DATE NULL,
          active BIT NOT NULL DEFAULT 1,
          remark NVARCHAR(400) NULL
        );
        GO
        """
        .formatted(name(table).replace(' ', '_'), parent);
  }

  /** Three insert tables and two queries, with a heading and some prose. */
  static String page(int page) {
    Random random = new Random(page);
    StringBuilder text = new StringBuilder("---\nTest\n---\n!1 Case " + page + "\n");
    for (int table = 0; table < 5; table++) {
      String name = name(random.nextInt(TABLES));
      boolean inserts = table < 3;
      text.append(
          inserts
              ? "\nGiven these '''%1$s''' rows, booked before the nightly run:\n\n|Insert %1$s|\n"
                  .formatted(name)
              : "\nThen the ''%1$s'' rows are as they were:\n\n|Query: Get %1$s by currency|${CURRENCY}|\n"
                  .formatted(name));
      text.append("|code|title|amount|booked on|").append(inserts ? "id?|\n" : "\n");
      for (int row = 0; row < ROWS; row++) {
        text.append(
            String.format(
                Locale.ROOT,
                "|C%d|Entry %d of case %d|%d.%02d|2058-%02d-%02d|%s\n",
                random.nextInt(1_000_000),
                row,
                page,
                random.nextInt(10_000),
                random.nextInt(100),
                1 + random.nextInt(12),
                1 + random.nextInt(28),
                inserts ? "$id" + table + row + "=|" : ""));
      }
    }
    return text.toString();
  }
}
