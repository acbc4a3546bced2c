package dev.fixturegen.core.plan;

import java.util.List;

/**
 * A class to generate.
 *
 * @param packageName empty for the default package
 * @param pages the paths of the pages that use it, sorted
 */
public record FixtureClass(String packageName, String simpleName, Plan plan, List<String> pages) {}
