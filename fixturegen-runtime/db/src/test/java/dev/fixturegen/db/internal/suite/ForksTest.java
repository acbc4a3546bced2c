package dev.fixturegen.db.internal.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.Settings;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForksTest {
  private static final String SERVER = "jdbc:postgresql://localhost/bank";

  @ParameterizedTest
  @ValueSource(strings = {"", "database.reports."})
  void aSharedDatabaseIsRefusedWithTheSettingThatCopiesIt(String prefix) {
    Settings shared = Settings.of(Map.of(prefix + "jdbc.url", SERVER));
    Settings own = Settings.of(Map.of(prefix + "jdbc.url", SERVER, prefix + "isolation", "own"));

    assertThatThrownBy(() -> Forks.refuseSharing(shared, Optional.empty()))
        .hasMessageContaining("Set fixturegen." + prefix + "isolation=own");
    assertThat(Forks.refusal(own)).isEmpty();
  }

  @Test
  void aCopyOfTheMainDatabaseDoesNotCoverAnother() {
    Settings settings =
        Settings.of(
            Map.of(
                "jdbc.url",
                SERVER,
                "isolation",
                "own",
                "database.cache.jdbc.url",
                "jdbc:h2:mem:cache",
                "database.reports.jdbc.url",
                SERVER));

    assertThat(Forks.refusal(settings).orElseThrow()).contains("database.reports.isolation");
  }
}
