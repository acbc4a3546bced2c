package dev.fixturegen.core.schema.draft;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The objects of one kind, found by name as their database would find them. */
public final class Directory<T extends ObjectDraft> {
  private final Map<String, List<T>> byLowerCaseName = new LinkedHashMap<>();

  private final Namespace namespace;
  private final Dialect dialect;

  Directory(Namespace namespace, Dialect dialect) {
    this.namespace = namespace;
    this.dialect = dialect;
  }

  public Optional<T> find(QualifiedName name) {
    if (!byLowerCaseName.containsKey(lowerCase(name.name()))) {
      return Optional.empty();
    }
    for (QualifiedName full : namespace.candidates(name)) {
      Optional<T> found = findFull(full);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Finds an object that must exist. Scripts often mix {@code app.item} with {@code item}, because
   * they run with {@code app} as the connection's schema, which the text does not tell.
   */
  public Optional<T> findAnywhere(QualifiedName name) {
    return find(name)
        .or(
            () -> {
              List<T> matches =
                  namesakes(name).stream()
                      .filter(
                          o ->
                              name.schema().isEmpty() || o.name().schema().equals(namespace.home()))
                      .toList();
              return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
            });
  }

  /** The object that stands in the way of creating one under this name. */
  public Optional<T> occupant(QualifiedName name) {
    QualifiedName full = namespace.qualify(name);
    return findFull(full)
        .filter(found -> !namespace.keepsCasesApart() || found.name().equals(full));
  }

  /** Adds the object, in place of any other of its name. */
  public <S extends T> S put(QualifiedName name, S object) {
    occupant(name).ifPresent(this::remove);
    return add(name, object);
  }

  /** Adds the object beside any others of its name. */
  <S extends T> S add(QualifiedName name, S object) {
    QualifiedName full = namespace.qualify(name);
    object.setName(new QualifiedName(namespace.spelled(full.schema()), full.name()));
    byLowerCaseName.computeIfAbsent(lowerCase(full.name()), key -> new ArrayList<>()).add(object);
    return object;
  }

  public void remove(T object) {
    byLowerCaseName.getOrDefault(lowerCase(object.name().name()), new ArrayList<>()).remove(object);
  }

  /** Gives the object another name; in its own schema, unless the name has one. */
  public void rename(T object, QualifiedName name) {
    remove(object);
    add(
        name.schema().isEmpty() ? new QualifiedName(object.name().schema(), name.name()) : name,
        object);
  }

  boolean isEmpty() {
    return byLowerCaseName.isEmpty();
  }

  public List<T> all() {
    return byLowerCaseName.values().stream().flatMap(List::stream).toList();
  }

  public List<T> inSchema(String schema) {
    return all().stream()
        .filter(o -> Identifiers.same(o.name().schema(), schema, dialect))
        .toList();
  }

  /** The objects of this name in every schema. */
  List<T> namesakes(QualifiedName name) {
    List<T> found =
        new ArrayList<>(byLowerCaseName.getOrDefault(lowerCase(name.name()), List.of()));
    found.removeIf(object -> !Identifiers.same(object.name().name(), name.name(), dialect));
    return found;
  }

  private Optional<T> findFull(QualifiedName full) {
    List<T> inSchema = namesakes(full);
    inSchema.removeIf(object -> !Identifiers.same(object.name().schema(), full.schema(), dialect));
    return Identifiers.find(inSchema, object -> object.name().name(), full.name(), dialect);
  }

  private static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
