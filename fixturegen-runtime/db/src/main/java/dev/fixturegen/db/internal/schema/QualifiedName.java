package dev.fixturegen.db.internal.schema;

import java.util.Comparator;

/**
 * The name of a table, sequence or routine, spelled as the database stores it.
 *
 * @param schema empty where the source names none, which means the connection's own schema
 */
public record QualifiedName(String schema, String name) implements Comparable<QualifiedName> {
  private static final Comparator<QualifiedName> ORDER =
      Comparator.comparing(QualifiedName::schema).thenComparing(QualifiedName::name);

  @Override
  public int compareTo(QualifiedName other) {
    return ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return schema.isEmpty() ? name : schema + "." + name;
  }
}
