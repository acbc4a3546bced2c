package dev.fixturegen.rows;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the top down. A package uses none in a line above its own. */
  private static final List<String> LAYERS =
      List.of(
          "scope",
          "isolation",
          "insert|query|change|call|plain|sample",
          "undo",
          "store",
          "database",
          "fill",
          "sql",
          "name|value",
          "schema",
          "json");

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.fixturegen.rows", "dev.fixturegen.db");

  @Test
  void eachPackageUsesOnlyThoseBelowIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .allowEmptyShould(true)
          .check(ENGINE);
    }
  }

  /** Migrations are run by the project's own tool, where it has one. */
  @Test
  void itNeedsNoLibraryThatAnApplicationCouldAlsoHave() {
    noClasses()
        .that()
        .haveNameNotMatching(".*Migrations(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            "dev.fixturegen..",
            "java..",
            "javax..",
            "org.jspecify..",
            "org.h2..",
            "org.junit..",
            "")
        .check(ENGINE);
  }

  /** Settings keeps the passwords that it has taken out of the system properties. */
  @Test
  void stateIsStaticOnlyBehindTheFacade() {
    assertThat(
            ENGINE.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(ArchitectureTest::isStaticState)
                .map(field -> field.getOwner().getSimpleName())
                .distinct())
        .containsExactlyInAnyOrder("Sessions", "Settings");
  }

  private static boolean isStaticState(JavaField field) {
    if (!field.getModifiers().contains(JavaModifier.STATIC)) {
      return false;
    }
    try {
      java.lang.reflect.Field reflected = field.reflect();
      reflected.setAccessible(true);
      return !field.getModifiers().contains(JavaModifier.FINAL)
          || reflected
              .get(null)
              .getClass()
              .getName()
              .matches("java\\.lang\\.ThreadLocal.*|java\\.util\\.concurrent\\..*");
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private static String[] packages(List<String> layers) {
    return layers.stream()
        .flatMap(layer -> Stream.of(layer.split("\\|")))
        .map(name -> "dev.fixturegen.rows.internal." + name + "..")
        .toArray(String[]::new);
  }
}
