package dev.fixturegen.rows.internal.database.standard;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Trait;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/**
 * Standard SQL. Dialects are equal by their names, since a service loader makes its own instances.
 */
public class StandardDialect implements Dialect {
  public static final Dialect INSTANCE = new StandardDialect();

  private final String name;
  private final Set<Trait> traits;

  public StandardDialect() {
    this("standard", EnumSet.of(Trait.UNICODE_ESCAPES, Trait.NESTED_COMMENTS, Trait.DOLLAR_QUOTES));
  }

  protected StandardDialect(String name, Set<Trait> traits) {
    this.name = name;
    this.traits = traits;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final boolean has(Trait trait) {
    return traits.contains(trait);
  }

  @Override
  public String quote(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  @Override
  public String fold(String unquoted) {
    return unquoted.toUpperCase(Locale.ROOT);
  }

  @Override
  public String defaultSchema() {
    return "PUBLIC";
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof StandardDialect that && name.equals(that.name);
  }

  @Override
  public final int hashCode() {
    return name.hashCode();
  }

  @Override
  public final String toString() {
    return name;
  }
}
