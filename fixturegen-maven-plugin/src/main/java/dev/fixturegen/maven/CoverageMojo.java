package dev.fixturegen.maven;

import dev.fixturegen.core.coverage.Coverage;
import dev.fixturegen.core.coverage.CoverageReport;
import dev.fixturegen.core.coverage.LastResults;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Counts the numbered requirements that test pages claim with a {@code Covers:} line, and writes a
 * report of each rule with its pages and their last result.
 */
@Mojo(name = "coverage", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public class CoverageMojo extends AbstractMojo {
  /**
   * The wiki's root folder. The default is the first that exists of {@code
   * src/test/fitnesse/FitNesseRoot} and {@code FitNesseRoot}.
   */
  @Parameter(property = "fixturegen.wikiDirectory")
  private @Nullable File wikiDirectory;

  /** The percentage of rules below which the build fails, such as {@code 80}. */
  @Parameter(property = "fixturegen.minimumCoverage", defaultValue = "0")
  private String minimumCoverage;

  /** Makes warnings fail the build. */
  @Parameter(property = "fixturegen.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Skips the goal. */
  @Parameter(property = "fixturegen.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    try {
      double minimum = minimum();
      Optional<Path> wiki = new ProjectLayout(project).wiki(wikiDirectory);
      if (wiki.isPresent()) {
        report(wiki.get(), minimum);
      } else {
        getLog().info("Skipped, because there is no wiki");
      }
    } catch (BuildException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException e) {
      throw new MojoExecutionException(e.toString(), e);
    }
  }

  private void report(Path wiki, double minimum) throws IOException, MojoFailureException {
    Outcome<Coverage> read = Coverage.of(wiki);
    Coverage coverage = read.value();
    Path folder = Path.of(project.getBuild().getDirectory(), "fixturegen");
    Path report = folder.resolve("coverage.html");
    CoverageReport.write(coverage, new LastResults(folder.resolve("results"), wiki), report);
    getLog().info("Requirement coverage: " + coverage.summary());
    getLog()
        .info(
            coverage.entries().isEmpty()
                ? "No page has numbered rules under a Requirements heading"
                : "Report: " + report.toUri());
    new Report(getLog(), failOnWarning).show(read.diagnostics());
    if (!coverage.reaches(minimum)) {
      throw new MojoFailureException(
          "Requirement coverage is %s, below the minimumCoverage of %s. The report lists uncovered rules first."
              .formatted(coverage.summary(), minimumCoverage));
    }
  }

  private double minimum() {
    String number = minimumCoverage.replace("%", "").strip();
    if (!number.matches("\\d{1,3}(\\.\\d+)?") || Double.parseDouble(number) > 100) {
      throw new BuildException(
          "The minimumCoverage '" + minimumCoverage + "' is not a percentage from 0 to 100.");
    }
    return Double.parseDouble(number);
  }
}
