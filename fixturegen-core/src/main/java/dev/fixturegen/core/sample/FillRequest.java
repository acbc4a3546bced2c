package dev.fixturegen.core.sample;

import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.Settings;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that one run of the fill goal depends on.
 *
 * @param isHandWritten whether the project has a class of this full name, whose tables are not ours
 * @param sample null to generate the rows
 * @param rows how many to add to each table
 * @param dryRun whether to log the rows and write nothing
 */
public record FillRequest(
    Path wikiDirectory,
    SchemaRequest schema,
    Predicate<String> isHandWritten,
    Settings settings,
    @Nullable JdbcLogin sample,
    int rows,
    boolean dryRun) {}
