package dev.fixturegen.rows.internal.scope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class SimpleDataSourceTest {
  @Test
  void aLoginThatCannotTakeEffectIsRefused() throws SQLException {
    DataSource source = SimpleDataSource.at("jdbc:h2:mem:", "tester", "");

    try (Connection same = source.getConnection("tester", "")) {
      assertThat(same.getMetaData().getUserName()).isEqualTo("TESTER");
    }
    assertThatThrownBy(() -> source.getConnection("clerk", ""))
        .hasMessageContaining("cannot sign in as clerk");
  }
}
