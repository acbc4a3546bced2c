package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Locale;

/**
 * A type as written, which may be built in or defined by the user.
 *
 * @param name words such as {@code double precision}, or the name of a user's type
 * @param arguments numbers, {@code max}, or the labels of an enum
 */
public record TypeName(
    QualifiedName name, List<String> arguments, boolean unsigned, boolean array) {

  /** The type of an expression that does not reveal it. */
  public static final TypeName UNKNOWN = of("unknown");

  public static TypeName of(String name, String... arguments) {
    return new TypeName(new QualifiedName("", name), List.of(arguments), false, false);
  }

  /** The unqualified name in lower case. */
  public String keyword() {
    return name.name().toLowerCase(Locale.ROOT);
  }

  public TypeName named(QualifiedName other) {
    return new TypeName(other, arguments, unsigned, array);
  }
}
