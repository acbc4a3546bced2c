/** Catches the mail that the application sends. */
@NullMarked
package dev.fixturegen.web.internal.mail;

import org.jspecify.annotations.NullMarked;
