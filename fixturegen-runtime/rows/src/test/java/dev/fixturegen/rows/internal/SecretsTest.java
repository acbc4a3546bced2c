package dev.fixturegen.rows.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
  @ParameterizedTest
  @CsvSource({
    "jdbc:postgresql://h/db?user=u&password=s3&ssl=true, jdbc:postgresql://h/db?user=u&ssl=true",
    "jdbc:mariadb://h/db?password=s3, jdbc:mariadb://h/db",
    "jdbc:sqlserver://h;password={s;3}}x};encrypt=true, jdbc:sqlserver://h;encrypt=true",
    "jdbc:h2:mem:a;PASSWORD=s3, jdbc:h2:mem:a",
    "jdbc:mysql://u:s3@h/db, jdbc:mysql://u@h/db",
    "jdbc:sqlserver://h:1433;trustStorePassword=s3, jdbc:sqlserver://h:1433"
  })
  void aUrlLosesItsPasswordAndNothingElse(String url, String clean) {
    assertThat(Secrets.removeFrom(url)).isEqualTo(clean);
  }

  @Test
  void aDriversMessageLosesBothPasswords() {
    String url = "jdbc:x://h?password=one";

    assertThat(Secrets.hide("No driver for " + url + " with two", url, "two"))
        .isEqualTo("No driver for jdbc:x://h with ***");
  }
}
