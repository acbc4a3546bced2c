package dev.fixturegen.web.internal.replay;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs one JUnit test. Only this class needs the launcher, which a replay of a page can lack. */
final class JUnitRun {
  private static final Pattern ID = Pattern.compile("([^#]+)#([^:]+)(?::([1-9]\\d{0,8}))?");

  private JUnitRun() {}

  /** Runs {@code com.acme.ShopTest#method}, or with {@code :2} the method's second invocation. */
  static Optional<String> failureOf(String id) {
    Matcher parts = ID.matcher(id);
    Optional<Class<?>> type =
        parts.matches()
            ? ReflectionSupport.tryToLoadClass(parts.group(1)).toOptional()
            : Optional.empty();
    List<Method> methods =
        type.map(
                found ->
                    ReflectionSupport.findMethods(
                        found,
                        method -> method.getName().equals(parts.group(2)),
                        HierarchyTraversalMode.TOP_DOWN))
            .orElse(List.of());
    if (methods.isEmpty()) {
      return Optional.of("There is no such test. Write it as com.acme.ShopTest#method.");
    }
    DiscoverySelector selector =
        DiscoverySelectors.selectMethod(type.orElseThrow(), methods.get(0));
    if (parts.group(3) != null) {
      selector = DiscoverySelectors.selectIteration(selector, Integer.parseInt(parts.group(3)) - 1);
    }
    SummaryGeneratingListener results = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(LauncherDiscoveryRequestBuilder.request().selectors(selector).build(), results);
    return results.getSummary().getFailures().stream()
        .map(failure -> failure.getException().toString())
        .findFirst();
  }
}
