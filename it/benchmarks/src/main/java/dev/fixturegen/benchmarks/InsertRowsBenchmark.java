package dev.fixturegen.benchmarks;

import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs 10,000 wiki rows through a generated fixture and through a hand-written one, in the same
 * FitNesse and PostgreSQL. Both commit each row, return its key, and delete their rows after each
 * page.
 */
final class InsertRowsBenchmark implements Benchmark {
  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    PaymentProject project = new PaymentProject(bench);
    project.addSuite("Generated", PaymentProject.GENERATED, 100, 100);
    project.addSuite("HandWritten", HandWrittenPayments.class.getName(), 100, 100);
    project.build();

    List<Double> generated = new ArrayList<>();
    List<Double> handWritten = new ArrayList<>();
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      database.run(PaymentProject.SCHEMA);
      for (int round = 0; round < Bench.rounds(21); round++) {
        handWritten.add(project.time(database, "HandWritten"));
        generated.add(project.time(database, "Generated"));
      }
    }
    return List.of(
        Ratio.atMost(
            1.2,
            "10,000 rows: generated / hand-written fixture",
            Bench.median(generated),
            Bench.median(handWritten),
            "s"));
  }
}
