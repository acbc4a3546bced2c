package dev.fixturegen.core.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.wiki.Cell;
import fitnesse.slim.SlimSymbol;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class SymbolsTest {
  @Property(tries = 1000, seed = "20261220")
  void aCellSetsASymbolWhereSlimSaysSo(@ForAll("nearlyAssignments") String text) {
    Cell cell = new Cell(text, Position.startOf(Path.of("Page.wiki")));
    boolean expected = SlimSymbol.isSymbolAssignment(text) != null;
    Statistics.collect(expected);
    Statistics.coverage(sets -> sets.check(true).count(count -> count > 20));

    assertThat(Symbols.isSetBy(cell)).isEqualTo(expected);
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
