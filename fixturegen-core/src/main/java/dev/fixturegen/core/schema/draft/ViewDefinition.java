package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.query.ViewQuery;
import java.util.HashSet;
import java.util.Set;

/** The query behind a view, and the tables that it was found to read. */
final class ViewDefinition {
  String text;
  final ViewQuery query;
  final Set<TableDraft> sources = new HashSet<>();

  /** Whether it names a table whose columns were unknown when its own were worked out. */
  boolean incomplete;

  ViewDefinition(String text, ViewQuery query) {
    this.text = text;
    this.query = query;
  }
}
