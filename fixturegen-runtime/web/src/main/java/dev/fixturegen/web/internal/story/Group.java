package dev.fixturegen.web.internal.story;

/**
 * Steps under one title.
 *
 * @param id tells apart two calls of the same domain step
 * @param routine true for steps that a reader seldom needs, such as signing in
 */
public record Group(int id, String title, boolean routine) {}
