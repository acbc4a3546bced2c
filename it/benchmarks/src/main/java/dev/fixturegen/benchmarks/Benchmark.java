package dev.fixturegen.benchmarks;

import java.util.List;

/**
 * One measurement. Every class of this package that implements it is found and run: {@code
 * WikiBuildBenchmark} under the name {@code wiki-build}.
 */
interface Benchmark {
  List<Ratio> run(Bench bench) throws Exception;
}
