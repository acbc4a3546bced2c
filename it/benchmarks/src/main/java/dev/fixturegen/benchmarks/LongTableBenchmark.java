package dev.fixturegen.benchmarks;

import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import java.util.ArrayList;
import java.util.List;

/** One insert table of 10,000 rows beside one of 1,000, on PostgreSQL and with their cleanup. */
final class LongTableBenchmark implements Benchmark {
  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    PaymentProject project = new PaymentProject(bench);
    project.addSuite("Short", PaymentProject.GENERATED, 1, 1_000);
    project.addSuite("Long", PaymentProject.GENERATED, 1, 10_000);
    project.build();

    List<Double> thousand = new ArrayList<>();
    List<Double> tenThousand = new ArrayList<>();
    try (ScratchDatabase database = Server.POSTGRESQL.create()) {
      database.run(PaymentProject.SCHEMA);
      for (int round = 0; round < Bench.rounds(3); round++) {
        thousand.add(project.time(database, "Short"));
        tenThousand.add(project.time(database, "Long"));
      }
    }
    return List.of(
        Ratio.atMost(
            12,
            "One table of 10,000 rows, over one of 1,000",
            Bench.median(tenThousand),
            Bench.median(thousand),
            "s"));
  }
}
