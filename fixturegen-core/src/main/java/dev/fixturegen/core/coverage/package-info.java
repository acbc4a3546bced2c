/** Which numbered requirements the wiki's test pages claim, and how those pages last fared. */
@NullMarked
package dev.fixturegen.core.coverage;

import org.jspecify.annotations.NullMarked;
