package dev.fixturegen.core.workbook;

import dev.fixturegen.db.internal.workbook.Label;
import dev.fixturegen.db.internal.workbook.LabelValues;
import dev.fixturegen.db.internal.workbook.OriginColumn;
import dev.fixturegen.db.internal.workbook.Spec;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.value.Limits;
import dev.fixturegen.rows.internal.value.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Hands out label values, so that no two tests of a build get the same one. */
final class LabelAllotment {
  private final Schema schema;
  private final Map<QualifiedName, TableRules> rules = new HashMap<>();
  private final Map<OriginColumn, Set<String>> taken = new HashMap<>();

  LabelAllotment(Schema schema) {
    this.schema = schema;
  }

  /** A free value that also fits these other types, as text. */
  Optional<String> next(Spec test, Label label, List<ColumnType> types) {
    OriginColumn home = label.home();
    TableRules table =
        rules.computeIfAbsent(
            home.table(), name -> new TableRules(home.tableIn(schema), schema.dialect()));
    Set<String> used = taken.computeIfAbsent(home, key -> new HashSet<>());
    Optional<String> value =
        LabelValues.of(test, label, table)
            .filter(each -> types.stream().allMatch(type -> Limits.misfit(type, each).isEmpty()))
            .map(each -> Values.format(home.columnIn(schema).type(), each))
            .filter(text -> !used.contains(text.toLowerCase(Locale.ROOT)))
            .findFirst();
    value.ifPresent(text -> used.add(text.toLowerCase(Locale.ROOT)));
    return value;
  }
}
