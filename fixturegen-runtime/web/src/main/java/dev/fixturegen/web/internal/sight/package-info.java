/** Finds things on a copy of a page by what a person sees, alike for every browser. */
@NullMarked
package dev.fixturegen.web.internal.sight;

import org.jspecify.annotations.NullMarked;
