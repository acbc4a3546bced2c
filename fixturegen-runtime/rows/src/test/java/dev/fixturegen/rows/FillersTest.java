package dev.fixturegen.rows;

import static dev.fixturegen.rows.Sandbox.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.db.spi.ColumnFiller;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.testing.Dialects;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FillersTest {
  private Sandbox db;

  /** Registered for all tests of this module, so it answers for one table alone. */
  public static class Ibans implements ColumnFiller {
    @Override
    public Optional<String> fill(String schema, String table, String column, long row) {
      return table.equals("FILLED_ACCOUNT") && column.equals("IBAN")
          ? Optional.of("EE" + row)
          : Optional.empty();
    }
  }

  @BeforeEach
  void create() throws SQLException {
    db =
        Sandbox.embedded(
            Dialects.H2,
            """
            CREATE TABLE currency (code CHAR(3) PRIMARY KEY);
            CREATE TABLE filled_account (
              iban VARCHAR(9) NOT NULL, owner_name VARCHAR(9) NOT NULL, note VARCHAR(9), memo VARCHAR(9),
              currency CHAR(3) NOT NULL REFERENCES currency (code))""");
  }

  @Test
  void settingsAndClassesFillWhatIsOmitted() throws SQLException {
    TestRows page =
        page(
            Map.of(
                "fill.ownerName",
                "Owner {n}",
                "fill.memo",
                "unused",
                "fill.filled_accounts.note",
                "noted",
                "fill.currency",
                "EUR"));

    Row first = page.insert(db.table("filled account"), Map.of("OWNER_NAME", "given"));
    Row second = page.insert(db.table("filled account"), Map.of());

    assertThat(text(first, "owner name")).isEqualTo("given");
    assertThat(second.values().values()).containsExactly("EE2", "Owner 2", "noted", null, "EUR");
    assertThat(db.rows("SELECT code FROM currency")).containsExactly("EUR");
  }

  @Test
  void aMisspelledSettingIsRefusedWithTheNearestName() {
    assertThatThrownBy(() -> page(Map.of("fill.curency.code", "x")))
        .hasMessageStartingWith("fixturegen.fill.curency.code: There is no table 'curency'.")
        .hasMessageFindingMatch("(?i)currency");
    assertThatThrownBy(() -> page(Map.of("fill.ibn", "x")))
        .hasMessageFindingMatch("(?i)No table has a column 'ibn'.*iban");
  }

  @Test
  void aValueThatDoesNotFitNamesItsFiller() {
    TestRows page = page(Map.of("fill.currency.code", "EURO"));

    assertThatThrownBy(() -> page.insert(db.table("currency"), Map.of()))
        .hasMessageStartingWith("The filler for CURRENCY.CODE is wrong: 'EURO' does not fit");
  }

  private TestRows page(Map<String, String> settings) {
    return db.workspace("page", Settings.of(settings));
  }
}
