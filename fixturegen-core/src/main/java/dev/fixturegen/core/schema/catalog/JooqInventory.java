package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.Constraints;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.SequenceDraft;
import dev.fixturegen.core.schema.query.ViewQuery;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Log;
import org.jooq.Record6;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.jooq.meta.AbstractDatabase;
import org.jooq.meta.CheckConstraintDefinition;
import org.jooq.meta.ResultQueryDatabase;
import org.jooq.meta.SchemaDefinition;
import org.jooq.meta.SequenceDefinition;
import org.jooq.meta.TableDefinition;
import org.jooq.meta.jaxb.CatalogMappingType;
import org.jooq.meta.jaxb.SchemaMappingType;
import org.jooq.tools.JooqLogger;

/**
 * What jooq-meta reads completely and in bulk: tables, views, primary keys, checks and sequences.
 * It is never asked for columns, which it would fetch table by table.
 */
public final class JooqInventory {
  private final CatalogReader reader;
  private final ServerCatalog catalog;
  private final SchemaDraft draft;

  private final AbstractDatabase database;

  private JooqInventory(CatalogReader reader) {
    this.reader = reader;
    this.catalog = reader.catalog;
    this.draft = reader.draft;
    this.database = reader.inventory();
  }

  /**
   * Loads jOOQ, which is slow but needs no connection.
   *
   * @param withQueries whether the reader is one of jooq-meta's own, which need more of it
   */
  public static void load(boolean withQueries) {
    JooqLogger.globalThreshold(Log.Level.FATAL);
    DSLContext sql = DSL.using(SQLDialect.DEFAULT);
    if (withQueries) {
      sql.selectFrom(DSL.table("t")).where(DSL.field("c").in("")).getSQL();
    }
  }

  /** Adds the tables with no columns. Their constraints settle once they have some. */
  static void addTo(CatalogReader reader)
      throws
          SQLException { // jOOQ would log a failure as a bug of its own, before we can explain it.
    JooqLogger.globalThreshold(Log.Level.FATAL);
    try {
      new JooqInventory(reader).read();
    } catch (RuntimeException e) {
      Throwable cause = e;
      while (cause != null && !(cause instanceof SQLException)) {
        cause = cause.getCause();
      }
      if (cause instanceof SQLException failure) {
        throw failure;
      }
      throw e;
    }
  }

  private void read() throws SQLException {
    configure();
    for (SchemaDefinition schema : database.getSchemata()) {
      database.getTables(schema).forEach(this::addTable);
      database.getSequences(schema).forEach(this::addSequence);
    }
    boolean hasKeys = catalog.rows("keys").stream().anyMatch(key -> key.flag("is_primary"));
    var keys =
        !hasKeys && database instanceof ResultQueryDatabase queries
            ? queries.primaryKeys(catalog.schemas())
            : null;
    if (keys != null) {
      keys.fetch().stream()
          .collect(Collectors.groupingBy(part -> new QualifiedName(part.value2(), part.value3())))
          .forEach(this::addPrimaryKey);
    }
  }

  private void configure() {
    List<SchemaMappingType> schemas =
        catalog.schemas().stream()
            .map(name -> new SchemaMappingType().withInputSchema(name))
            .toList();
    database.setConnection(catalog.connection());
    database.setConfiguredCatalogs(
        List.of(new CatalogMappingType().withInputCatalog("").withSchemata(schemas)));
    database.setConfiguredSchemata(schemas);
    database.setIncludes(new String[] {"(?s).*"});
    database.setTableValuedFunctions(false);
    database.setIncludePrimaryKeys(false);
    database.setIncludeUniqueKeys(false);
    database.setIncludeForeignKeys(false);
  }

  private void addTable(TableDefinition definition) {
    QualifiedName name = new QualifiedName(definition.getSchema().getName(), definition.getName());
    if (definition.isView() || definition.isMaterializedView()) {
      String query =
          Definitions.afterAs(Objects.toString(definition.getSource(), ""), draft.dialect());
      draft.tables().createView(name, query, ViewQuery.OPAQUE);
    } else if (!definition.isTemporary()) {
      Constraints constraints = draft.tables().create(name).constraints();
      for (CheckConstraintDefinition check : definition.getCheckConstraints()) {
        constraints.add(
            ConstraintDraft.check(reader.tidy(check.getCheckClause())).named(check.getName()));
      }
    }
  }

  private void addSequence(SequenceDefinition definition) {
    SequenceDraft sequence = new SequenceDraft();
    Optional.ofNullable(definition.getStartWith())
        .map(Number::longValue)
        .ifPresent(sequence::setStart);
    Optional.ofNullable(definition.getIncrementBy())
        .map(Number::longValue)
        .ifPresent(sequence::setIncrement);
    draft
        .sequences()
        .put(new QualifiedName(definition.getSchema().getName(), definition.getName()), sequence);
  }

  private void addPrimaryKey(
      QualifiedName table, List<Record6<String, String, String, String, String, Integer>> parts) {
    List<String> columns = parts.stream().map(Record6::value5).toList();
    ConstraintDraft key = ConstraintDraft.key(ConstraintDraft.Kind.PRIMARY_KEY, columns);
    draft
        .tables()
        .find(table)
        .ifPresent(found -> found.constraints().add(key.named(parts.get(0).value4())));
  }
}
