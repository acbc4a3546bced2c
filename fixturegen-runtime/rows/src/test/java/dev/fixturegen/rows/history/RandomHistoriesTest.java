package dev.fixturegen.rows.history;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.history.FaultyDataSource.Fault;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.scope.Environment;
import dev.fixturegen.rows.testing.Schemas;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random schemas, pages, neighbours and faults. {@code -Dhistories=2500} runs so many on each
 * server, and {@code -Dhistories.first} names the first seed.
 */
class RandomHistoriesTest {
  private static final int FIRST = Integer.getInteger("histories.first", 0);
  private static final int HISTORIES = Integer.getInteger("histories", 40);
  private static final int FOR_EACH_SCHEMA = 10;

  @TempDir Path folder;

  private final Map<String, Integer> outcomes = new TreeMap<>();

  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void everyOlderRowIsWhatTheColleagueLeftOrAFailureNamesIt(Server server) throws Exception {
    List<String> violations = violations(server, HISTORIES, true);

    System.out.println(HISTORIES + " histories on " + server + ": " + outcomes);
    violations.forEach(System.out::println);
    assertThat(violations).size().as("violations, as printed").isZero();
  }

  /** The colleague is then a part of the application, and no failure excuses anything. */
  @ParameterizedTest
  @EnumSource(names = {"H2", "POSTGRESQL", "MARIADB", "MYSQL"})
  void aDatabaseOfItsOwnIsAfterEveryPageAsSuiteSetUpLeftIt(Server server) throws Exception {
    for (int first = FIRST; first < FIRST + HISTORIES / 2; first += FOR_EACH_SCHEMA) {
      RandomTables tables = new RandomTables(random(first / FOR_EACH_SCHEMA));
      try (ScratchDatabase original = server.create()) {
        Environment environment;
        try (Connection named = original.connect()) {
          environment = new Environment(define(tables, server.dialect(), named.createStatement()));
        }
        String url =
            environment.jdbcUrl(
                Settings.of(Map.of("isolation", "own", "jdbc.url", original.url())));
        try (Connection application = DriverManager.getConnection(url)) {
          for (int seed = first; seed < first + FOR_EACH_SCHEMA; seed++) {
            Random random = random(seed);
            History history = new History(random, tables, application.createStatement());
            try (TestRun run = new TestRun(url, environment, folder, "isolation", "own")) {
              run.connections.plan(
                  random.nextBoolean() ? Fault.NONE : Fault.DROPPED, random.nextInt(60), () -> {});
              assertReset(history, random, run, 2, "Seed " + seed);
            }
          }
        } finally {
          environment.close();
        }
      }
    }
  }

  /** Runs a page, and then a SuiteSetUp with so many levels of the same below it. */
  private static void assertReset(
      History history, Random random, TestRun run, int levels, String seed) throws SQLException {
    List<String> before = history.contents();
    act(history, random, run);
    assertThat(run.end()).as(seed).isEmpty();
    assertThat(history.contents()).as("%s: %s", seed, history.story).isEqualTo(before);
    if (levels > 0) {
      act(history, random, run);
      run.session.keepPageForSuite();
      assertReset(history, random, run, levels - 1, seed);
    }
    if (levels == 2) {
      run.session.endSuite();
      assertThat(history.contents()).as("%s: %s", seed, history.story).isEqualTo(before);
    }
  }

  private static void act(History history, Random random, TestRun run) throws SQLException {
    run.session.beginPage("Page");
    for (int steps = 2 + random.nextInt(8); steps > 0; steps--) {
      if (random.nextInt(12) == 0) {
        history.truncate();
      } else {
        history.step(run);
      }
    }
  }

  @Test
  void theModelNoticesWhenAKilledRunHasNoJournal() throws Exception {
    assertThat(violations(Server.H2, 150, false)).anyMatch(violation -> violation.contains("lost"));
  }

  private List<String> violations(Server server, int histories, boolean journaled)
      throws Exception {
    List<String> violations = new ArrayList<>();
    try (ScratchDatabase scratch = server.create()) {
      // A database in memory would die with its run, and so has no journal.
      String url = server == Server.H2 ? "jdbc:h2:" + folder.resolve("h2") : scratch.url();
      try (Connection connection = DriverManager.getConnection(url);
          Statement others = connection.createStatement()) {
        RandomTables tables = null;
        Schema schema = null;
        for (int seed = FIRST; seed < FIRST + histories; seed++) {
          if (tables == null || seed % FOR_EACH_SCHEMA == 0) {
            tables = new RandomTables(random(seed / FOR_EACH_SCHEMA));
            schema = define(tables, server.dialect(), others);
          }
          Random random = random(seed);
          History history = new History(random, tables, others);
          List<String> found =
              live(history, random, url, schema, folder.resolve("seed" + seed), journaled);
          if (!found.isEmpty()) {
            violations.add(
                "Seed %d: %s%n%s%n%s%n"
                    .formatted(
                        seed,
                        found,
                        String.join("\n", tables.definitions(server.dialect())),
                        String.join("\n", history.story)));
          }
        }
      }
    }
    return violations;
  }

  private List<String> live(
      History history, Random random, String url, Schema schema, Path journals, boolean journaled)
      throws Exception {
    Fault fault = Fault.values()[random.nextInt(3)];
    Path left = journals.resolve("left");
    String failure = "";
    boolean struck;
    try (TestRun run = new TestRun(url, schema, journals.resolve("own"))) {
      run.connections.plan(
          fault,
          random.nextInt(160),
          () -> run.leaveJournalsIn(journaled ? left : journals.resolve("nowhere")));
      try {
        for (int steps = 4 + random.nextInt(10); steps > 0; steps--) {
          history.step(run);
        }
        run.session.close();
      } catch (FixtureException e) {
        failure = e.getMessage();
      } catch (FaultyDataSource.Killed e) {
        history.story.add("killed");
      }
      struck = run.connections.struck;
    }
    boolean killed = struck && fault == Fault.KILLED;
    if (killed) {
      try (TestRun next = new TestRun(url, schema, left)) {
        next.look();
        failure = next.said.stream().filter(line -> line.contains("in part")).collect(joining());
      }
    }
    history.story.add(failure);
    outcomes.merge(
        (struck ? fault : Fault.NONE) + (failure.isEmpty() ? " clean" : " named"), 1, Integer::sum);
    StringBuilder kept = new StringBuilder();
    for (Path file : TestRun.files(killed ? left : journals.resolve("own"))) {
      kept.append(Files.readString(file));
    }
    return history.violations(failure, kept.toString(), failure.isEmpty() && !struck);
  }

  private static Schema define(RandomTables tables, Dialect dialect, Statement statement)
      throws SQLException {
    for (int i = tables.all.size() - 1; i >= 0; i--) {
      statement.execute("DROP TABLE IF EXISTS " + tables.all.get(i).name());
    }
    for (String definition : tables.definitions(dialect)) {
      statement.execute(definition);
    }
    return Schemas.clean(Schemas.read(dialect, String.join(";\n", tables.definitions(dialect))));
  }

  /** Neighbouring seeds would begin alike. */
  private static Random random(int seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }
}
