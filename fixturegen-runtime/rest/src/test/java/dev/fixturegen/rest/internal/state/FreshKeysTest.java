package dev.fixturegen.rest.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.FieldType;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreshKeysTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      7b1f0c52-3d4e-4a6b-9c10-5e2f8a7d6b01 ; [0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}
      507f1f77bcf86cd799439011             ; [0-9a-f]{24}
      ORD-2027-0099                        ; ORD-2027-01\\d\\d
      007                                  ; 0\\d\\d
      cus_Ab3xZ                            ; [a-z]{3}_[A-Z][a-z]\\d[a-z][A-Z]
      K                                    ; [A-Z]+
      """)
  void newKeysDifferAndLookLikeTheFirst(String first, String form) {
    FreshKeys keys =
        new FreshKeys(
            new Dataset(
                "Things",
                "id",
                Map.of("id", FieldType.STRING),
                List.of(Json.object().put("id", first))));
    Set<String> taken = new HashSet<>(Set.of(first));

    for (int i = 0; i < 40; i++) {
      String key = keys.next(taken::contains).asText();
      assertThat(key).matches(form).isNotIn(taken);
      taken.add(key);
    }
  }
}
