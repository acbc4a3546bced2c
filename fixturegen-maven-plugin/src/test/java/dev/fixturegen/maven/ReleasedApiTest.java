package dev.fixturegen.maven;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.output.OutputFilter;
import java.io.File;
import java.io.FileOutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import javassist.NotFoundException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What was released keeps working. Under {@code released}, {@code api.jar} holds the classes of
 * commit 9ea6e15 that lie outside {@code internal} packages, and {@code goals.txt} lists its goals
 * and parameters.
 */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  /** Only Slim called these, and a JUnit test must be able to load a browser without FitNesse. */
  private static final Set<String> WITHDRAWN =
      Set.of(
          "dev.fixturegen.web.Browser: INTERFACE_REMOVED fitnesse.slim.fixtureInteraction.InteractionAwareFixture",
          "dev.fixturegen.web.Browser: METHOD_REMOVED aroundSlimInvoke");

  @TempDir Path folder;

  @Test
  void programsThatWereWrittenAgainstTheReleaseStillCompileAndLink() throws Exception {
    assertThat(breaksAfter(type -> {})).isSubsetOf(WITHDRAWN);
  }

  @Test
  void aRenamedMethodAndANewAbstractOneWouldBeNoticed() throws Exception {
    List<String> breaks =
        breaksAfter(
            type -> {
              if (type.getSimpleName().equals("Fixturegen")) {
                type.getDeclaredMethod("use").setName("handOver");
              } else if (type.getSimpleName().equals("ColumnFiller")) {
                type.addMethod(CtNewMethod.make("public abstract void more();", type));
              }
            });

    assertThat(breaks)
        .contains(
            "dev.fixturegen.db.Fixturegen: METHOD_REMOVED use",
            "dev.fixturegen.db.spi.ColumnFiller: METHOD_ADDED_TO_INTERFACE more");
  }

  @Test
  void everyGoalKeepsItsParametersAndNeedsNoNewOne() throws Exception {
    List<String> released = Files.readAllLines(RELEASED.resolve("goals.txt"));
    List<String> now = goals();

    assertThat(now).containsAll(released);
    assertThat(now)
        .filteredOn(line -> line.endsWith(" required"))
        .filteredOn(
            line -> released.stream().anyMatch(old -> old.startsWith(line.split(" ")[0] + " ")))
        .isSubsetOf(released);
  }

  private interface Edit {
    void apply(CtClass type) throws NotFoundException, CannotCompileException;
  }

  /** What japicmp finds between the released classes and today's, once these are edited. */
  private List<String> breaksAfter(Edit edit) throws Exception {
    File released = RELEASED.resolve("api.jar").toFile();
    File today = folder.resolve("today.jar").toFile();
    ClassPool classes = new ClassPool(true);
    try (JarFile old = new JarFile(released);
        JarOutputStream jar = new JarOutputStream(new FileOutputStream(today))) {
      for (JarEntry entry : Collections.list(old.entries())) {
        CtClass type = classes.getOrNull(entry.getName().replace(".class", "").replace('/', '.'));
        if (type != null) {
          edit.apply(type);
          jar.putNextEntry(new JarEntry(entry.getName()));
          jar.write(type.toBytecode());
        }
      }
    }
    Options options = Options.newDefault();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.addIgnoreMissingClassRegularExpression(".*\\.internal\\..*");
    List<JApiClass> compared =
        new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
            .compare(new JApiCmpArchive(released, "released"), new JApiCmpArchive(today, "today"));
    new OutputFilter(options).filter(compared);
    return compared.stream()
        .flatMap(type -> breaksIn(type).map(found -> type.getFullyQualifiedName() + ": " + found))
        .toList();
  }

  private static Stream<String> breaksIn(JApiClass type) {
    return Stream.of(
            breaksOf(type, "itself"),
            breaksOf(type.getSuperclass(), "superclass"),
            type.getInterfaces().stream()
                .flatMap(each -> breaksOf(each, each.getFullyQualifiedName())),
            type.getFields().stream().flatMap(field -> breaksOf(field, field.getName())),
            Stream.concat(type.getConstructors().stream(), type.getMethods().stream())
                .flatMap(method -> breaksOf(method, method.getName())))
        .flatMap(breaks -> breaks);
  }

  private static Stream<String> breaksOf(JApiCompatibility part, String name) {
    return part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .map(change -> change.getType() + " " + name);
  }

  /** A line for each goal and each parameter in the descriptor that the build made. */
  private static List<String> goals() throws Exception {
    List<String> lines = new ArrayList<>();
    try (Reader descriptor =
        Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
      for (MojoDescriptor mojo : new PluginDescriptorBuilder().build(descriptor).getMojos()) {
        lines.add(mojo.getGoal() + " phase=" + Objects.toString(mojo.getPhase(), ""));
        for (Parameter parameter : mojo.getParameters()) {
          PlexusConfiguration given = mojo.getMojoConfiguration().getChild(parameter.getName());
          if (parameter.isEditable()) {
            lines.add(
                "%s %s %s property=%s default=%s%s"
                    .formatted(
                        mojo.getGoal(),
                        parameter.getName(),
                        parameter.getType(),
                        given.getValue(""),
                        given.getAttribute("default-value", ""),
                        parameter.isRequired() ? " required" : ""));
          }
        }
      }
    }
    return lines;
  }
}
