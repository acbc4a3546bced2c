package dev.fixturegen.rows.internal.schema;

import static java.util.Objects.requireNonNullElse;

import dev.fixturegen.rows.internal.json.JsonObject;

/** Builds the model from parsed JSON. A member that the writer left out takes its usual value. */
final class SchemaJsonReader {
  private SchemaJsonReader() {}

  static Schema schema(JsonObject json) {
    return new Schema(
        Dialect.named(json.text("dialect")),
        json.objects("tables", SchemaJsonReader::table),
        json.objects("sequences", SchemaJsonReader::sequence),
        json.objects("routines", SchemaJsonReader::routine),
        new MigrationRows(
            json.objects("dataStatements", SchemaJsonReader::statement),
            json.objects(
                "filledTables",
                filled ->
                    new MigrationRows.FilledTable(name(filled.object("lastName")), name(filled)))));
  }

  private static Table table(JsonObject json) {
    return new Table(
        name(json),
        json.objects("columns", SchemaJsonReader::column),
        json.has("primaryKey") ? key(json.object("primaryKey")) : null,
        json.objects("uniqueKeys", SchemaJsonReader::key),
        json.objects("foreignKeys", SchemaJsonReader::foreignKey),
        json.objects("checks", c -> new Check(c.text("name"), c.text("expression"))),
        json.textOrNull("viewQuery"));
  }

  private static Column column(JsonObject json) {
    return new Column(
        json.text("name"),
        type(json),
        json.flag("nullable"),
        constantOr(json, "generation", Column.Generation.NONE),
        json.textOrNull("expression"));
  }

  private static ColumnType type(JsonObject json) {
    return new ColumnType(
        json.constant("kind", ColumnType.Kind.class),
        json.text("type"),
        json.has("size") ? json.smallNumber("size") : 0,
        json.has("scale") ? json.smallNumber("scale") : -1,
        json.flag("unsigned"),
        json.texts("labels"),
        json.has("parts") ? table(json.object("parts")) : null);
  }

  private static UniqueKey key(JsonObject json) {
    return new UniqueKey(
        json.text("name"),
        json.texts("columns"),
        json.texts("expressions"),
        json.textOrNull("predicate"));
  }

  private static ForeignKey foreignKey(JsonObject json) {
    return new ForeignKey(
        json.text("name"),
        json.texts("columns"),
        name(json.object("parent")),
        json.texts("parentColumns"),
        constantOr(json, "onDelete", ForeignKey.Action.NO_ACTION),
        constantOr(json, "onUpdate", ForeignKey.Action.NO_ACTION),
        json.flag("deferrable"),
        !json.flag("disabled"),
        json.texts("period"));
  }

  private static Sequence sequence(JsonObject json) {
    JsonObject owner = json.has("owner") ? json.object("owner") : null;
    return new Sequence(
        name(json),
        json.number("start"),
        json.number("increment"),
        owner == null ? null : new Sequence.Owner(name(owner), owner.text("column")));
  }

  private static MigrationRows.DataStatement statement(JsonObject json) {
    return new MigrationRows.DataStatement(
        json.text("place"),
        json.text("sql"),
        name(json.object("target")),
        json.flag("guarded"),
        json.objects("shapes", SchemaJsonReader::shape));
  }

  private static MigrationRows.Shape shape(JsonObject json) {
    return new MigrationRows.Shape(
        table(json.object("table")),
        json.has("formerName") ? name(json.object("formerName")) : null,
        json.texts("formerColumns"));
  }

  private static Routine routine(JsonObject json) {
    return new Routine(
        name(json),
        json.constant("kind", Routine.Kind.class),
        json.objects("parameters", SchemaJsonReader::parameter),
        json.has("result") ? type(json.object("result")) : null);
  }

  private static Routine.Parameter parameter(JsonObject json) {
    return new Routine.Parameter(
        json.text("name"),
        type(json),
        constantOr(json, "mode", Routine.Mode.IN),
        json.flag("optional"));
  }

  private static QualifiedName name(JsonObject json) {
    return new QualifiedName(requireNonNullElse(json.textOrNull("schema"), ""), json.text("name"));
  }

  private static <E extends Enum<E>> E constantOr(JsonObject json, String key, E usual) {
    return json.has(key) ? json.constant(key, usual.getDeclaringClass()) : usual;
  }
}
