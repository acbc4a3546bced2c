/** Drafts a rule file from a schema and from counts of its rows. */
@NullMarked
package dev.fixturegen.core.sample.draft;

import org.jspecify.annotations.NullMarked;
