package dev.fixturegen.db.internal.schema;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** Lays out the JSON itself, because org.json keeps no order among an object's members. */
final class SchemaJsonWriter {
  private SchemaJsonWriter() {}

  static String write(Schema schema) {
    return new Members()
            .number("formatVersion", SchemaJson.FORMAT_VERSION)
            .constant("dialect", schema.dialect())
            .lines("tables", schema.tables(), SchemaJsonWriter::table)
            .lines("sequences", schema.sequences(), SchemaJsonWriter::sequence)
            .lines("routines", schema.routines(), SchemaJsonWriter::routine)
            .block()
        + "\n";
  }

  private static String table(Table table) {
    UniqueKey primaryKey = table.primaryKey();
    return new Members()
        .name(table.name())
        .lines("columns", table.columns(), SchemaJsonWriter::column)
        .json("primaryKey", primaryKey == null ? null : key(primaryKey))
        .lines("uniqueKeys", table.uniqueKeys(), SchemaJsonWriter::key)
        .lines("foreignKeys", table.foreignKeys(), SchemaJsonWriter::foreignKey)
        .lines("checks", table.checks(), SchemaJsonWriter::check)
        .text("viewQuery", table.viewQuery())
        .block();
  }

  private static String column(Column column) {
    return new Members()
        .text("name", column.name())
        .type(column.type())
        .flag("nullable", column.nullable())
        .constantUnless("generation", column.generation(), Column.Generation.NONE)
        .text("expression", column.expression())
        .line();
  }

  private static String oneLine(String json) {
    return json.replaceAll(",\n *", ", ").replaceAll("\n *", "");
  }

  private static String key(UniqueKey key) {
    return new Members()
        .text("name", key.name())
        .texts("columns", key.columns())
        .texts("expressions", key.expressions())
        .text("predicate", key.predicate())
        .line();
  }

  private static String foreignKey(ForeignKey key) {
    return new Members()
        .text("name", key.name())
        .texts("columns", key.columns())
        .json("parent", new Members().name(key.parent()).line())
        .texts("parentColumns", key.parentColumns())
        .constantUnless("onDelete", key.onDelete(), ForeignKey.Action.NO_ACTION)
        .constantUnless("onUpdate", key.onUpdate(), ForeignKey.Action.NO_ACTION)
        .flag("deferrable", key.deferrable())
        .line();
  }

  private static String check(Check check) {
    return new Members().text("name", check.name()).text("expression", check.expression()).line();
  }

  private static String sequence(Sequence sequence) {
    return new Members()
        .name(sequence.name())
        .number("start", sequence.start())
        .number("increment", sequence.increment())
        .line();
  }

  private static String routine(Routine routine) {
    ColumnType result = routine.result();
    return new Members()
        .name(routine.name())
        .constant("kind", routine.kind())
        .lines("parameters", routine.parameters(), SchemaJsonWriter::parameter)
        .json("result", result == null ? null : new Members().type(result).line())
        .block();
  }

  private static String parameter(Routine.Parameter parameter) {
    return new Members()
        .text("name", parameter.name())
        .type(parameter.type())
        .constantUnless("mode", parameter.mode(), Routine.Mode.IN)
        .flag("optional", parameter.optional())
        .line();
  }

  /** An object's members in the order given, without those that are null, false or empty. */
  private static final class Members {
    private final List<String> members = new ArrayList<>();

    Members json(String key, @Nullable String json) {
      if (json != null) {
        members.add('"' + key + "\": " + json);
      }
      return this;
    }

    Members text(String key, @Nullable String text) {
      return text == null ? this : json(key, JSONObject.quote(text));
    }

    Members number(String key, long number) {
      return json(key, Long.toString(number));
    }

    Members flag(String key, boolean set) {
      return set ? json(key, "true") : this;
    }

    Members constant(String key, Enum<?> constant) {
      return text(key, constant.name().toLowerCase(Locale.ROOT));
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
          : json(key, texts.stream().map(JSONObject::quote).collect(joining(", ", "[", "]")));
    }

    <T> Members lines(String key, List<T> items, Function<T, String> writer) {
      return items.isEmpty()
          ? this
          : json(key, '[' + indented(items.stream().map(writer).toList()) + ']');
    }

    String line() {
      return '{' + String.join(", ", members) + '}';
    }

    String block() {
      return '{' + indented(members) + '}';
    }

    private static String indented(List<String> items) {
      return ('\n' + String.join(",\n", items)).replace("\n", "\n  ") + '\n';
    }
  }
}
