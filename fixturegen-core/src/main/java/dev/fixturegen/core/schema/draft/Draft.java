package dev.fixturegen.core.schema.draft;

import dev.fixturegen.db.internal.schema.QualifiedName;

/** An object in a schema, which later statements may change or rename. */
public abstract class Draft {
  private QualifiedName name = new QualifiedName("", "");

  public QualifiedName name() {
    return name;
  }

  void setName(QualifiedName name) {
    this.name = name;
  }
}
