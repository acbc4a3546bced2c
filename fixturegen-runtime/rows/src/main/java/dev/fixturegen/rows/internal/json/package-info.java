/** JSON without a library, since an application may have another version of any. */
@NullMarked
package dev.fixturegen.rows.internal.json;

import org.jspecify.annotations.NullMarked;
