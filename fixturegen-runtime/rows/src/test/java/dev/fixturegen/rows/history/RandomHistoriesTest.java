package dev.fixturegen.rows.history;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.history.FaultyDataSource.Fault;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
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
