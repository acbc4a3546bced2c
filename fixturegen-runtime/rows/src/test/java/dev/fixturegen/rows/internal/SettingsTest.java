package dev.fixturegen.rows.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @Test
  void anOverrideWinsUnlessItIsBlank() {
    Settings settings =
        Settings.of(Map.of("seed", " 1 ", "cleanup", " "), Map.of("seed", "2", "cleanup", "keep"));

    assertThat(settings.get("seed")).hasValue("1");
    assertThat(settings.get("cleanup")).hasValue("keep");
    assertThat(settings.get("dateFormat")).isEmpty();
  }

  @Test
  void onlyOurPropertiesAreRead() {
    assertThat(Settings.parse("other=1\r\nfixturegen.seed = 7\r\n")).isEqualTo(Map.of("seed", "7"));
  }

  @Test
  void aWithdrawnPasswordLeavesTheSystemPropertiesAndStillApplies() {
    System.setProperty("fixturegen.other.password", " s3 ");

    Settings.withdrawPasswords();

    assertThat(System.getProperty("fixturegen.other.password")).isNull();
    assertThat(Settings.load().get("other.password")).hasValue(" s3 ");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,''",
    "UTF-8,\uFEFF",
    "UTF-16LE,\uFEFF",
    "UTF-16BE,\uFEFF",
    "UTF-16LE,''",
    "windows-1252,''"
  })
  void aFileReadsAlikeInEveryUsualEncoding(String charset, String mark) throws IOException {
    assertThat(TextFiles.decode((mark + "a=Søn €").getBytes(charset))).isEqualTo("a=Søn €");
  }
}
