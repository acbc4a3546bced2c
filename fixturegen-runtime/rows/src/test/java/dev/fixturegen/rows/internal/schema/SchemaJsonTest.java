package dev.fixturegen.rows.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.ForeignKey.Action;
import dev.fixturegen.rows.testing.Dialects;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SchemaJsonTest {
  @Test
  void givesEachColumnAndConstraintOneLine() {
    assertThat(SchemaJson.write(schemaNaming("x")))
        .isEqualTo(
            """
            {
              "formatVersion": 1,
              "dialect": "mysql",
              "tables": [
                {
                  "schema": "s",
                  "name": "x",
                  "columns": [
                    {"name": "id", "type": "int", "kind": "integer", "size": 32, "scale": 0, "unsigned": true, "generation": "identity"},
                    {"name": "x", "type": "enum", "kind": "enum", "labels": ["x"], "nullable": true, "expression": "x"}
                  ],
                  "primaryKey": {"name": "pk", "columns": ["id"]},
                  "uniqueKeys": [
                    {"name": "uq", "columns": ["x"], "expressions": ["x"], "predicate": "x"}
                  ],
                  "foreignKeys": [
                    {"name": "fk", "columns": ["id"], "parent": {"schema": "s", "name": "x"}, "parentColumns": ["id"], "onDelete": "cascade", "deferrable": true}
                  ],
                  "checks": [
                    {"name": "ck", "expression": "x"}
                  ],
                  "viewQuery": "x"
                }
              ],
              "sequences": [
                {"name": "seq", "start": 9223372036854775807, "increment": -1}
              ],
              "routines": [
                {
                  "schema": "s",
                  "name": "x",
                  "kind": "function",
                  "parameters": [
                    {"name": "p", "type": "enum", "kind": "enum", "labels": ["x"], "mode": "out", "optional": true}
                  ],
                  "result": {"type": "enum", "kind": "enum", "labels": ["x"]}
                }
              ]
            }
            """);
  }

  @Property(tries = 200, seed = "1")
  void readsBackWhateverTextItWrote(@ForAll String text) {
    Schema schema = schemaNaming(text);
    assertThat(SchemaJson.read(SchemaJson.write(schema))).isEqualTo(schema);
  }

  @Test
  void refusesAnotherFormatVersion() {
    assertThatThrownBy(() -> SchemaJson.read("{\"formatVersion\": 2}"))
        .hasMessage("It has format version 2, and this fixturegen reads version 1");
  }

  private static Schema schemaNaming(String text) {
    var name = new QualifiedName("s", text);
    var unsigned = new ColumnType(Kind.INTEGER, "int", 32, 0, true, List.of());
    var choice = new ColumnType(Kind.ENUM, "enum", 0, -1, false, List.of(text));
    var id = List.of("id");
    var table =
        new Table(
            name,
            List.of(
                new Column("id", unsigned, false, Generation.IDENTITY, null),
                new Column(text, choice, true, Generation.NONE, text)),
            new UniqueKey("pk", id),
            List.of(new UniqueKey("uq", List.of(text), List.of(text), text)),
            List.of(new ForeignKey("fk", id, name, id, Action.CASCADE, Action.NO_ACTION, true)),
            List.of(new Check("ck", text)),
            text);
    var parameter = new Routine.Parameter("p", choice, Routine.Mode.OUT, true);
    return new Schema(
        Dialects.MYSQL,
        List.of(table),
        List.of(new Sequence(new QualifiedName("", "seq"), Long.MAX_VALUE, -1)),
        List.of(new Routine(name, Routine.Kind.FUNCTION, List.of(parameter), choice)));
  }
}
