package dev.fixturegen.web.internal.story;

/** A page or a mail as it was seen, in HTML that neither runs nor loads anything from outside. */
public record Screen(String title, String address, String html) {}
