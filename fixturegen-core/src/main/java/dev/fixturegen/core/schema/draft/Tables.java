package dev.fixturegen.core.schema.draft;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.schema.draft.SchemaRules.SchemaRule;
import dev.fixturegen.core.schema.query.OfferedColumn;
import dev.fixturegen.core.schema.query.QueryScope;
import dev.fixturegen.core.schema.query.ViewQuery;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.core.schema.sql.SqlText;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables and views of a draft, and what a change to one means for the others. */
public final class Tables {
  private final SchemaDraft schema;
  private final Dialect dialect;
  private final Directory<TableDraft> directory;

  /** Temporary and unreadable tables are not in the model, but to mention one is no mistake. */
  private final Set<String> leftOut = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  Tables(SchemaDraft schema) {
    this.schema = schema;
    this.dialect = schema.dialect();
    this.directory = new Directory<>(schema.namespace(), dialect);
  }

  public Optional<TableDraft> find(QualifiedName name) {
    return directory.find(name);
  }

  /** The table or view, which a statement must have created. */
  public TableDraft get(QualifiedName name) {
    return directory.findAnywhere(name).orElseThrow(() -> unknown(name));
  }

  /** The table that a statement on rows means, unless that is a view or none of the schema's. */
  public Optional<TableDraft> findStored(QualifiedName name) {
    return isLeftOut(name)
        ? Optional.empty()
        : directory.findAnywhere(name).filter(table -> !table.isView());
  }

  public List<TableDraft> all() {
    return directory.all();
  }

  public boolean exists(QualifiedName name) {
    return directory.occupant(name).isPresent();
  }

  public TableDraft create(QualifiedName name) {
    if (directory.occupant(name).isPresent()) {
      throw ScriptException.conflict(
          name + " is created a second time. Drop it first, or leave one of the scripts out.");
    }
    leftOut.remove(name.name());
    if (Identifiers.same(name.schema(), schema.namespace().home(), dialect)) {
      schema.namespace().nameHome();
    }
    return directory.put(name, new TableDraft(schema));
  }

  public void leaveOut(QualifiedName name) {
    leftOut.add(name.name());
  }

  public boolean isLeftOut(QualifiedName name) {
    return name.name().startsWith("#")
        || (leftOut.contains(name.name()) && (name.schema().isEmpty() || find(name).isEmpty()));
  }

  /** Creates or replaces a view. Its columns are fixed now, as a server would fix them. */
  public TableDraft createView(QualifiedName name, String text, ViewQuery query) {
    TableDraft view = directory.occupant(name).orElseGet(() -> create(name));
    view.view = new ViewDefinition(text, query);
    inferColumns(view);
    return view;
  }

  /** Drops the table or view if it is there. */
  public void drop(QualifiedName name, boolean cascade) {
    if (!name.schema().isEmpty() || !leftOut.remove(name.name())) {
      find(name).ifPresent(table -> drop(table, cascade));
    }
  }

  public void drop(TableDraft table, boolean cascade) {
    directory.remove(table);
    schema.rows().forget(table);
    table.columns.forEach(column -> column.ownedSequences.forEach(schema.sequences()::remove));
    for (TableDraft other : all()) {
      other.release(table);
      releaseReferences(other, table);
      if (cascade && other.view != null && other.view.sources.contains(table)) {
        drop(other, true);
      }
    }
    List.copyOf(table.children).forEach(child -> drop(child, cascade));
  }

  public void rename(TableDraft table, QualifiedName name) {
    String from = table.name().name();
    QualifiedName before = table.name();
    directory.rename(table, name);
    if (schema.has(SchemaRule.TABLES_ARE_TYPES)) {
      schema.types().followRename(before, table.name());
    }
    schema.rules().afterRename(table, from);
    editViewsOf(table, text -> text.rename(from, name.name()));
  }

  Directory<TableDraft> directory() {
    return directory;
  }

  /** A scope over these tables, which tells the view, if any, what its query reads. */
  QueryScope scope(@Nullable ViewDefinition view) {
    return new QueryScope(
        dialect,
        name -> {
          Optional<TableDraft> source =
              directory.findAnywhere(name).filter(t -> !t.columns.isEmpty());
          if (view != null) {
            source.ifPresent(view.sources::add);
            view.incomplete |= source.isEmpty();
          }
          return source.map(TableDraft::fields);
        },
        schema.types()::resolve);
  }

  /** Works out the views that came before their tables, as in a folder with a file for each. */
  void completeViews() {
    List<TableDraft> before = List.of();
    for (List<TableDraft> open = incompleteViews();
        !open.equals(before);
        open = incompleteViews()) {
      open.forEach(this::inferColumns);
      before = open;
    }
  }

  void followColumnRename(TableDraft table, String from, String to) {
    for (TableDraft child : all()) {
      for (ConstraintDraft constraint : child.constraints().all()) {
        if (constraint.target != null && constraint.refersTo(table)) {
          constraint.target.columns =
              ConstraintDraft.renamed(constraint.target.columns, from, to, dialect);
        }
      }
    }
  }

  void dropReferencesTo(TableDraft table, String column) {
    for (TableDraft child : all()) {
      child.constraints().all().stream()
          .filter(c -> c.refersTo(table) && requireNonNull(c.target).columns.contains(column))
          .forEach(child.constraints()::remove);
    }
  }

  ScriptException unknown(QualifiedName name) {
    List<String> known = all().stream().map(table -> table.name().name()).toList();
    return new ScriptException(
        ScriptException.Reason.UNKNOWN_TABLE,
        null,
        "No script creates the table %s.%s If it comes from elsewhere, add its script to <schemaScripts>."
            .formatted(name, Names.suggestion(name.name(), known)));
  }

  private void editViewsOf(TableDraft table, Function<SqlText, String> edit) {
    for (TableDraft other : all()) {
      if (schema.has(SchemaRule.VIEWS_FOLLOW_RENAMES)
          && other.view != null
          && other.view.sources.contains(table)) {
        other.view.text = edit.apply(new SqlText(other.view.text, dialect));
      }
    }
  }

  private void releaseReferences(TableDraft child, TableDraft dropped) {
    for (ConstraintDraft constraint : child.constraints().all()) {
      if (constraint.target == null || !constraint.refersTo(dropped)) {
        continue;
      }
      if (schema.has(SchemaRule.REFERENCES_OUTLIVE_PARENTS)) {
        constraint.target.name = dropped.name();
        constraint.target.table = null;
        constraint.target.dropped = true;
      } else {
        child.constraints().remove(constraint);
      }
    }
  }

  private List<TableDraft> incompleteViews() {
    return all().stream().filter(table -> table.view != null && table.view.incomplete).toList();
  }

  private void inferColumns(TableDraft view) {
    ViewDefinition definition = requireNonNull(view.view);
    definition.incomplete = false;
    List<OfferedColumn> fields = definition.query.fieldsIn(scope(definition)).orElse(List.of());
    view.columns.clear();
    fields.forEach(field -> view.columns.add(new ColumnDraft(field.name(), field.type())));
  }
}
