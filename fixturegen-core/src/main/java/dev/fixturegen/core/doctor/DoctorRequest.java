package dev.fixturegen.core.doctor;

import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.rows.internal.Settings;
import java.nio.file.Path;

/**
 * All that one run of the doctor goal depends on.
 *
 * @param schema the schema in use, and the server's login
 * @param settings as the tests will see them
 * @param testClasses where the project's own column fillers are, once compiled
 */
public record DoctorRequest(
    SchemaRequest schema, Settings settings, Path testClasses, Path report) {}
