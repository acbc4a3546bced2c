package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.sql.TypeName;
import dev.fixturegen.db.internal.schema.ColumnType;
import dev.fixturegen.db.internal.schema.QualifiedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The types that a schema defines, and what any type's name stands for. */
public final class UserTypes {
  private final SchemaDraft schema;
  private final Directory<UserType> directory;

  UserTypes(SchemaDraft schema) {
    this.schema = schema;
    this.directory = new Directory<>(schema.namespace(), schema.dialect());
  }

  public Directory<UserType> directory() {
    return directory;
  }

  /** Renames a type in every column that has it. */
  public void rename(UserType type, QualifiedName name) {
    QualifiedName from = type.name();
    directory.rename(type, name);
    schema.tables().all().stream()
        .flatMap(table -> table.columns.stream())
        .filter(column -> column.type.name().equals(from))
        .forEach(column -> column.type = column.type.named(type.name()));
  }

  /** Spells out which user's type is meant, while the search path that tells is in force. */
  TypeName bind(TypeName type) {
    return directory.find(type.name()).map(found -> type.named(found.name())).orElse(type);
  }

  ColumnType resolve(TypeName type) {
    List<UserType> chain = chain(type);
    ColumnType element;
    if (chain.isEmpty()) {
      element = BuiltInTypes.of(type, schema.dialect());
    } else {
      UserType last = chain.get(chain.size() - 1);
      element =
          last.base == null
              ? new ColumnType(
                  ColumnType.Kind.ENUM,
                  last.name().name().toLowerCase(Locale.ROOT),
                  0,
                  -1,
                  false,
                  last.labels())
              : BuiltInTypes.of(last.base, schema.dialect());
    }
    boolean array = type.array() || chain.stream().anyMatch(t -> t.base != null && t.base.array());
    return array
        ? new ColumnType(
            ColumnType.Kind.ARRAY, element.name() + "[]", 0, -1, false, element.labels())
        : element;
  }

  /** The domains whose rules a column of this type must keep, the nearest first. */
  List<UserType> domainsOf(TypeName type) {
    return type.array() ? List.of() : chain(type);
  }

  private List<UserType> chain(TypeName type) {
    List<UserType> chain = new ArrayList<>();
    Optional<UserType> next = find(type);
    while (next.isPresent() && !chain.contains(next.get())) {
      chain.add(next.get());
      next = Optional.ofNullable(next.get().base).flatMap(this::find);
    }
    return chain;
  }

  private Optional<UserType> find(TypeName type) {
    boolean builtIn = BuiltInTypes.of(type, schema.dialect()).kind() != ColumnType.Kind.OTHER;
    return builtIn ? directory.find(type.name()) : directory.findAnywhere(type.name());
  }
}
