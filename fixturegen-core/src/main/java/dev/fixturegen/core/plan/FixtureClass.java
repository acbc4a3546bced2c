package dev.fixturegen.core.plan;

import java.util.List;

/**
 * A class to generate.
 *
 * @param packageName empty for the default package
 * @param pages the path of the page of each table that uses it, sorted
 */
public record FixtureClass(String packageName, String simpleName, Plan plan, List<String> pages) {}
