package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.Constraints;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.SequenceDraft;
import dev.fixturegen.core.schema.query.ViewQuery;
import dev.fixturegen.rows.internal.schema.Dialect;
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
import org.jooq.meta.h2.H2Database;
import org.jooq.meta.jaxb.CatalogMappingType;
import org.jooq.meta.jaxb.SchemaMappingType;
import org.jooq.meta.mariadb.MariaDBDatabase;
import org.jooq.meta.mysql.MySQLDatabase;
import org.jooq.meta.postgres.information_schema.Tables;
import org.jooq.tools.JooqLogger;

/**
 * What jooq-meta reads completely and in bulk: tables, views, primary keys, checks and sequences.
 * It is never asked for columns, which it would fetch table by table.
 */
final class JooqInventory {
  private final ServerCatalog catalog;
  private final SchemaDraft draft;

  /** For PostgreSQL our own queries give sequences, keys and checks: jooq-meta's are far slower. */
  private final boolean wantsAll;

  private JooqInventory(ServerCatalog catalog, SchemaDraft draft) {
    this.catalog = catalog;
    this.draft = draft;
    this.wantsAll = catalog.dialect() != Dialect.POSTGRESQL;
  }

  /**
   * Loads as much of jOOQ as that database's reader needs, which is slow but needs no connection.
   */
  static void load(String url) {
    JooqLogger.globalThreshold(Log.Level.FATAL);
    DSLContext sql = DSL.using(SQLDialect.DEFAULT);
    if (!url.startsWith("jdbc:postgresql:") && !url.startsWith("jdbc:sqlserver:")) {
      sql.selectFrom(Tables.TABLES).where(Tables.TABLES.TABLE_NAME.in("")).getSQL();
    }
  }

  /** Adds the tables with no columns. Their constraints settle once they have some. */
  static void addTo(SchemaDraft draft, ServerCatalog catalog) throws SQLException {
    // jOOQ would log a failure as a bug of its own, before we can explain it.
    JooqLogger.globalThreshold(Log.Level.FATAL);
    try {
      new JooqInventory(catalog, draft).read();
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
    AbstractDatabase database = open();
    for (SchemaDefinition schema : database.getSchemata()) {
      database.getTables(schema).forEach(this::addTable);
      if (wantsAll) {
        database.getSequences(schema).forEach(this::addSequence);
      }
    }
    if (wantsAll && database instanceof ResultQueryDatabase queries) {
      queries.primaryKeys(catalog.schemas()).fetch().stream()
          .collect(Collectors.groupingBy(part -> new QualifiedName(part.value2(), part.value3())))
          .forEach(this::addPrimaryKey);
    }
  }

  private AbstractDatabase open() throws SQLException {
    AbstractDatabase database =
        switch (catalog.dialect()) {
          case SQLSERVER, POSTGRESQL -> new CatalogDatabase(catalog);
          case H2 -> new H2Database();
          case MYSQL -> isMariaDb() ? new MariaDBDatabase() : new MySQLDatabase();
        };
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

    return database;
  }

  private boolean isMariaDb() throws SQLException {
    return catalog.connection().getMetaData().getDatabaseProductVersion().contains("MariaDB");
  }

  private void addTable(TableDefinition definition) {
    QualifiedName name = new QualifiedName(definition.getSchema().getName(), definition.getName());
    if (definition.isView() || definition.isMaterializedView()) {
      String query =
          Definitions.afterAs(Objects.toString(definition.getSource(), ""), draft.dialect());
      draft.tables().createView(name, query, ViewQuery.OPAQUE);
    } else if (!definition.isTemporary()) {
      Constraints constraints = draft.tables().create(name).constraints();
      for (CheckConstraintDefinition check :
          wantsAll ? definition.getCheckConstraints() : List.<CheckConstraintDefinition>of()) {
        constraints.add(
            ConstraintDraft.check(Definitions.tidy(check.getCheckClause(), draft.dialect()))
                .named(check.getName()));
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
