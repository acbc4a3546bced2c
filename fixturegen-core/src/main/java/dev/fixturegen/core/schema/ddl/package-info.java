/**
 * Reads schema scripts. Each rule of the grammar yields the change that its statement makes to a
 * draft of the schema, and statements that shape no table are passed over.
 */
@NullMarked
package dev.fixturegen.core.schema.ddl;

import org.jspecify.annotations.NullMarked;
