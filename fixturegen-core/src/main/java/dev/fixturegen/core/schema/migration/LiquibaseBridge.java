package dev.fixturegen.core.schema.migration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLClassLoader;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import liquibase.Contexts;
import liquibase.LabelExpression;
import liquibase.Scope;
import liquibase.change.Change;
import liquibase.change.DbmsTargetedChange;
import liquibase.change.core.ExecuteShellCommandChange;
import liquibase.change.core.LoadDataChange;
import liquibase.change.custom.CustomChangeWrapper;
import liquibase.change.custom.CustomSqlChange;
import liquibase.changelog.ChangeLogParameters;
import liquibase.changelog.ChangeSet;
import liquibase.changelog.DatabaseChangeLog;
import liquibase.changelog.filter.ChangeSetFilter;
import liquibase.changelog.filter.ContextChangeSetFilter;
import liquibase.changelog.filter.DbmsChangeSetFilter;
import liquibase.changelog.filter.IgnoreChangeSetFilter;
import liquibase.changelog.filter.LabelChangeSetFilter;
import liquibase.database.Database;
import liquibase.database.DatabaseFactory;
import liquibase.database.DatabaseList;
import liquibase.database.OfflineConnection;
import liquibase.exception.PreconditionErrorException;
import liquibase.exception.PreconditionFailedException;
import liquibase.parser.ChangeLogParserFactory;
import liquibase.precondition.Precondition;
import liquibase.precondition.PreconditionLogic;
import liquibase.precondition.core.DBMSPrecondition;
import liquibase.resource.ClassLoaderResourceAccessor;
import liquibase.resource.ResourceAccessor;
import liquibase.sql.Sql;
import liquibase.sql.visitor.SqlVisitor;
import liquibase.sqlgenerator.SqlGeneratorFactory;
import liquibase.statement.SqlStatement;

/**
 * Has Liquibase write a changelog's SQL with no database. It is loaded beside the project's own
 * Liquibase, so it speaks in classes of the JDK alone.
 *
 * <p>It takes the settings {@code changelog}, {@code resources}, {@code url}, {@code history},
 * {@code contexts} and {@code labels}, and the changelog's parameters. Each item of its answer has
 * a change set's {@code file} and {@code id}, whether it is {@code guarded}, and a statement as
 * {@code sql} or else a {@code problem}.
 */
public final class LiquibaseBridge
    implements BiFunction<Map<String, String>, Map<String, String>, List<Map<String, String>>> {
  @Override
  public List<Map<String, String>> apply(
      Map<String, String> settings, Map<String, String> parameters) {
    List<Path> resources =
        Stream.of(Objects.requireNonNull(settings.get("resources")).split(File.pathSeparator, -1))
            .map(Path::of)
            .toList();
    try (URLClassLoader loader = ProjectLoader.loader(resources)) {
      ResourceAccessor files = new ClassLoaderResourceAccessor(loader);
      // No command runs, which is what would report its use. This says so to any other part too.
      Map<String, Object> scope =
          Map.of(Scope.Attr.resourceAccessor.name(), files, "liquibase.analytics.enabled", false);
      return Scope.child(
          scope,
          () -> {
            Database database =
                DatabaseFactory.getInstance()
                    .findCorrectDatabaseImplementation(
                        new OfflineConnection(
                            settings.get("url")
                                + "&changeLogFile="
                                + URLEncoder.encode(settings.get("history"), UTF_8)
                                    .replace("+", "%20"),
                            files));
            return Scope.child(
                Map.<String, Object>of(Scope.Attr.database.name(), database),
                () -> statements(settings, parameters, database, files));
          });
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Map<String, String>> statements(
      Map<String, String> settings,
      Map<String, String> values,
      Database database,
      ResourceAccessor files)
      throws Exception {
    Contexts contexts = new Contexts(settings.get("contexts"));
    LabelExpression labels = new LabelExpression(settings.get("labels"));
    ChangeLogParameters parameters = new ChangeLogParameters(database);
    parameters.setContexts(contexts);
    parameters.setLabels(labels);
    values.forEach(parameters::set);
    String path = settings.get("changelog");
    DatabaseChangeLog changelog =
        ChangeLogParserFactory.getInstance().getParser(path, files).parse(path, parameters, files);
    List<ChangeSetFilter> filters =
        List.of(
            new ContextChangeSetFilter(contexts),
            new LabelChangeSetFilter(labels),
            new DbmsChangeSetFilter(database),
            new IgnoreChangeSetFilter());
    List<Map<String, String>> items = new ArrayList<>();
    Set<String> applied = new HashSet<>();
    for (ChangeSet set : changelog.getChangeSets()) {
      if (filters.stream().allMatch(filter -> filter.accepts(set).isAccepted())
          && suitsDatabase(set, database)
          && applied.add(set.toString())) {
        set.getChanges().forEach(change -> add(set, change, database, items));
      }
    }
    return items;
  }

  private static void add(
      ChangeSet set, Change change, Database database, List<Map<String, String>> items) {
    if (change instanceof DbmsTargetedChange targeted
        && !DatabaseList.definitionMatches(targeted.getDbms(), database, true)) {
      return;
    } else if (change instanceof ExecuteShellCommandChange
        || (change instanceof CustomChangeWrapper custom
            && !(custom.getCustomChange() instanceof CustomSqlChange))) {
      items.add(item(set, "problem", "it runs a program or code, and gives no SQL"));
      return;
    } else if (change instanceof LoadDataChange data) {
      data.setUsePreparedStatements(false);
    }
    try {
      for (SqlStatement statement : change.generateStatements(database)) {
        for (Sql sql :
            Objects.requireNonNullElse(
                SqlGeneratorFactory.getInstance().generateSql(statement, database), new Sql[0])) {
          String text = sql.toSql();
          for (SqlVisitor visitor : set.getSqlVisitors()) {
            text = visitor.modifySql(text, database);
          }
          items.add(item(set, "sql", text));
        }
      }
    } catch (RuntimeException e) {
      items.add(
          item(
              set,
              "problem",
              change.getSerializedObjectName()
                  + " failed with no database: "
                  + ProjectLoader.rootCause(e)));
    }
  }

  /** Only a precondition on the kind of database can be judged with none. */
  private static boolean suitsDatabase(ChangeSet set, Database database) {
    List<Precondition> conditions =
        set.getPreconditions() == null
            ? List.of()
            : set.getPreconditions().getNestedPreconditions();
    for (Precondition condition :
        conditions.stream().filter(LiquibaseBridge::asksOnlyTheKind).toList()) {
      try {
        condition.check(database, set.getChangeLog(), set, null);
      } catch (PreconditionFailedException | PreconditionErrorException e) {
        return false;
      }
    }
    return true;
  }

  private static boolean asksOnlyTheKind(Precondition condition) {
    return condition instanceof DBMSPrecondition
        || (condition instanceof PreconditionLogic logic
            && logic.getNestedPreconditions().stream().allMatch(LiquibaseBridge::asksOnlyTheKind));
  }

  private static Map<String, String> item(ChangeSet set, String kind, String text) {
    boolean guarded =
        (set.getPreconditions() != null
                && !set.getPreconditions().getNestedPreconditions().isEmpty())
            || Boolean.FALSE.equals(set.getFailOnError());
    return Map.of(
        "file",
        set.getChangeLog().getPhysicalFilePath(),
        "id",
        set.getId(),
        "guarded",
        String.valueOf(guarded),
        kind,
        text);
  }
}
