package dev.fixturegen.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.ArgumentMatchers.isNull;
import static org.mockito.Mockito.verify;

import com.google.inject.Provides;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.Server;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

@MojoTest
class GenerateMojoTest {
  @TempDir private Path base;
  @Inject private MavenSession session;

  private final BuildContext ide = Mockito.mock(BuildContext.class);
  private final MavenProject project = new MavenProject();
  private final org.apache.maven.settings.Settings settingsXml =
      new org.apache.maven.settings.Settings();
  private final List<String> log = new ArrayList<>();

  @Provides
  BuildContext buildContext() {
    return ide;
  }

  @BeforeEach
  void layOutProject() throws IOException {
    project.setFile(base.resolve("pom.xml").toFile());
    project.setGroupId("com.acme-bank.default");
    Build build = new Build();
    build.setDirectory(base.resolve("target").toString());
    build.setOutputDirectory(base.resolve("target/classes").toString());
    build.setTestOutputDirectory(base.resolve("target/test-classes").toString());
    project.setBuild(build);
    Mockito.when(session.getSettings()).thenReturn(settingsXml);
    write("src/main/resources/schema.sql", "CREATE TABLE shop (id INT PRIMARY KEY, opened DATE)");
    write("FitNesseRoot/_root.wiki", "!define TEST_SYSTEM {slim}\n");
    write("FitNesseRoot/Shops/TestOne.wiki", "|Insert shop|\n|opened|\n|2058-04-30|\n");
  }

  @Test
  @InjectMojo(goal = "generate")
  void generatesAndRegistersSourcesAndResources(GenerateMojo mojo) throws Exception {
    execute(mojo);

    assertThat(output("InsertShop.java")).exists();
    assertThat(output("META-INF/fixturegen/default.schema.json")).exists();
    assertThat(project.getTestCompileSourceRoots()).containsExactly(output("").toString());
    assertThat(project.getTestResources())
        .extracting(Resource::getDirectory)
        .containsExactly(output("").toString());
  }

  @Test
  @InjectMojo(goal = "generate")
  void doesNothingWhenSkipped(GenerateMojo mojo) throws Exception {
    set(mojo, "skip", true);
    execute(mojo);

    assertThat(output("")).doesNotExist();
    assertThat(project.getTestCompileSourceRoots()).isEmpty();
  }

  @Test
  @InjectMojo(goal = "generate")
  void doesNothingWhenTestsAreNotCompiled(GenerateMojo mojo) throws Exception {
    set(mojo, "testsSkipped", true);
    execute(mojo);

    assertThat(output("")).doesNotExist();
  }

  @Test
  @InjectMojo(goal = "generate")
  void stillRegistersTheSourcesWhenNothingHasChanged(GenerateMojo mojo) throws Exception {
    execute(mojo);
    project.getTestCompileSourceRoots().clear();
    execute(mojo);

    assertThat(project.getTestCompileSourceRoots()).containsExactly(output("").toString());
  }

  @Test
  @InjectMojo(goal = "generate")
  void inAnIdeMarksTheLineAndClearsItOnceCorrected(GenerateMojo mojo) throws Exception {
    session.getUserProperties().setProperty("m2e.version", "2.9.0");
    File page = write("FitNesseRoot/Shops/TestOne.wiki", "|Insert shop|\n|opend|\n|x|\n").toFile();
    execute(mojo);
    verify(ide)
        .addMessage(
            eq(page),
            eq(2),
            eq(2),
            contains("no column"),
            eq(BuildContext.SEVERITY_ERROR),
            isNull());
    assertThat(output("")).isDirectory();
    assertThat(project.getTestCompileSourceRoots()).containsExactly(output("").toString());

    Mockito.reset(ide);
    Mockito.when(ide.isIncremental()).thenReturn(true);
    Mockito.when(ide.hasDelta(base.resolve("FitNesseRoot").toFile())).thenReturn(true);
    write("FitNesseRoot/Shops/TestOne.wiki", "|Insert shop|\n|opened|\n||\n");
    execute(mojo);
    verify(ide).removeMessages(page);
    verify(ide).refresh(output("InsertShop.java").toFile());
  }

  @Test
  @InjectMojo(goal = "generate")
  void inAnIdeWhatABuildWroteStartsNoOther(GenerateMojo mojo) throws Exception {
    session.getUserProperties().setProperty("m2e.version", "2.9.0");
    execute(mojo);
    Files.delete(output("InsertShop.java"));
    Mockito.when(ide.isIncremental()).thenReturn(true);
    Mockito.when(ide.hasDelta(base.resolve("target").toFile())).thenReturn(true);
    execute(mojo);

    assertThat(output("InsertShop.java")).doesNotExist();
  }

  @Test
  @InjectMojo(goal = "generate")
  void inAnIdeMarksThePomForWhatHasNoPlaceInTheProject(GenerateMojo mojo, @TempDir Path outside)
      throws Exception {
    session.getUserProperties().setProperty("m2e.version", "2.9.0");
    Files.writeString(
        outside.resolve("TestOne.wiki"),
        "!define TEST_SYSTEM {slim}\n|Insert shop|\n|opend|\n|x|\n");
    set(mojo, "wikiDirectory", outside.toFile());
    execute(mojo);
    set(mojo, "suites", List.of("Absent"));
    execute(mojo);

    for (String message : List.of("TestOne.wiki:[3,2]", "There is no suite Absent")) {
      verify(ide)
          .addMessage(
              eq(project.getFile()),
              eq(1),
              eq(1),
              contains(message),
              eq(BuildContext.SEVERITY_ERROR),
              isNull());
    }
  }

