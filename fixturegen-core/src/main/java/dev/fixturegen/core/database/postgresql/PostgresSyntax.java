package dev.fixturegen.core.database.postgresql;

import static dev.fixturegen.core.schema.ddl.ScriptSyntax.Evidence.DECISIVE;
import static dev.fixturegen.core.schema.sql.Terminals.setOf;

import dev.fixturegen.core.database.standard.StandardSyntax;
import dev.fixturegen.rows.internal.database.postgresql.PostgresDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.ClientSyntax;
import java.util.List;
import java.util.Map;

/** Scripts for PostgreSQL. */
public final class PostgresSyntax extends StandardSyntax {
  public PostgresSyntax() {
    super(SyntaxForm.PARTITIONS_ARE_TABLES, SyntaxForm.SELECT_INTO, SyntaxForm.QUOTED_BODIES);
  }

  @Override
  public Dialect dialect() {
    return PostgresDialect.INSTANCE;
  }

  @Override
  public Evidence evidence() {
    return new Evidence(
        Map.of(
            "^\\\\[a-z]",
            DECISIVE,
            "::",
            DECISIVE,
            "\\$\\w*\\$",
            DECISIVE,
            "(?i:as\\s+enum)",
            DECISIVE),
        setOf(
            "bigserial|smallserial|timestamptz|jsonb|bytea|plpgsql|search_path|regclass|pg_catalog|inherits"
                + "|citext|gen_random_uuid|uuid_generate_v4|tsvector|deferrable|int4|int8|unlogged|concurrently"),
        Map.of("serial", 2, "nextval", 1, "text", 1));
  }

  @Override
  public ClientSyntax client() {
    return new Psql();
  }

  @Override
  public String offlineUrl(List<String> clues) {
    return "offline:postgresql?version=16.0";
  }
}
