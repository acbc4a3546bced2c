package dev.fixturegen.core.database.sqlserver;

import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.sql.Terminals.ANY;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.HERE;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.STRING;
import static dev.fixturegen.core.schema.sql.Terminals.termExcept;
import static dev.fixturegen.core.schema.sql.Terminals.text;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.ddl.ScriptStatement;
import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.Snippet;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.core.schema.draft.UserType;
import dev.fixturegen.core.schema.sql.Parsing;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.core.schema.sql.SqlText;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.sql.TypeParser;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** SQL Server's procedures that change a schema: renames, alias types, rules and defaults. */
final class SystemProcedures {
  /** For each procedure, the names of its parameters in order. */
  private static final Map<String, List<String>> PARAMETERS =
      Map.of(
          "sp_rename", List.of("@objname", "@newname", "@objtype"),
          "sp_addtype", List.of("@typename", "@phystype", "@nulltype"),
          "sp_bindrule", List.of("@rulename", "@objname"),
          "sp_unbindrule", List.of("@objname"),
          "sp_bindefault", List.of("@defname", "@objname"),
          "sp_unbindefault", List.of("@objname"));

  private record Argument(String name, SqlToken token, String value) {}

  private final SchemaDraft schema;
  private final Map<String, String> arguments = new HashMap<>();

  private SystemProcedures(SchemaDraft schema) {
    this.schema = schema;
  }

  /** The change that the statement makes, if it calls one of them. */
  static Optional<Consumer<SchemaDraft>> calledBy(ScriptStatement statement) {
    List<SqlToken> call =
        statement.head().verb().startsWith("EXEC") ? statement.call() : statement.tokens();
    return call.stream()
            .limit(5)
            .anyMatch(token -> token.isName() && PARAMETERS.containsKey(token.lowerCase()))
        ? Optional.of(Parsing.parse(call(), call, statement.first(), "call"))
        : Optional.empty();
  }

  /** A call, from the procedure's name on. */
  private static Parser<Consumer<SchemaDraft>> call() {
    Parser<Argument> argument =
        Parsers.sequence(
            NAME.followedBy(words("=")).optional(""),
            HERE,
            STRING.or(text(termExcept(",").skipMany1())),
            Argument::new);
    return edit(
        QUALIFIED_NAME,
        argument.sepBy1(COMMA),
        (name, given, schema) ->
            new SystemProcedures(schema).run(name.name().toLowerCase(Locale.ROOT), given));
  }

  /** CREATE RULE and CREATE DEFAULT, from after those words. */
  static Parser<Consumer<SchemaDraft>> snippet() {
    return edit(
        QUALIFIED_NAME,
        words("AS").next(text(ANY.skipMany1())),
        (name, sql, schema) -> schema.snippets().put(name, new Snippet(sql)));
  }

  private void run(String procedure, List<Argument> given) {
    List<String> parameters = PARAMETERS.get(procedure);
    if (parameters == null) { // One of ours was only named among its arguments.
      return;
    }
    for (int i = 0; i < given.size(); i++) {
      Argument argument = given.get(i);
      if (argument.token().keyword().startsWith("@")) {
        schema.report(Diagnostic.warning(Position.of(argument.token()), ScriptStatement.DYNAMIC));
        return;
      }
      String name =
          argument.name().isEmpty() && i < parameters.size() ? parameters.get(i) : argument.name();
      arguments.put(name.toLowerCase(Locale.ROOT), argument.value());
    }
    switch (procedure) {
      case "sp_rename" -> rename();
      case "sp_addtype" -> addType();
      case "sp_bindrule" -> bindRule(snippetNamed("@rulename"));
      case "sp_unbindrule" -> bindRule(null);
      case "sp_bindefault" -> bindDefault(snippetNamed("@defname").sql());
      default -> bindDefault(null);
    }
  }

  private void rename() {
    List<String> path = path("@objname");
    String to = required("@newname");
    String last = path.get(path.size() - 1);
    String kind = arguments.getOrDefault("@objtype", "").toUpperCase(Locale.ROOT);
    Optional<TableDraft> owner =
        path.size() > 1 ? schema.tables().find(nameOf(path, 1)) : Optional.empty();
    if (kind.equals("COLUMN")
        || (kind.isEmpty() && owner.flatMap(t -> t.findColumn(last)).isPresent())) {
      schema.tables().get(nameOf(path, 1)).renameColumn(last, to);
    } else if (!schema.renameObject(nameOf(path, 0), new QualifiedName("", to))) {
      owner
          .map(List::of)
          .orElse(schema.tables().all())
          .forEach(t -> t.constraints().rename(last, to));
    }
  }

  private void addType() {
    UserType type =
        schema
            .types()
            .createAlias(
                nameOf(path("@typename"), 0),
                TypeParser.parse(required("@phystype"), schema.dialect()));
    type.setNotNull(arguments.getOrDefault("@nulltype", "").matches("(?i)NOT NULL|NONULL"));
  }

  private void bindRule(@Nullable Snippet rule) {
    Check check = rule == null ? null : new Check(rule.name().name(), rule.sql());
    bind(
        column -> column.setRule(check),
        type -> {
          type.checks().clear();
          if (check != null) {
            type.addCheck(check.name(), check.expression());
          }
        });
  }

  private void bindDefault(@Nullable String sql) {
    bind(column -> column.setDefault(sql, null), type -> type.setDefault(sql));
  }

  private void bind(Consumer<ColumnDraft> toColumn, Consumer<UserType> toType) {
    List<String> path = path("@objname");
    Optional<UserType> type = schema.types().directory().find(nameOf(path, 0));
    if (type.isPresent()) {
      toType.accept(type.get());
    } else {
      toColumn.accept(schema.tables().get(nameOf(path, 1)).column(path.get(path.size() - 1)));
    }
  }

  private Snippet snippetNamed(String parameter) {
    QualifiedName name = nameOf(path(parameter), 0);
    return schema
        .snippets()
        .findAnywhere(name)
        .orElseThrow(
            () ->
                new ScriptException(
                    ScriptException.Reason.UNKNOWN_TABLE,
                    null,
                    "No script creates the rule or default " + name + "."));
  }

  private String required(String parameter) {
    String value = arguments.get(parameter);
    if (value == null) {
      throw ScriptException.conflict("This call gives no " + parameter + ". Add it.");
    }
    return value;
  }

  /** The parts of a dotted name, in which a part needs brackets only if it holds a dot. */
  private List<String> path(String parameter) {
    String name = required(parameter);
    return Parsing.attempt(NAME.sepBy1(words(".")), new SqlText(name, schema.dialect()).tokens())
        .orElse(List.of(name.split("\\.", -1)));
  }

  /** The name of the object that ends so many parts before the end of the path. */
  private static QualifiedName nameOf(List<String> path, int back) {
    int index = Math.max(0, path.size() - 1 - back);
    return new QualifiedName(index == 0 ? "" : path.get(index - 1), path.get(index));
  }
}
