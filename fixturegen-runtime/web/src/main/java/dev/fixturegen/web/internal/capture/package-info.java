/** Makes copies of pages and mail that are safe to publish. */
@NullMarked
package dev.fixturegen.web.internal.capture;

import org.jspecify.annotations.NullMarked;
