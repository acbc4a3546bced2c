package dev.fixturegen.core.schema.draft;

/** A SQL Server rule or default object, which takes effect once it is bound. */
public final class Snippet extends ObjectDraft {
  private final String sql;

  public Snippet(String sql) {
    this.sql = sql;
  }

  public String sql() {
    return sql;
  }
}
