/** Programs that measure fixturegen beside a peer, and print each ratio beside its target. */
@NullMarked
package dev.fixturegen.benchmarks;

import org.jspecify.annotations.NullMarked;
