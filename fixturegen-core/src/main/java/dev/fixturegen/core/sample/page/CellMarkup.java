package dev.fixturegen.core.sample.page;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.value.ExactText;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Values;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a value so that it reaches the database unchanged, in the plainest markup that can. */
final class CellMarkup {
  private static final Pattern PLAIN =
      Pattern.compile("-?[\\p{L}\\p{N}]++(?:(?:[ .,:+_-]|[.,] )[\\p{L}\\p{N}]++)*+\\.?");
  private static final Pattern LINK = Pattern.compile("[A-Z][a-z0-9]+[A-Z]|https?:");
  private static final Pattern PIERCES_A_LITERAL = Pattern.compile("\\$[\\p{L}`]|-!|<|&\\w+;");

  /** What gives its value even under this setting does so under all. */
  private static final Literals STRICTEST =
      new Literals(Settings.of(Map.of("numberFormat", "1.234,5")));

  private CellMarkup() {}

  static String of(ColumnType type, @Nullable Object value) {
    String cell = STRICTEST.cellThatGives(type, value);
    if (PLAIN.matcher(cell).matches() && !LINK.matcher(cell).find()) {
      return cell;
    }
    boolean needsEscapes =
        PIERCES_A_LITERAL.matcher(cell).find()
            || cell.chars().anyMatch(ExactText::isInvisible)
            || ExactText.read(cell).isPresent();
    return "!-" + (needsEscapes ? ExactText.write(Values.format(type, value)) : cell) + "-!";
  }
}