  @Test
  @InjectMojo(goal = "generate")
  void logsEachMistakeAndFails(GenerateMojo mojo) throws Exception {
    Path page = write("FitNesseRoot/Shops/TestOne.wiki", "|Insert shop|\n|opend|\n|x|\n");

    assertThatThrownBy(() -> execute(mojo))
        .isInstanceOf(MojoFailureException.class)
        .hasMessage("1 error, listed above.");
    assertThat(log)
        .singleElement()
        .asString()
        .startsWith(page + ":[2,2] ")
        .containsIgnoringCase("Did you mean opened?");
  }

  @Test
  @InjectMojo(goal = "generate")
  void failsOnAWarningOnlyWhenAsked(GenerateMojo mojo) throws Exception {
    write("FitNesseRoot/Shops/TestOne.wiki", "|Insert ship|\n|id?|\n||\n");
    execute(mojo);
    set(mojo, "failOnWarning", true);

    assertThatThrownBy(() -> execute(mojo)).hasMessageStartingWith("1 warning");
  }

  @Test
  @InjectMojo(goal = "generate")
  void hasJvmsCompileLessOnlyWhereForksOutnumberCores(GenerateMojo mojo) throws Exception {
    int cores = Runtime.getRuntime().availableProcessors();
    set(mojo, "suites", List.of("Shops"));
    project.getProperties().setProperty("argLine", "-Xmx1g");
    project.getProperties().setProperty("fixturegen.forks", String.valueOf(cores));
    execute(mojo);
    assertThat(project.getProperties()).containsEntry("argLine", "-Xmx1g");

    project.getProperties().setProperty("fixturegen.forks", String.valueOf(cores + 1));
    execute(mojo);
    execute(mojo);
    assertThat(project.getProperties())
        .containsEntry("forkCount", String.valueOf(cores + 1))
        .containsEntry("argLine", "-XX:TieredStopAtLevel=1 -Xmx1g");
  }

  @Test
  @InjectMojo(goal = "generate")
  void namesTheSuiteClassFromTheGroupIdAndWarnsOfAnOldSurefire(GenerateMojo mojo) throws Exception {
    Plugin surefire = new Plugin();
    surefire.setArtifactId("maven-surefire-plugin");
    surefire.setVersion("2.12.4");
    project.getBuild().addPlugin(surefire);
    set(mojo, "suites", List.of("Shops"));
    execute(mojo);

    assertThat(output("com/acme_bank/_default/ShopsTest.java")).exists();
    assertThat(log).singleElement().asString().startsWith("Surefire 2.12.4 does not run");
  }

  @Test
  @InjectMojo(goal = "generate")
  void readsDatesByTheFormatInTheUsersProperties(GenerateMojo mojo) throws Exception {
    write("FitNesseRoot/Shops/TestOne.wiki", "|Insert shop|\n|opened|\n|03/04/2058|\n");
    assertThatThrownBy(() -> execute(mojo)).hasMessageStartingWith("1 error");

    write("src/test/resources/fixturegen.properties", "fixturegen.dateFormat=dd/MM/yyyy");
    Resource resources = new Resource();
    resources.setDirectory("src/test/resources");
    project.addTestResource(resources);
    execute(mojo);

    assertThat(output("InsertShop.java")).exists();
  }

  @Test
  @InjectMojo(goal = "generate")
  void handsTheTestsTheUrlAndUserButNoPassword(GenerateMojo mojo) throws Exception {
    Server server = new Server();
    server.setId("bank");
    server.setUsername("teller");
    server.setPassword("from-settings");
    settingsXml.addServer(server);
    project.getProperties().setProperty("fixturegen.jdbc.password", "from-pom");
    set(mojo, "serverId", "bank");
    set(mojo, "jdbcUrl", "jdbc:h2:mem:bank;PASSWORD=from-url;MODE=MySQL");
    execute(mojo);

    assertThat(output("META-INF/fixturegen/default.properties"))
        .hasContent(
            "fixturegen.jdbc.url=jdbc:h2:mem:bank;MODE=MySQL\nfixturegen.jdbc.user=teller\n");
  }

  @Test
  @InjectMojo(goal = "generate")
  void refusesAWikiDirectoryThatIsMissing(GenerateMojo mojo) throws Exception {
    set(mojo, "wikiDirectory", base.resolve("Elsewhere").toFile());

    assertThatThrownBy(() -> execute(mojo)).hasMessageEndingWith("Elsewhere is not a folder.");
  }

  private void execute(GenerateMojo mojo) throws Exception {
    set(mojo, "project", project);
    set(mojo, "execution", new MojoExecution(null, "default"));
    set(mojo, "outputDirectory", output("").toFile());
    set(mojo, "specDirectory", base.resolve("src/test/specs").toFile());
    set(mojo, "schemaSnapshot", base.resolve("schema.json").toFile());
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void warn(CharSequence message) {
            log.add(message.toString());
          }

          @Override
          public void error(CharSequence message) {
            log.add(message.toString());
          }
        });
    mojo.execute();
  }

  private static void set(GenerateMojo mojo, String parameter, Object value) throws Exception {
    MojoExtension.setVariableValueToObject(mojo, parameter, value);
  }

  private Path output(String path) {
    return base.resolve("target/generated").resolve(path);
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(base.resolve(path).getParent());
    return Files.writeString(base.resolve(path), text);
  }
}
