package dev.fixturegen.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class CoverageMojoTest {
  @TempDir private Path base;

  @Test
  @InjectMojo(goal = "coverage")
  void failsBelowTheMinimumButStillWritesTheReport(CoverageMojo mojo) throws Exception {
    execute(mojo, "Covers: 1, 2", "66.6");
    Files.delete(base.resolve("target/fixturegen/coverage.html"));

    assertThatThrownBy(() -> execute(mojo, "Covers: 1, 2", "67%"))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageStartingWith("Requirement coverage is 2/3 (66%), below");
    assertThat(base.resolve("target/fixturegen/coverage.html")).exists();
  }

  @Test
  @InjectMojo(goal = "coverage")
  void failsOnAnUnknownNumber(CoverageMojo mojo) {
    assertThatThrownBy(() -> execute(mojo, "Covers: 4", "0")).hasMessage("1 error, listed above.");
  }

  @Test
  @InjectMojo(goal = "coverage")
  void refusesAMinimumThatIsNoPercentage(CoverageMojo mojo) {
    assertThatThrownBy(() -> execute(mojo, "", "120"))
        .hasMessageContaining("'120' is not a percentage");
  }

  private void execute(CoverageMojo mojo, String covers, String minimum) throws Exception {
    Files.writeString(
        Files.createDirectories(base.resolve("FitNesseRoot")).resolve("TestIt.wiki"),
        "!1 Requirements\n 1 One\n 2 Two\n 3 Three\n" + covers);
    MavenProject project = new MavenProject();
    project.setFile(base.resolve("pom.xml").toFile());
    project.getBuild().setDirectory(base.resolve("target").toString());
    MojoExtension.setVariableValueToObject(mojo, "project", project);
    MojoExtension.setVariableValueToObject(mojo, "minimumCoverage", minimum);
    mojo.execute();
  }
}
