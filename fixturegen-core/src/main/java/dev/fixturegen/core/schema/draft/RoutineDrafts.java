package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.draft.SchemaRules.SchemaRule;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The routines of a draft. */
public final class RoutineDrafts {
  private final SchemaDraft schema;
  private final Directory<RoutineDraft> directory;

  RoutineDrafts(SchemaDraft schema) {
    this.schema = schema;
    this.directory = new Directory<>(schema.namespace(), schema.dialect());
  }

  public Directory<RoutineDraft> directory() {
    return directory;
  }

  /** Creates or replaces a routine. */
  public void put(QualifiedName name, RoutineDraft routine) {
    matching(schema.namespace().qualify(name), routine.kind(), Optional.of(routine.parameters()))
        .forEach(directory::remove);
    directory.add(name, routine);
  }

  /** The routines that a name, and parameters if given, pick out. */
  public List<RoutineDraft> matching(
      QualifiedName name, Routine.Kind kind, Optional<List<RoutineDraft.Parameter>> parameters) {
    boolean overloads = schema.has(SchemaRule.OVERLOADED_ROUTINES);
    return directory.find(name).stream()
        .flatMap(
            found -> directory.namesakes(name).stream().filter(r -> r.name().equals(found.name())))
        .filter(routine -> routine.kind() == kind)
        .filter(
            r ->
                !overloads
                    || parameters.isEmpty()
                    || inputs(parameters.get()).equals(inputs(r.parameters())))
        .toList();
  }

  /** In an order that depends neither on the script's nor on the server's. */
  List<Routine> finish(Predicate<ObjectDraft> wanted) {
    return directory.all().stream()
        .filter(wanted)
        .map(routine -> routine.finish(schema.namespace().shown(routine.name()), this::resolve))
        .sorted(Comparator.comparing(Routine::kind).thenComparing(r -> r.parameters().toString()))
        .toList();
  }

  private List<ColumnType> inputs(List<RoutineDraft.Parameter> parameters) {
    return parameters.stream()
        .filter(parameter -> parameter.mode() != Routine.Mode.OUT)
        .map(parameter -> resolve(parameter.type()))
        .toList();
  }

  private ColumnType resolve(TypeName type) {
    if (!schema.has(SchemaRule.UNSIZED_PARAMETERS) || !schema.types().domainsOf(type).isEmpty()) {
      return schema.types().resolve(type);
    }
    ColumnType plain =
        schema.types().resolve(new TypeName(type.name(), List.of(), false, type.array()));
    boolean sizedByDefault =
        plain.kind() == ColumnType.Kind.CHAR || plain.kind() == ColumnType.Kind.BITS;
    return sizedByDefault ? ColumnType.of(plain.kind(), plain.name()) : plain;
  }
}
