package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.draft.SchemaRules.SchemaRule;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A schema that statements, or a server's catalog, fill step by step. */
public final class SchemaDraft {
  private final Dialect dialect;
  private final SchemaRules rules;
  private final Namespace namespace;
  private final Tables tables;
  private final UserTypes types;
  private final RoutineDrafts routines;
  private final Directory<SequenceDraft> sequences;
  private final Directory<Snippet> snippets;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final RowHistory rows = new RowHistory(this);
  private boolean guarded;

  public SchemaDraft(Dialect dialect) {
    this.dialect = dialect;
    this.rules = DatabasePart.of(SchemaRules.class, dialect);
    this.namespace = new Namespace(rules);
    this.sequences = new Directory<>(namespace, dialect);
    this.snippets = new Directory<>(namespace, dialect);
    this.tables = new Tables(this);
    this.types = new UserTypes(this);
    this.routines = new RoutineDrafts(this);
  }

  /** A draft for a server's catalog, whose names are exact and may differ by case alone. */
  public static SchemaDraft ofServer(Dialect dialect) {
    SchemaDraft draft = new SchemaDraft(dialect);
    draft.namespace.takeNamesLiterally();
    return draft;
  }

  public Dialect dialect() {
    return dialect;
  }

  public SchemaRules rules() {
    return rules;
  }

  boolean has(SchemaRule rule) {
    return rules.has(rule);
  }

  public Namespace namespace() {
    return namespace;
  }

  public Tables tables() {
    return tables;
  }

  public UserTypes types() {
    return types;
  }

  public RoutineDrafts routines() {
    return routines;
  }

  public Directory<SequenceDraft> sequences() {
    return sequences;
  }

  public Directory<Snippet> snippets() {
    return snippets;
  }

  public RowHistory rows() {
    return rows;
  }

  public void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  /** Says whether the statements from now on run only under a condition. */
  public void setGuarded(boolean guarded) {
    this.guarded = guarded;
  }

  boolean isGuarded() {
    return guarded;
  }

  /** Warns of something that a condition would explain, unless there is one. */
  public void doubt(SqlToken place, String message) {
    if (!guarded) {
      report(Diagnostic.warning(Position.of(place), message));
    }
  }

  /** Renames or moves whatever has this name, and tells whether anything does. */
  public boolean renameObject(QualifiedName from, QualifiedName to) {
    return ifFound(tables.find(from), table -> tables.rename(table, to))
        || ifFound(sequences.find(from), sequence -> renameSequence(sequence, to))
        || ifFound(types.directory().find(from), type -> types.rename(type, to))
        || ifFound(routines.directory().find(from), r -> routines.directory().rename(r, to));
  }

  /**
   * USE. The first database to get tables stands for the connection's own, since each environment
   * gives it another name.
   */
  public void use(String database) {
    if (tables.all().isEmpty()) {
      namespace.setHome(database);
    }
    namespace.search(List.of(database));
  }

  public void dropSchema(String schema) {
    tables.directory().inSchema(schema).forEach(table -> tables.drop(table, true));
    Stream.of(sequences, types.directory(), routines.directory()).forEach(d -> clear(d, schema));
  }

  public void renameSchema(String from, String to) {
    types
        .directory()
        .inSchema(from)
        .forEach(t -> types.rename(t, new QualifiedName(to, t.name().name())));
    Stream.of(tables.directory(), sequences, routines.directory()).forEach(d -> move(d, from, to));
  }

  /** Renames a sequence in the defaults that draw from it too. */
  public void renameSequence(SequenceDraft sequence, QualifiedName name) {
    Pattern use =
        Pattern.compile(
            "nextval\\('([^']*\\.)?\"?" + Pattern.quote(sequence.name().name()) + "\"?'[^()]*\\)");
    sequences.rename(sequence, name);
    String renamed = Matcher.quoteReplacement(sequence.nextValue(this));
    for (TableDraft table : tables.all()) {
      for (ColumnDraft column : table.columns) {
        column.expression =
            column.expression == null ? null : use.matcher(column.expression).replaceAll(renamed);
      }
    }
  }

  /**
   * The finished model.
   *
   * @param schemas those to keep, or none for all; the parents of their tables stay too
   */
  public Outcome<Schema> finish(List<String> schemas) {
    return new Outcome<>(new SchemaFinisher(this, schemas).finish(), diagnostics);
  }

  private static <T extends ObjectDraft> void clear(Directory<T> directory, String schema) {
    directory.inSchema(schema).forEach(directory::remove);
  }

  private static <T extends ObjectDraft> void move(Directory<T> directory, String from, String to) {
    directory
        .inSchema(from)
        .forEach(o -> directory.rename(o, new QualifiedName(to, o.name().name())));
  }

  private static <T> boolean ifFound(Optional<T> object, Consumer<T> action) {
    object.ifPresent(action);
    return object.isPresent();
  }
}
