/** JSON as features compare and patch it. */
@NullMarked
package dev.fixturegen.rest.internal.json;

import org.jspecify.annotations.NullMarked;
