package dev.fixturegen.core.schema.draft;

import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A domain, an alias type, an enum or a composite type. */
public final class UserType extends ObjectDraft {
  /** What the type stands for; null for an enum or a composite. */
  final @Nullable TypeName base;

  /** A composite's attributes as a table's columns. Its typed tables inherit from that table. */
  @Nullable TableDraft attributes;

  boolean notNull;
  @Nullable String defaultValue;
  private final List<String> labels = new ArrayList<>();

  /** The conditions on a value, by their names. */
  private final Map<String, String> checks = new LinkedHashMap<>();

  private final SchemaRules rules;

  UserType(@Nullable TypeName base, SchemaRules rules) {
    this.rules = rules;
    this.base = base;
  }

  /** What a composite consists of, to read or change. */
  public Optional<TableDraft> attributes() {
    return Optional.ofNullable(attributes);
  }

  /** The labels of an enum, to read or change. */
  public List<String> labels() {
    return labels;
  }

  public void setNotNull(boolean notNull) {
    this.notNull = notNull;
  }

  public void setDefault(@Nullable String defaultValue) {
    this.defaultValue = defaultValue;
  }

  /** Adds a check, which with an empty name is named as the server would. */
  public void addCheck(String name, String condition) {
    String chosen = name;
    for (int n = 0; chosen.isEmpty() || (name.isEmpty() && checks.containsKey(chosen)); n++) {
      chosen = rules.nameOfCheck(name().name(), n);
    }
    checks.put(chosen, condition);
  }

  /** The conditions on a value by their names, to read or change. */
  public Map<String, String> checks() {
    return checks;
  }
}
