package dev.fixturegen.rows.internal.schema;

import dev.fixturegen.rows.internal.json.JsonObject;

/**
 * The schema as JSON: the format of the snapshot, and of what the build hands to the runtime.
 * Tables come in name order and each column or constraint has a line to itself, so a change to the
 * schema is a small change to the text.
 */
public final class SchemaJson {
  static final int FORMAT_VERSION = 1;

  private SchemaJson() {}

  /** The same text for equal schemas, with {@code \n} line ends. */
  public static String write(Schema schema) {
    return SchemaJsonWriter.write(schema);
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws IllegalArgumentException saying what is wrong with the text
   */
  public static Schema read(String json) {
    JsonObject root = JsonObject.read(json);
    int version = root.smallNumber("formatVersion");
    if (version != FORMAT_VERSION) {
      throw new IllegalArgumentException(
          "It has format version %s, and this fixturegen reads version %s"
              .formatted(version, FORMAT_VERSION));
    }
    return SchemaJsonReader.schema(root);
  }
}
