package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.core.schema.ddl.Interpreter;
import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.RoutineDraft;
import dev.fixturegen.core.schema.draft.RoutineDraft.Parameter;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.schema.Check;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Fills a draft from jooq-meta and from our own queries, which close its gaps: unique indexes with
 * their expressions and predicates, foreign keys to them, and exact types and defaults.
 */
final class CatalogReader {
  private final ServerCatalog catalog;
  private final Dialect dialect;
  private final SchemaDraft draft;
  private final Map<String, TypeName> types = new HashMap<>();
  private final Map<String, String> tidied = new HashMap<>();

  /** Those of the tables whose referential actions the catalog hides. */
  private final Map<QualifiedName, String> definitions = new HashMap<>();

  private CatalogReader(ServerCatalog catalog) {
    this.catalog = catalog;
    this.dialect = catalog.dialect();
    this.draft = SchemaDraft.ofServer(dialect);
  }

  static Schema read(ServerCatalog catalog) throws SQLException {
    List<String> wanted = catalog.schemas();
    catalog.addSchemasOfParents();
    return new CatalogReader(catalog).fill().finish(wanted).value();
  }

  private SchemaDraft fill() throws SQLException {
    if (dialect == Dialect.MYSQL) {
      draft.use(Objects.toString(catalog.connection().getCatalog(), ""));
    }
    run("types");
    requireDefinitions();
    JooqInventory.addTo(draft, catalog);
    if (dialect == Dialect.POSTGRESQL) {
      forEach("checks", List.of(), this::addChecks);
    }
    forEach("columns", List.of(), this::addColumns);
    forEach("keys", List.of("key_name"), this::addKey);
    for (CatalogRow key : catalog.rows("references")) {
      if (key.optional("on_delete").isEmpty() && !definitions.containsKey(key.name("table_name"))) {
        definitions.put(key.name("table_name"), catalog.createTable(key.name("table_name")));
      }
    }
    forEach("references", List.of("key_name"), this::addReference);
    draft.tables().all().forEach(table -> table.edit(settled -> {}));
    run("attachments");
    GraphCatalog.addConnections(draft, catalog);
    CatalogRow.grouped(catalog.rows("parameters"), "schema_name", "routine_name", "routine_id")
        .forEach(this::addRoutine);
    return draft;
  }

  /** SQL Server shows a user without the right a column that seems to have no default. */
  private void requireDefinitions() throws SQLException {
    for (CatalogRow row : catalog.rows("columns")) {
      if (row.flag("has_expression")
          && !GraphCatalog.isInternal(row.text("column_name"))
          && row.optional("expression").or(() -> row.optional("bound_default")).isEmpty()) {
        throw Definitions.hidden(row.name("table_name") + "." + row.text("column_name"));
      }
    }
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

  private void addColumns(TableDraft table, List<CatalogRow> rows) {
    for (CatalogRow row :
        dialect == Dialect.SQLSERVER ? GraphCatalog.addPseudoColumns(table, rows) : rows) {
      ColumnDraft column = table.addColumn(row.text("column_name"), typeOf(row, "column_type"));
      Optional<String> expression =
          row.optional("expression")
              .map(this::tidy)
              .or(
                  () ->
                      row.optional("bound_default").map(sql -> Definitions.afterAs(sql, dialect)));
      Generation generation = Generation.valueOf(row.text("generation"));
      column.setNullable(row.flag("is_nullable"));
      column.setDefault(expression.orElse(null), null);
      column.setGeneration(generation);
      if (row.flag("is_column_set")) {
        column.mirrorSparseColumns();
      }
      row.optional("bound_rule")
          .ifPresent(
              sql ->
                  column.setRule(
                      new Check(row.text("rule_name"), Definitions.afterAs(sql, dialect))));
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
                dialect == Dialect.SQLSERVER
                    ? GraphCatalog.keyColumns(table, texts(parts, "column_name"))
                    : texts(parts, "column_name"))
            : ConstraintDraft.keyOnExpressions(parts.stream().map(this::keyPart).toList());
    table
        .constraints()
        .add(key.named(first.text("key_name")).where(first.optional("predicate").orElse(null)));
  }

  private String keyPart(CatalogRow part) {
    return part.optional("column_name")
        .map(dialect::quote)
        .orElseGet(() -> Definitions.tidy(part.text("expression"), dialect));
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
                .onDelete(action(first, "delete"))
                .onUpdate(action(first, "update"))
                .deferrable(first.flag("is_deferrable")));
  }

  private void addRoutine(List<CatalogRow> rows) {
    CatalogRow first = rows.get(0);
    Set<String> optional =
        rows.stream()
            .flatMap(row -> row.optional("definition").stream())
            .findFirst()
            .map(Definitions::optionalParameters)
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
  private String tidy(String sql) {
    return tidied.computeIfAbsent(sql, unused -> Definitions.tidy(sql, dialect));
  }

  private TypeName typeOf(CatalogRow row, String label) {
    if (dialect == Dialect.SQLSERVER) {
      return row.optional("type_name").isPresent()
          ? Definitions.sqlServerType(row)
          : TypeName.UNKNOWN;
    }
    return types.computeIfAbsent(
        row.optional(label).orElse(""), text -> TypeParser.parse(text, dialect));
  }

  private Action action(CatalogRow key, String event) {
    String rule =
        key.optional("on_" + event)
            .orElseGet(
                () ->
                    Definitions.action(
                        definitions.getOrDefault(key.name("table_name"), ""),
                        key.text("key_name"),
                        event));
    return rule.equals("RESTRICT") ? Action.NO_ACTION : Action.valueOf(rule.replace(' ', '_'));
  }

  private static List<String> texts(List<CatalogRow> rows, String label) {
    return rows.stream().map(row -> row.text(label)).toList();
  }
}
