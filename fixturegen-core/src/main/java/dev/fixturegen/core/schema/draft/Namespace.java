package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.draft.SchemaRules.SchemaRule;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Which schema an unqualified name means. */
public final class Namespace {
  private final Dialect dialect;
  private final SchemaRules rules;
  private final Map<String, String> spellings = new HashMap<>();
  private String home;
  private boolean homeIsNamed;
  private boolean literal;
  private List<String> searchPath = List.of();

  Namespace(SchemaRules rules) {
    this.rules = rules;
    this.dialect = rules.dialect();
    this.home = dialect.defaultSchema();
  }

  /** The schemas in which names are sought from now on; none for the connection's own. */
  public void search(List<String> schemas) {
    searchPath = List.copyOf(schemas);
  }

  public List<String> searchPath() {
    return searchPath;
  }

  /** A schema's name as it was first spelled, where case does not tell schemas apart. */
  public String spelled(String schema) {
    return keepsCasesApart() || !Identifiers.ignoresCase(dialect)
        ? schema
        : spellings.computeIfAbsent(schema.toLowerCase(Locale.ROOT), key -> schema);
  }

  /** The connection's own schema. */
  String home() {
    return home;
  }

  void setHome(String schema) {
    home = schema;
  }

  /** Shows the connection's own schema under its name, as once a table is created under it. */
  void nameHome() {
    homeIsNamed = !rules.has(SchemaRule.DATABASES_ARE_SCHEMAS);
  }

  void takeNamesLiterally() {
    literal = true;
    nameHome();
  }

  /** Whether a name in another case is another object to create, as MySQL's tables are. */
  boolean keepsCasesApart() {
    return literal || rules.has(SchemaRule.CASE_KEEPS_TABLES_APART);
  }

  /** The full name of an object that is created under this one. */
  QualifiedName qualify(QualifiedName name) {
    return candidates(name).get(0);
  }

  /** The full names that a reference may mean, the likeliest first. */
  List<QualifiedName> candidates(QualifiedName name) {
    if (Identifiers.same(name.schema(), home, dialect) && !home.isEmpty()) {
      return List.of(new QualifiedName(home, name.name()));
    }
    if (!name.schema().isEmpty()) {
      return List.of(name);
    }
    List<String> path = searchPath.isEmpty() ? List.of(home) : searchPath;
    return path.stream().map(schema -> new QualifiedName(schema, name.name())).toList();
  }

  /** The name in the model, where an empty schema means the connection's own. */
  QualifiedName shown(QualifiedName name) {
    return name.schema().equals(home) && !homeIsNamed ? new QualifiedName("", name.name()) : name;
  }
}
