package dev.fixturegen.rows.internal.schema;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lays out the JSON with a line for each column and constraint. */
final class SchemaJsonWriter {
  /** Of a table or routine, which stands in a list in the schema's object. */
  private static final String ITEM_MARGIN = "    ";

  private SchemaJsonWriter() {}

  static String write(Schema schema) {
    return Members.inBlock("")
            .number("formatVersion", SchemaJson.FORMAT_VERSION)
            .text("dialect", schema.dialect().name())
            .lines("tables", schema.tables(), SchemaJsonWriter::table)
            .lines("sequences", schema.sequences(), SchemaJsonWriter::sequence)
            .lines("routines", schema.routines(), SchemaJsonWriter::routine)
            .lines("dataStatements", schema.rows().statements(), SchemaJsonWriter::statement)
            .lines(
                "filledTables",
                schema.rows().filled(),
                filled ->
                    Members.inLine()
                        .name(filled.table())
                        .json("lastName", name(filled.lastName()))
                        .end())
            .end()
        + "\n";
  }

  private static String table(Table table) {
    UniqueKey primaryKey = table.primaryKey();
    return Members.inBlock(ITEM_MARGIN)
        .name(table.name())
        .lines("columns", table.columns(), SchemaJsonWriter::column)
        .json("primaryKey", primaryKey == null ? null : key(primaryKey))
        .lines("uniqueKeys", table.uniqueKeys(), SchemaJsonWriter::key)
        .lines("foreignKeys", table.foreignKeys(), SchemaJsonWriter::foreignKey)
        .lines("checks", table.checks(), SchemaJsonWriter::check)
        .text("viewQuery", table.viewQuery())
        .end();
  }

  private static String column(Column column) {
    return Members.inLine()
        .text("name", column.name())
        .type(column.type())
        .flag("nullable", column.nullable())
        .constantUnless("generation", column.generation(), Column.Generation.NONE)
        .text("expression", column.expression())
        .end();
  }

  private static String oneLine(String json) {
    return json.replaceAll(",\n *", ", ").replaceAll("\n *", "");
  }

  private static String key(UniqueKey key) {
    return Members.inLine()
        .text("name", key.name())
        .texts("columns", key.columns())
        .texts("expressions", key.expressions())
        .text("predicate", key.predicate())
        .end();
  }

  private static String foreignKey(ForeignKey key) {
    return Members.inLine()
        .text("name", key.name())
        .texts("columns", key.columns())
        .json("parent", Members.inLine().name(key.parent()).end())
        .texts("parentColumns", key.parentColumns())
        .constantUnless("onDelete", key.onDelete(), ForeignKey.Action.NO_ACTION)
        .constantUnless("onUpdate", key.onUpdate(), ForeignKey.Action.NO_ACTION)
        .flag("deferrable", key.deferrable())
        .flag("disabled", !key.enforced())
        .texts("period", key.period())
        .end();
  }

  private static String check(Check check) {
    return Members.inLine().text("name", check.name()).text("expression", check.expression()).end();
  }

  private static String sequence(Sequence sequence) {
    Sequence.Owner owner = sequence.owner();
    return Members.inLine()
        .name(sequence.name())
        .number("start", sequence.start())
        .number("increment", sequence.increment())
        .json(
            "owner",
            owner == null
                ? null
                : Members.inLine().name(owner.table()).text("column", owner.column()).end())
        .end();
  }

  private static String statement(MigrationRows.DataStatement statement) {
    return Members.inBlock(ITEM_MARGIN)
        .text("place", statement.place())
        .text("sql", statement.sql())
        .json("target", name(statement.target()))
        .flag("guarded", statement.guarded())
        .lines("shapes", statement.shapes(), SchemaJsonWriter::shape)
        .end();
  }

  private static String shape(MigrationRows.Shape shape) {
    QualifiedName former = shape.formerName();
    return Members.inLine()
        .json("table", oneLine(table(shape.table())))
        .json("formerName", former == null ? null : name(former))
        .texts("formerColumns", shape.formerColumns())
        .end();
  }

  private static String name(QualifiedName name) {
    return Members.inLine().name(name).end();
  }

  private static String routine(Routine routine) {
    ColumnType result = routine.result();
    return Members.inBlock(ITEM_MARGIN)
        .name(routine.name())
        .constant("kind", routine.kind())
        .lines("parameters", routine.parameters(), SchemaJsonWriter::parameter)
        .json("result", result == null ? null : Members.inLine().type(result).end())
        .end();
  }

  private static String parameter(Routine.Parameter parameter) {
    return Members.inLine()
        .text("name", parameter.name())
        .type(parameter.type())
        .constantUnless("mode", parameter.mode(), Routine.Mode.IN)
        .flag("optional", parameter.optional())
        .end();
  }

  /** An object's members in the order given, without those that are null, false or empty. */
  private static final class Members {
    private static final String STEP = "  ";

    private final StringBuilder text = new StringBuilder("{");
    private final String lead;
    private final String separator;
    private final String closer;

    private Members(String lead, String separator, String closer) {
      this.lead = lead;
      this.separator = separator;
      this.closer = closer;
    }

    static Members inLine() {
      return new Members("", ", ", "}");
    }

    /** Each member has a line to itself. */
    static Members inBlock(String margin) {
      String lead = "\n" + margin + STEP;
      return new Members(lead, "," + lead, "\n" + margin + "}");
    }

    Members json(String key, @Nullable String json) {
      if (json != null) {
        start(key).append(json);
      }
      return this;
    }

    Members text(String key, @Nullable String value) {
      return value == null ? this : json(key, Json.quote(value));
    }

    Members number(String key, long number) {
      return json(key, Long.toString(number));
    }

    Members flag(String key, boolean set) {
      return set ? json(key, "true") : this;
    }

    Members constant(String key, Enum<?> constant) {
      return json(key, '"' + constant.name().toLowerCase(Locale.ROOT) + '"');
    }

    <E extends Enum<E>> Members constantUnless(String key, E constant, E usual) {
      return constant == usual ? this : constant(key, constant);
    }

    Members name(QualifiedName name) {
      return text("schema", name.schema().isEmpty() ? null : name.schema())
          .text("name", name.name());
    }

    Members type(ColumnType type) {
      Table parts = type.parts();
      return text("type", type.name())
          .constant("kind", type.kind())
          .json("size", type.size() == 0 ? null : Integer.toString(type.size()))
          .json("scale", type.scale() == -1 ? null : Integer.toString(type.scale()))
          .flag("unsigned", type.unsigned())
          .texts("labels", type.labels())
          .json("parts", parts == null ? null : oneLine(table(parts)));
    }

    Members texts(String key, List<String> texts) {
      return texts.isEmpty()
          ? this
          : json(key, texts.stream().map(Json::quote).collect(joining(", ", "[", "]")));
    }

    <T> Members lines(String key, List<T> items, Function<T, String> writer) {
      for (int i = 0; i < items.size(); i++) {
        (i == 0 ? start(key).append('[') : text.append(','))
            .append(lead)
            .append(STEP)
            .append(writer.apply(items.get(i)));
      }
      if (!items.isEmpty()) {
        text.append(lead).append(']');
      }
      return this;
    }

    String end() {
      return text.append(closer).toString();
    }

    private StringBuilder start(String key) {
      return text.append(text.length() == 1 ? lead : separator)
          .append('"')
          .append(key)
          .append("\": ");
    }
  }
}
