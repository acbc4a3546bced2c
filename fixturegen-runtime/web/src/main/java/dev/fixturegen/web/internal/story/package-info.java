/** What happened in one use case: the model that a run writes and the report reads. */
@NullMarked
package dev.fixturegen.web.internal.story;

import org.jspecify.annotations.NullMarked;
