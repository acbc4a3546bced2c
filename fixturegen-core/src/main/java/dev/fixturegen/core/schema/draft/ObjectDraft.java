package dev.fixturegen.core.schema.draft;

import dev.fixturegen.rows.internal.schema.QualifiedName;

/** An object in a schema, which later statements may change or rename. */
public abstract class ObjectDraft {
  private QualifiedName name = new QualifiedName("", "");

  public QualifiedName name() {
    return name;
  }

  void setName(QualifiedName name) {
    this.name = name;
  }
}
