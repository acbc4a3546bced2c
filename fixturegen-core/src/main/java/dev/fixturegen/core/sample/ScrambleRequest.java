package dev.fixturegen.core.sample;

import dev.fixturegen.core.schema.catalog.JdbcLogin;
import java.nio.file.Path;
import java.util.List;

/**
 * All that one run of the scramble goal depends on.
 *
 * @param schemas the source's schemas to read, or none for all of the user's
 * @param driverClasspath the project's jars, in which to look for a driver that we do not ship
 */
public record ScrambleRequest(
    Path rules, JdbcLogin source, List<String> schemas, List<Path> driverClasspath) {}
