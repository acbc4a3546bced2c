package dev.fixturegen.rows.internal.schema;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * The SQL that a schema is written in, or that a server speaks. Each database's folder names its
 * own in {@code META-INF/services}.
 */
public interface Dialect {
  /** Every dialect that the engine knows. */
  static List<Dialect> all() {
    return LoadedDialects.ALL;
  }

  /** The dialect of this name, in any case. */
  static Dialect named(String name) {
    for (Dialect dialect : all()) {
      if (dialect.name().equalsIgnoreCase(name)) {
        return dialect;
      }
    }
    throw new IllegalArgumentException(
        "The dialect '%s' is unknown. Use one of: %s."
            .formatted(name, all().stream().map(Dialect::name).collect(joining(", "))));
  }

  /** What a database gets that has no dialect of its own. */
  static Dialect standard() {
    return named("standard");
  }

  /** Its name in settings and snapshots. */
  String name();

  boolean has(Trait trait);

  /** Quotes an identifier, so that no name can be read as SQL. */
  String quote(String identifier);

  default String quote(QualifiedName name) {
    return (name.schema().isEmpty() ? "" : quote(name.schema()) + ".") + quote(name.name());
  }

  /** The name that the database stores for an unquoted one. */
  String fold(String name);

  /** The name that the database stores for a quoted one. */
  default String clip(String name) {
    return name;
  }

  /** Where a name with no schema goes, unless the connection says otherwise. It may be empty. */
  String defaultSchema();

  /** Whether the schema is the server's own, so that a function in it is a built-in one. */
  default boolean isSystemSchema(String schema) {
    return false;
  }

  /** Whether the name stands for a column only as long as it is not quoted. */
  default boolean isPseudoColumn(String name) {
    return false;
  }

  /** The type of {@code CURRENT_TIMESTAMP}. */
  default String clockType() {
    return "timestamp with time zone";
  }

  /** Whether text of this type holds every letter, whatever the database's code page. */
  default boolean isUnicode(ColumnType type) {
    return true;
  }

  /** A generated value of a type that passes as text, in this dialect's notation for it. */
  default String respell(ColumnType type, String value) {
    return value;
  }

  /** Whether a JDBC URL, or the file name of a driver's jar, is this database's. */
  default boolean isNamedBy(String urlOrJar) {
    return false;
  }
}
