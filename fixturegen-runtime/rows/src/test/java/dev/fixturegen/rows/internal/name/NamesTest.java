package dev.fixturegen.rows.internal.name;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"cardTypeId", "card type id", "CARD_TYPE_ID", "CardTypeID"})
  void spellingsShareAKeyAndAreSpokenAlike(String name) {
    assertThat(Names.key(name)).isEqualTo("cardtypeid");
    assertThat(Names.spoken(name)).isEqualTo("card type id");
  }

  @ParameterizedTest
  @CsvSource({"claim entry,claim entries", "status,statuses", "box,boxes", "person,people"})
  void aNameIsKnownInBothNumbers(String one, String many) {
    assertThat(Names.keysInAnyNumber(one)).contains(Names.key(many));
    assertThat(Names.keysInAnyNumber(many)).contains(Names.key(one));
  }

  @Test
  void aLongSimilarNameIsNearerThanAShortUnrelatedOne() {
    assertThat(Names.nearest("refrence", List.of("id", "REFERENCE_NO", "name")))
        .hasValue("REFERENCE_NO");
  }

  @ParameterizedTest
  @CsvSource({"knid,kind", "di,id", "naem,name", "amuont,amount", "kid,kind", "ctiy,city"})
  void theLikelyTypoIsSuggested(String written, String meant) {
    assertThat(
            Names.nearest(written, List.of("id", "cty", "nam", "kind", "name", "amount", "city")))
        .hasValue(meant);
  }
}
