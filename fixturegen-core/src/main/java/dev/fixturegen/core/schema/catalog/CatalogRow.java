package dev.fixturegen.core.schema.catalog;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One row of a catalog query, whose columns go by their lower-case labels. */
public record CatalogRow(List<String> labels, List<@Nullable String> values) {

  private static final Set<String> TRUE = Set.of("1", "t", "true", "TRUE");

  public String text(String label) {
    return requireNonNull(get(label), label);
  }

  /** Empty for NULL, and where this dialect's query has no such column. */
  public Optional<String> optional(String label) {
    return Optional.ofNullable(get(label));
  }

  public boolean flag(String label) {
    String value = get(label);
    return value != null && TRUE.contains(value);
  }

  /** The name of the table, routine or sequence in this column, with the row's schema. */
  public QualifiedName name(String label) {
    return new QualifiedName(text("schema_name"), text(label));
  }

  /** The rows that agree in these columns, in order. */
  public static Collection<List<CatalogRow>> grouped(List<CatalogRow> rows, String... labels) {
    Map<List<Optional<String>>, List<CatalogRow>> groups = new LinkedHashMap<>();
    for (CatalogRow row : rows) {
      List<Optional<String>> key = new ArrayList<>(labels.length);
      for (String label : labels) {
        key.add(row.optional(label));
      }
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
    return groups.values();
  }

  private @Nullable String get(String label) {
    int index = labels.indexOf(label);
    return index < 0 ? null : values.get(index);
  }
}
