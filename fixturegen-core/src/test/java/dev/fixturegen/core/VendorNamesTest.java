package dev.fixturegen.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * All that differs between databases sits in that database's folder, so no other code names one.
 */
class VendorNamesTest {
  private static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern OWN_FOLDER =
      Pattern.compile(".*/(rows/internal|core)/database/(?!standard/)\\w+/.*");

  /** Comments, text blocks, strings, characters and words. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)//[^\\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\]++)*+\"|'\\\\?.'|\\w+");

  /** In lower case, h2 is also a heading of HTML. */
  private static final Pattern VENDOR =
      Pattern.compile(
          "(?i:sql[ _]?server|mssql|transact_?sql|t-sql|jtds|postgres|pg_catalog|mysql|mariadb|hsql|(?<!or)derby|oracle|\\bdb2|sqlite|jdbc:\\w)"
              + "|H2(?![a-z])|^h2$|^\"h2\"$|^h2[A-Z]");

  @Test
  void noCodeOutsideADatabasesFolderNamesAVendor() throws IOException {
    List<Path> sources = sources();
    List<String> found = new ArrayList<>();
    for (Path source : sources) {
      if (!OWN_FOLDER.matcher(source.toString().replace('\\', '/')).matches()) {
        vendorsIn(Files.readString(source))
            .forEach(name -> found.add(source.getFileName() + ": " + name));
      }
    }

    assertThat(sources)
        .extracting(source -> source.getFileName().toString())
        .contains("Database.java", "ScriptReader.java", "GenerateMojo.java");
    assertThat(found).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import org.h2.Driver; class A {}",
        "import dev.fixturegen.rows.internal.database.postgresql.Anything; class A {}",
        "class A { Object dialect = SqlServerDialect.INSTANCE; }",
        "class A { boolean isMariaDb; }",
        "class A { boolean embedded = dialect.name().equals(\"h2\"); }",
        "class A { boolean known = url.startsWith(\"jdbc:unheard:\"); }",
        "class A { String advice = \"Use Microsoft SQL Server.\"; }"
      })
  void aVendorIsFoundInADependencyAnIdentifierOrAString(String source) {
    assertThat(vendorsIn(source)).isNotEmpty();
  }

  @Test
  void aCommentMayGiveAVendorAsItsReason() {
    assertThat(vendorsIn("/** MySQL needs this. */ class A {}")).isEmpty();
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module :
        List.of("fixturegen-runtime", "fixturegen-core", "fixturegen-maven-plugin")) {
      try (Stream<Path> files = Files.walk(PROJECT.resolve(module))) {
        files
            .filter(
                file ->
                    PROJECT
                        .relativize(file)
                        .toString()
                        .replace('\\', '/')
                        .matches("(?!.*/target/).*/src/main/java/.*\\.java"))
            .forEach(sources::add);
      }
    }
    return sources;
  }

  private static List<String> vendorsIn(String source) {
    List<String> names = new ArrayList<>();
    Matcher token = TOKEN.matcher(source);
    while (token.find()) {
      if (!token.group().startsWith("/") && VENDOR.matcher(token.group()).find()) {
        names.add(token.group());
      }
    }
    return names;
  }
}
