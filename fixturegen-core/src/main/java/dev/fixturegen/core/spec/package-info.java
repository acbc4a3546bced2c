/** What a kind of input under {@code specDirectory} is given by the build, and hands back. */
@NullMarked
package dev.fixturegen.core.spec;

import org.jspecify.annotations.NullMarked;
