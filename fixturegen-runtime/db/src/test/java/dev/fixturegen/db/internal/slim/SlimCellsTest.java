package dev.fixturegen.db.internal.slim;

import static org.assertj.core.api.Assertions.assertThat;

import fitnesse.slim.SlimSymbol;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class SlimCellsTest {
  @Property(tries = 1000, seed = "20261220")
  void cellSetsTheSymbolThatSlimSets(@ForAll("nearlyAssignments") String cell) {
    Optional<String> expected = Optional.ofNullable(SlimSymbol.isSymbolAssignment(cell));
    Statistics.collect(expected.isPresent());
    Statistics.coverage(sets -> sets.check(true).count(count -> count > 20));

    assertThat(SlimCells.symbolSetBy(cell)).isEqualTo(expected);
  }

  @Provide
  Arbitrary<String> nearlyAssignments() {
    return Combinators.combine(
            Arbitraries.of("$", " $", ""),
            Arbitraries.strings().withChars("abZéж19_ $=").ofMaxLength(3),
            Arbitraries.of("=", " = ", ""))
        .as((start, name, end) -> start + name + end);
  }
}
