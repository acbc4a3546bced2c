package dev.fixturegen.benchmarks;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Generates from one workbook of 1,000 sheets and from one of 100, each in a fresh Maven with a 512
 * MB heap. Every sheet is a copy of the archive example's first, whose formulas have no saved
 * results. Maven's own start, timed with the plugin skipped, is taken off both times.
 */
final class WorkbookBenchmark implements Benchmark {
  private static final String HEAP = "-Xmx512m";
  private static final String GOAL = "generate-test-sources";

  @Override
  public List<Ratio> run(Bench bench) throws Exception {
    Path small = project(bench, 100);
    Path large = project(bench, 1000);
    List<Double> smallTimes = new ArrayList<>();
    List<Double> largeTimes = new ArrayList<>();
    for (int round = 0; round < Bench.rounds(3); round++) {
      double start = bench.maven(small, HEAP, GOAL, "-Dfixturegen.skip").seconds();
      smallTimes.add(time(bench, small, 100) - start);
      largeTimes.add(time(bench, large, 1000) - start);
    }
    return List.of(
        Ratio.atMost(
            12,
            "1,000 sheets / 100 sheets, in a 512 MB heap",
            Bench.median(largeTimes),
            Bench.median(smallTimes),
            "s"));
  }

  private static double time(Bench bench, Path project, int sheets) throws Exception {
    Bench.delete(project.resolve("target"));
    double seconds = bench.maven(project, HEAP, GOAL).seconds();
    Path specs = project.resolve("target/fixturegen/specs");
    try (Stream<Path> tests = Files.list(specs.resolve("Volumes"))) {
      if (tests.count() != sheets || !Files.exists(specs.resolve("preload.sql"))) {
        throw new IllegalStateException("The build of " + project + " left something out.");
      }
    }
    return seconds;
  }

  private static Path project(Bench bench, int sheets) throws Exception {
    Path project = bench.project("sheets-" + sheets, "<packageName>com.acme.archive</packageName>");
    Path example = Bench.module().resolveSibling("archive");
    for (String file :
        List.of("src/main/resources/schema.sql", "src/test/java/com/acme/archive/AddVolume.java")) {
      Bench.write(project.resolve(file), Files.readString(example.resolve(file)));
    }
    Path specs = Files.createDirectories(project.resolve("src/test/specs"));
    try (InputStream in = Files.newInputStream(example.resolve("src/test/specs/volumes.xlsx"));
        Workbook workbook = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(specs.resolve("volumes.xlsx"))) {
      workbook.removeSheetAt(1);
      for (int scenario = 2; scenario <= sheets; scenario++) {
        workbook.cloneSheet(0).getRow(0).getCell(1).setCellValue(scenario);
      }
      workbook.write(out);
    }
    return project;
  }
}
