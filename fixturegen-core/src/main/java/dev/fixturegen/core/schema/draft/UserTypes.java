package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.draft.SchemaRules.SchemaRule;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that a schema defines, and what any type's name stands for. */
public final class UserTypes {
  /** Built-in types that pass as text, and that come before a table of the same name. */
  private static final Set<String> NO_ROW_TYPES =
      Set.of(
          "point",
          "line",
          "lseg",
          "box",
          "path",
          "polygon",
          "circle",
          "interval",
          "inet",
          "cidr",
          "oid");

  private final IdentityHashMap<TypeName, ColumnType> builtIn = new IdentityHashMap<>();
  private final SchemaDraft schema;
  private final Directory<UserType> directory;

  /** The types being resolved. A script may put one inside itself, though no server would. */
  private final Set<Object> open = new HashSet<>();

  UserTypes(SchemaDraft schema) {
    this.schema = schema;
    this.directory = new Directory<>(schema.namespace(), schema.dialect());
  }

  public Directory<UserType> directory() {
    return directory;
  }

  /** Creates a domain or an alias type, in place of any other of its name. */
  public UserType createAlias(QualifiedName name, TypeName base) {
    return directory.put(name, new UserType(base, schema.rules()));
  }

  public void createEnumeration(QualifiedName name, List<String> labels) {
    directory.put(name, new UserType(null, schema.rules())).labels().addAll(labels);
  }

  /** Creates a composite type, and gives the table that takes its attributes. */
  public TableDraft createComposite(QualifiedName name) {
    TableDraft attributes = new TableDraft(schema);
    UserType type = directory.put(name, new UserType(null, schema.rules()));
    type.attributes = attributes;
    attributes.setName(type.name());
    return attributes;
  }

  /** The attributes of the composite type, which a statement must have created. */
  public TableDraft composite(QualifiedName name) {
    return directory
        .findAnywhere(name)
        .flatMap(UserType::attributes)
        .orElseThrow(
            () ->
                new ScriptException(
                    ScriptException.Reason.UNKNOWN_TABLE,
                    null,
                    "No script creates the composite type %s. If it comes from elsewhere, add its script to <schemaScripts>."
                        .formatted(name)));
  }

  /** Renames a type in every column that has it. */
  public void rename(UserType type, QualifiedName name) {
    QualifiedName from = type.name();
    directory.rename(type, name);
    followRename(from, type.name());
  }

  void followRename(QualifiedName from, QualifiedName to) {
    Stream.concat(
            schema.tables().all().stream(),
            directory.all().stream().flatMap(t -> t.attributes().stream()))
        .flatMap(table -> table.columns.stream())
        .filter(column -> column.type.name().equals(from))
        .forEach(column -> column.type = column.type.named(to));
  }

  /** Spells out which user's type is meant, while the search path that tells is in force. */
  TypeName bind(TypeName type) {
    return directory
        .find(type.name())
        .map(ObjectDraft::name)
        .or(() -> tableOf(type).map(ObjectDraft::name))
        .map(type::named)
        .orElse(type);
  }

  ColumnType resolve(TypeName type) {
    List<UserType> chain = chain(type);
    if (chain.isEmpty() && !type.array()) {
      return plain(type);
    }
    Optional<TypeName> array =
        Stream.concat(Stream.of(type), chain.stream().flatMap(link -> Stream.ofNullable(link.base)))
            .filter(TypeName::array)
            .findFirst();
    ColumnType element = chain.isEmpty() ? plain(type) : defined(chain.get(chain.size() - 1));
    if (array.isEmpty()) {
      return element;
    }
    TypeName single =
        new TypeName(array.get().name(), array.get().arguments(), array.get().unsigned(), false);
    Table parts =
        parts(new QualifiedName("", "array"), single, List.of(new ColumnDraft("element", single)));
    return new ColumnType(
        ColumnType.Kind.ARRAY, element.name() + "[]", 0, -1, false, element.labels(), parts);
  }

  /** The domains whose rules a column of this type must keep, the nearest first. */
  List<UserType> domainsOf(TypeName type) {
    return type.array() ? List.of() : chain(type);
  }

  private ColumnType defined(UserType type) {
    if (type.base != null) {
      return plain(type.base);
    }
    String name = type.name().name().toLowerCase(Locale.ROOT);
    return type.attributes != null
        ? rowOf(type.name(), type.attributes)
        : new ColumnType(ColumnType.Kind.ENUM, name, 0, -1, false, type.labels());
  }

  /** A built-in type or, in PostgreSQL, the one that comes with each table. */
  private ColumnType plain(TypeName type) {
    return tableOf(type)
        .map(table -> rowOf(table.name(), table))
        .orElseGet(() -> builtIn.computeIfAbsent(type, same -> schema.rules().builtIn(type)));
  }

  private Optional<TableDraft> tableOf(TypeName type) {
    boolean mayBeRow =
        schema.has(SchemaRule.TABLES_ARE_TYPES)
            && schema.rules().builtIn(type).kind() == ColumnType.Kind.OTHER
            && !(type.name().schema().isEmpty() && NO_ROW_TYPES.contains(type.keyword()));
    return mayBeRow ? schema.tables().find(type.name()) : Optional.empty();
  }

  /** A table's type has its columns, but none of its constraints or defaults. */
  private ColumnType rowOf(QualifiedName name, TableDraft source) {
    String lowerCase = name.name().toLowerCase(Locale.ROOT);
    return new ColumnType(
        ColumnType.Kind.OTHER,
        lowerCase,
        0,
        -1,
        false,
        List.of(),
        parts(name, source, source.columns));
  }

  /** The columns by their names and types alone, unless their owner is already being resolved. */
  private @Nullable Table parts(QualifiedName name, Object owner, List<ColumnDraft> columns) {
    if (!open.add(owner)) {
      return null;
    }
    TableDraft bare = new TableDraft(schema);
    bare.setName(name);
    columns.forEach(column -> bare.columns.add(new ColumnDraft(column.name, column.type)));
    Table parts = new TableFinisher(bare).finish();
    open.remove(owner);
    return parts;
  }

  private List<UserType> chain(TypeName type) {
    List<UserType> chain = new ArrayList<>();
    Optional<UserType> next = directory.isEmpty() ? Optional.empty() : find(type);
    while (next.isPresent() && !chain.contains(next.get())) {
      chain.add(next.get());
      next = Optional.ofNullable(next.get().base).flatMap(this::find);
    }
    return chain;
  }

  private Optional<UserType> find(TypeName type) {
    boolean builtIn = schema.rules().builtIn(type).kind() != ColumnType.Kind.OTHER;
    return builtIn ? directory.find(type.name()) : directory.findAnywhere(type.name());
  }
}
