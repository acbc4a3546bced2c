package dev.fixturegen.core.schema.query;

import static dev.fixturegen.core.schema.sql.Terminals.CLOSE;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.EXPRESSION;
import static dev.fixturegen.core.schema.sql.Terminals.GROUP;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.NAME_LIST;
import static dev.fixturegen.core.schema.sql.Terminals.NUMBER;
import static dev.fixturegen.core.schema.sql.Terminals.OPEN;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.STRING;
import static dev.fixturegen.core.schema.sql.Terminals.TERM;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.nameExcept;
import static dev.fixturegen.core.schema.sql.Terminals.onlyWith;
import static dev.fixturegen.core.schema.sql.Terminals.termExcept;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.schema.query.QueryScope.Relation;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** Reads the select list and the FROM clause of a query, and passes over its other clauses. */
final class QueryGrammar {
  private static final String SET_OPERATORS = "UNION|INTERSECT|EXCEPT|MINUS";
  private static final String CLAUSES =
      "WHERE|GROUP|HAVING|ORDER|LIMIT|OFFSET|FETCH|WINDOW|QUALIFY|OPTION|" + SET_OPERATORS;
  private static final String JOINS = "JOIN|STRAIGHT_JOIN|APPLY";
  private static final String AFTER_TABLE =
      "ON|USING|INNER|LEFT|RIGHT|FULL|CROSS|OUTER|NATURAL|WITH|FOR|PIVOT|UNPIVOT|USE|FORCE|IGNORE";

  private static final Parser.Reference<ViewQuery> NESTED = Parser.newReference();
  private static final Parser<ViewQuery> SUBQUERY = bracketed(NESTED.lazy());
  private static final Parser<List<String>> COLUMN_NAMES = NAME_LIST.optional(List.of());

  static final Parser<ViewQuery> QUERY = query();

  /** A query under a name: a table in a FROM clause, or a common table expression. */
  private record Source(String alias, ViewQuery query) {}

  private QueryGrammar() {}

  private static Parser<ViewQuery> query() {
    Parser<Source> common =
        Parsers.sequence(
            NAME,
            COLUMN_NAMES,
            words("AS NOT? MATERIALIZED?").next(SUBQUERY.or(GROUP.retn(ViewQuery.OPAQUE))),
            (name, columns, query) -> new Source(name, query.named(columns)));
    Parser<Source> namespaces =
        all(words("XMLNAMESPACES"), GROUP).retn(new Source("", ViewQuery.OPAQUE));
    Parser<ViewQuery> term =
        Parsers.or(select(), SUBQUERY, words("TABLE").next(QUALIFIED_NAME).map(QueryGrammar::table))
            .followedBy(termExcept(SET_OPERATORS).skipMany());
    Parser<ViewQuery> query =
        Parsers.sequence(
            words("WITH RECURSIVE?").next(namespaces.or(common).sepBy1(COMMA)).optional(List.of()),
            term.sepBy1(words(SET_OPERATORS + " ALL|DISTINCT?")).followedBy(TERM.skipMany()),
            QueryGrammar::compose);
    NESTED.set(query);
    return query;
  }

  private static Parser<ViewQuery> select() {
    Parser<?> quantifier =
        Parsers.or(
            all(words("DISTINCT ON"), GROUP),
            words("DISTINCT|DISTINCTROW|ALL|STRAIGHT_JOIN|SQL_NO_CACHE|SQL_CALC_FOUND_ROWS"),
            all(words("TOP"), NUMBER.<Object>cast().or(GROUP), words("PERCENT? WITH? TIES?")));
    Parser<?> end = Parsers.or(words("FROM|WITH|" + CLAUSES).peek(), CLOSE.peek(), Parsers.EOF);
    return Parsers.sequence(
        all(words("SELECT"), quantifier.skipMany()).next(item().sepBy1(COMMA)),
        all(maybe(words("INTO"), termExcept("FROM").skipMany()), end),
        words("FROM").next(sources()).optional(List.of()),
        (items, ignored, sources) -> scope -> fields(items, sources, scope));
  }

