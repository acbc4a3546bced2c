/**
 * A schema while it is being put together, and the rules by which each database would do that.
 * Scripts and servers both fill a draft, which is why they give the same model.
 */
@NullMarked
package dev.fixturegen.core.schema.draft;

import org.jspecify.annotations.NullMarked;
