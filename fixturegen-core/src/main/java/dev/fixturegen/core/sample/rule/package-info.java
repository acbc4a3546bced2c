/** The rule file: which rows make the sample, and what becomes of each column. */
@NullMarked
package dev.fixturegen.core.sample.rule;

import org.jspecify.annotations.NullMarked;