  private static Parser<ViewQuery> item() {
    Parser<ViewQuery> star =
        NAME.followedBy(words("."))
            .atomic()
            .many()
            .followedBy(words("*"))
            .map(parts -> ViewQuery.star(parts.isEmpty() ? "" : parts.get(parts.size() - 1)));
    Parser<String> alias =
        Parsers.or(
            words("AS").next(NAME.or(STRING)), nameExcept("FROM|INTO|WITH|" + CLAUSES), STRING);
    Parser<String> leadingAlias =
        onlyWith(Trait.ALIAS_BY_ASSIGNMENT, NAME.or(STRING).followedBy(words("="))).atomic();
    return star.or(
        Parsers.sequence(
            leadingAlias.asOptional(),
            EXPRESSION.withSource(),
            alias.asOptional(),
            (leading, read, trailing) ->
                scope ->
                    Optional.of(
                        List.of(
                            new OfferedColumn(
                                leading
                                    .or(() -> trailing)
                                    .or(
                                        () ->
                                            ExpressionTypes.label(read.getValue(), scope.dialect()))
                                    .orElse(read.getSource().strip()),
                                ExpressionTypes.of(read.getValue(), scope))))));
  }

  private static Parser<List<Source>> sources() {
    Parser.Reference<List<Source>> joined = Parser.newReference();
    Parser<Source> named =
        Parsers.or(
            SUBQUERY.map(query -> new Source("", query)),
            QUALIFIED_NAME
                .followedBy(maybe(words("( NOLOCK )")))
                .notFollowedBy(OPEN)
                .map(name -> new Source(name.name(), table(name))),
            all(QUALIFIED_NAME, GROUP).retn(new Source("", ViewQuery.OPAQUE)));
    Parser<List<Source>> one =
        Parsers.or(
            aliased(named),
            bracketed(words("VALUES|SELECT").not().next(joined.lazy())),
            aliased(GROUP.retn(new Source("", ViewQuery.OPAQUE))));
    Parser<List<Source>> source =
        Parsers.sequence(
            words("LATERAL|ONLY?").next(one),
            words("PIVOT|UNPIVOT").peek().succeeds(),
            termExcept(",|" + JOINS + "|" + CLAUSES).skipMany(),
            (sources, pivoted, conditions) ->
                pivoted ? List.of(new Source("", ViewQuery.OPAQUE)) : sources);
    joined.set(
        source.sepBy1(words(",|" + JOINS)).map(all -> all.stream().flatMap(List::stream).toList()));
    return joined.lazy();
  }

  private static Parser<List<Source>> aliased(Parser<Source> source) {
    return Parsers.sequence(
        source,
        words("AS?").next(nameExcept(AFTER_TABLE + "|" + JOINS + "|" + CLAUSES)).asOptional(),
        words("( NOLOCK )").retn(List.<String>of()).or(COLUMN_NAMES),
        (plain, alias, columns) ->
            List.of(new Source(alias.orElse(plain.alias()), plain.query().named(columns))));
  }

  private static ViewQuery table(QualifiedName name) {
    return scope -> scope.table(name);
  }

  private static ViewQuery compose(List<Source> commonTables, List<ViewQuery> terms) {
    return outer -> {
      QueryScope scope = outer;
      for (Source table : commonTables) {
        scope = scope.withTable(table.alias(), table.query().fieldsIn(scope));
      }
      return terms.stream().reduce(ViewQuery::combinedWith).orElseThrow().fieldsIn(scope);
    };
  }

  private static Optional<List<OfferedColumn>> fields(
      List<ViewQuery> items, List<Source> sources, QueryScope outer) {
    QueryScope scope =
        outer.selectingFrom(
            sources.stream().map(s -> new Relation(s.alias(), s.query().fieldsIn(outer))).toList());
    List<OfferedColumn> fields = new ArrayList<>();
    for (ViewQuery item : items) {
      Optional<List<OfferedColumn>> more = item.fieldsIn(scope);
      if (more.isEmpty()) {
        return Optional.empty();
      }
      fields.addAll(more.get());
    }
    return Optional.of(fields);
  }
}
