package dev.fixturegen.core.wiki;

import java.util.IdentityHashMap;

/**
 * A document as one page sees it.
 *
 * @param named the page that its links are relative to
 * @param bound what each variable and include stands for, where it stands for anything
 */
record Expansion(Document document, Page named, IdentityHashMap<Node, Expansion> bound) {}
