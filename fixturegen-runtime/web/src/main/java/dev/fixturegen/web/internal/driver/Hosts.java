package dev.fixturegen.web.internal.driver;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The hosts that a browser may reach: loopback, the application's, and those in {@code
 * fixturegen.hosts}. This keeps a test from depending on the network unawares, and Chromium from
 * calling home.
 */
public record Hosts(SortedSet<String> patterns) {
  private static final Pattern VALID = Pattern.compile("[\\w.*:-]+");

  public static Hosts of(Settings settings, URI application) {
    SortedSet<String> patterns = new TreeSet<>(List.of("localhost", "127.0.0.1", "::1"));
    patterns.add(plain(application.getHost()));
    for (String host : settings.get("hosts").orElse("localhost").split("[,\\s]+", 0)) {
      if (!VALID.matcher(host).matches()) {
        throw new FixtureException(
            "fixturegen.hosts has '%s'. List names such as cdn.acme.test or *.acme.test."
                .formatted(host));
      }
      patterns.add(plain(host));
    }
    return new Hosts(patterns);
  }

  /** True if the host may be reached. */
  public boolean allow(@Nullable String host) {
    return host != null
        && patterns.stream()
            .anyMatch(
                pattern -> plain(host).matches(pattern.replace(".", "\\.").replace("*", ".*")));
  }

  /** The same rule in the form of Chromium's {@code --host-resolver-rules}. */
  String resolverRules() {
    return patterns.stream()
        .map(host -> ", EXCLUDE " + host)
        .collect(joining("", "MAP * ~NOTFOUND", ""));
  }

  private static String plain(String host) {
    return host.replaceAll("[\\[\\]]", "").toLowerCase(Locale.ROOT);
  }
}
