package dev.fixturegen.core.schema.query;

import dev.fixturegen.rows.internal.sql.TypeName;

/** A column that a table or query offers. */
public record OfferedColumn(String name, TypeName type) {}
