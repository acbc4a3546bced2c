package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.core.schema.ddl.Interpreter;
import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.RoutineDraft;
import dev.fixturegen.core.schema.draft.RoutineDraft.Parameter;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey.Action;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.sql.Script;
import dev.fixturegen.rows.internal.sql.TypeName;
import dev.fixturegen.rows.internal.sql.TypeParser;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jooq.meta.AbstractDatabase;

/**
 * Fills a draft from jooq-meta and from our own queries, which close its gaps: unique indexes with
 * their expressions and predicates, foreign keys to them, and exact types and defaults.
 */
public class CatalogReader {
  protected final ServerCatalog catalog;
  private final Dialect dialect;
  protected final SchemaDraft draft;
  private final Map<String, TypeName> types = new HashMap<>();
  private final Map<String, String> tidied = new HashMap<>();

  public CatalogReader(ServerCatalog catalog) {
    this.catalog = catalog;
    this.dialect = catalog.dialect();
    this.draft = SchemaDraft.ofServer(dialect);
  }

  /** The schemas that were asked for, with the parents of their tables. */
  public final Schema read() throws SQLException {
    List<String> wanted = catalog.schemas();
    catalog.addSchemasOfParents();
    begin();
    run("types");
    JooqInventory.addTo(this);
    forEach("checks", List.of(), this::addChecks);
    forEach("columns", List.of(), this::addColumns);
    forEach("keys", List.of("key_name"), this::addKey);
    forEach("references", List.of("key_name"), this::addReference);
    draft.tables().all().forEach(table -> table.edit(settled -> {}));
    run("attachments");
    CatalogRow.grouped(catalog.rows("parameters"), "schema_name", "routine_name", "routine_id")
        .forEach(this::addRoutine);
    end();
    return draft.finish(wanted).value();
  }

  /** Comes before the first table is added. */
  protected void begin() throws SQLException {}

  /** Comes after all else. */
  protected void end() throws SQLException {}

  /** The reader of jooq-meta that lists tables, views and sequences. */
  protected AbstractDatabase inventory() {
    return new CatalogDatabase(catalog);
  }

  protected TypeName typeOf(CatalogRow row, String label) {
    return types.computeIfAbsent(
        row.optional(label).orElse(""), text -> TypeParser.parse(text, dialect));
  }

  /** What a foreign key does on a delete or an update, in the words of SQL. */
  protected String action(CatalogRow key, String event) {
    return key.text("on_" + event);
  }

  /** The model's names of a key's columns. */
  protected List<String> keyColumns(TableDraft table, List<String> columns) {
    return columns;
  }

  /**
   * The parameters to which the routine's definition gives defaults, where the catalog does not
   * say.
   */
  protected Set<String> optionalParameters(String definition) {
    return Set.of();
  }

  /** Runs the statements that a query gives. They may be about tables that this user cannot see. */
  private void run(String query) throws SQLException {
    Interpreter interpreter = Interpreter.of(draft);
    catalog.rows(query).forEach(row -> interpreter.run(Script.of(row.text("definition"), dialect)));
  }

  private void forEach(
      String query, List<String> within, BiConsumer<TableDraft, List<CatalogRow>> reader)
      throws SQLException {
    String[] labels =
        Stream.concat(Stream.of("schema_name", "table_name"), within.stream())
            .toArray(String[]::new);
    for (List<CatalogRow> rows : CatalogRow.grouped(catalog.rows(query), labels)) {
      draft
          .tables()
          .find(rows.get(0).name("table_name"))
          .ifPresent(table -> reader.accept(table, rows));
    }
  }

  protected void addColumns(TableDraft table, List<CatalogRow> rows) {
    for (CatalogRow row : rows) {
      ColumnDraft column = table.addColumn(row.text("column_name"), typeOf(row, "column_type"));
      Generation generation = Generation.valueOf(row.text("generation"));
      column.setNullable(row.flag("is_nullable"));
      column.setDefault(row.optional("expression").map(this::tidy).orElse(null), null);
      column.setGeneration(generation);
    }
  }

  private void addChecks(TableDraft table, List<CatalogRow> rows) {
    for (CatalogRow row : rows) {
      table
          .constraints()
          .add(ConstraintDraft.check(tidy(row.text("definition"))).named(row.text("check_name")));
    }
  }

  private void addKey(TableDraft table, List<CatalogRow> parts) {
    CatalogRow first = parts.get(0);
    ConstraintDraft key =
        parts.stream().allMatch(part -> part.optional("column_name").isPresent())
            ? ConstraintDraft.key(
                first.flag("is_primary") ? Kind.PRIMARY_KEY : Kind.UNIQUE_INDEX,
                keyColumns(table, texts(parts, "column_name")))
            : ConstraintDraft.keyOnExpressions(parts.stream().map(this::keyPart).toList());
    table
        .constraints()
        .add(key.named(first.text("key_name")).where(first.optional("predicate").orElse(null)));
  }

  private String keyPart(CatalogRow part) {
    return part.optional("column_name")
        .map(dialect::quote)
        .orElseGet(() -> tidy(part.text("expression")));
  }

  private void addReference(TableDraft table, List<CatalogRow> parts) {
    CatalogRow first = parts.get(0);
    QualifiedName parent =
        new QualifiedName(first.text("parent_schema"), first.text("parent_table"));
    table
        .constraints()
        .add(
            ConstraintDraft.reference(
                    texts(parts, "column_name"), parent, texts(parts, "parent_column"))
                .named(first.text("key_name"))
                .onDelete(named(action(first, "delete")))
                .onUpdate(named(action(first, "update")))
                .deferrable(first.flag("is_deferrable"))
                .enforced(!first.flag("is_disabled"))
                .endsInPeriod(first.flag("is_period")));
  }

  private void addRoutine(List<CatalogRow> rows) {
    CatalogRow first = rows.get(0);
    Set<String> optional =
        rows.stream()
            .flatMap(row -> row.optional("definition").stream())
            .findFirst()
            .map(this::optionalParameters)
            .orElse(Set.of());
    TypeName result =
        first.optional("result_type").isPresent() ? typeOf(first, "result_type") : null;
    List<Parameter> parameters = new ArrayList<>();
    for (CatalogRow row : rows) {
      Optional<String> name = row.optional("parameter_name");
      if (name.isPresent() && row.text("parameter_mode").equals("RESULT")) {
        result = typeOf(row, "parameter_type");
      } else if (name.isPresent()) {
        Routine.Mode mode = Routine.Mode.valueOf(row.text("parameter_mode"));
        parameters.add(
            new Parameter(
                name.get(), typeOf(row, "parameter_type"), mode, optional.contains(name.get())));
      }
    }
    Routine.Kind kind = Routine.Kind.valueOf(first.text("routine_kind"));
    draft
        .routines()
        .put(first.name("routine_name"), new RoutineDraft(kind, parameters, result, List.of()));
  }

  /** A large schema repeats few defaults and checks many times. */
  protected String tidy(String sql) {
    return tidied.computeIfAbsent(sql, unused -> Definitions.tidy(sql, dialect));
  }

  private static Action named(String rule) {
    return rule.equals("RESTRICT") ? Action.NO_ACTION : Action.valueOf(rule.replace(' ', '_'));
  }

  private static List<String> texts(List<CatalogRow> rows, String label) {
    return rows.stream().map(row -> row.text(label)).toList();
  }
}
