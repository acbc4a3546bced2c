/** The adapters' inner parts. Nothing in or below this package is API. */
@NullMarked
package dev.fixturegen.db.internal;

import org.jspecify.annotations.NullMarked;
