/** What generated JUnit Jupiter classes call. */
@NullMarked
package dev.fixturegen.db.junit;

import org.jspecify.annotations.NullMarked;
