package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a draft into the model, settling all that later statements could still have changed. */
final class SchemaFinisher {
  private final SchemaDraft draft;
  private final Namespace namespace;
  private final List<String> schemas;

  SchemaFinisher(SchemaDraft draft, List<String> schemas) {
    this.draft = draft;
    this.namespace = draft.namespace();
    this.schemas = schemas;
  }

  Schema finish() {
    namespace.search(List.of());
    draft.setGuarded(false);
    List<TableDraft> all = draft.tables().all();
    draft.tables().completeViews();
    draft.rules().complete(all);
    all.stream().filter(t -> t.bound == null).forEach(t -> Partitions.spellOut(t, List.of()));
    if (all.stream().anyMatch(this::needsItsSchemaNamed)) {
      namespace.nameHome();
    }
    Set<TableDraft> kept = withParents(all.stream().filter(this::isWanted).toList());
    Map<SequenceDraft, Sequence.Owner> owners = owners(kept);
    return new Schema(
        draft.dialect(),
        kept.stream().map(table -> new TableFinisher(table).finish()).toList(),
        draft.sequences().all().stream()
            .map(s -> s.finish(namespace.shown(s.name()), owners.get(s)))
            .toList(),
        draft.routines().finish(this::isWanted),
        draft.rows().finish(kept));
  }

  /** The columns that own a sequence and have no default. */
  private Map<SequenceDraft, Sequence.Owner> owners(Set<TableDraft> tables) {
    Map<SequenceDraft, Sequence.Owner> owners = new HashMap<>();
    for (TableDraft table : tables) {
      for (ColumnDraft column : table.columns) {
        if (column.expression == null && column.generation == Column.Generation.NONE) {
          column.ownedSequences.forEach(
              sequence ->
                  owners.put(
                      sequence, new Sequence.Owner(namespace.shown(table.name()), column.name)));
        }
      }
    }
    return owners;
  }

  /** A page can tell two tables of one name apart only by their schemas. */
  private boolean needsItsSchemaNamed(TableDraft table) {
    return table.name().schema().equals(namespace.home())
        && draft.tables().directory().namesakes(table.name()).size() > 1;
  }

  private boolean isWanted(ObjectDraft object) {
    String schema = namespace.shown(object.name()).schema();
    return schemas.isEmpty()
        || schema.isEmpty()
        || schemas.stream().anyMatch(schema::equalsIgnoreCase);
  }

  private Set<TableDraft> withParents(List<TableDraft> wanted) {
    Set<TableDraft> kept = new LinkedHashSet<>();
    Deque<TableDraft> open = new ArrayDeque<>(wanted);
    while (!open.isEmpty()) {
      TableDraft table = open.pop();
      if (kept.add(table)) {
        table.constraints().all().forEach(c -> resolve(table, c).ifPresent(open::add));
      }
    }
    return kept;
  }

  /** Finds a foreign key's parent. A key that has none is reported and removed. */
  private Optional<TableDraft> resolve(TableDraft child, ConstraintDraft key) {
    ConstraintDraft.Target target = key.target;
    if (target == null) {
      return Optional.empty();
    }
    try {
      TableDraft parent = target.table != null ? target.table : findParent(child, target.name);
      target.table = parent;
      target.columns = parentColumns(parent, target.columns, key.columns.size());
      return Optional.of(parent);
    } catch (ScriptException e) {
      child.constraints().remove(key);
      if (key.place != null && !target.dropped && !draft.tables().isLeftOut(target.name)) {
        draft.report(Diagnostic.error(Position.of(key.place), e.getMessage()));
      }
      return Optional.empty();
    }
  }

  private TableDraft findParent(TableDraft child, QualifiedName name) {
    QualifiedName beside = new QualifiedName(child.name().schema(), name.name());
    boolean elsewhere = name.schema().isEmpty() && !beside.schema().equals(namespace.home());
    return (elsewhere ? draft.tables().find(beside) : Optional.<TableDraft>empty())
        .orElseGet(() -> draft.tables().get(name));
  }

  private static List<String> parentColumns(TableDraft parent, List<String> written, int count) {
    String name = parent.name().name();
    List<String> columns =
        written.isEmpty()
            ? parent.constraints().primaryKey().map(key -> key.columns).orElse(List.of())
            : written.stream().map(column -> parent.column(column).name).toList();
    if (columns.isEmpty()) {
      throw ScriptException.conflict(name + " has no primary key to refer to. Name its columns.");
    }
    if (columns.size() != count) {
      throw ScriptException.conflict(
          "This foreign key has %s columns and refers to %s of %s. Make them match."
              .formatted(count, columns.size(), name));
    }
    return columns;
  }
}
