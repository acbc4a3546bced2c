package dev.fixturegen.web.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.Settings;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HostsTest {
  private final Hosts hosts =
      Hosts.of(
          Settings.of(Map.of("hosts", "*.cdn.test, sso.test")),
          URI.create("http://Shop.test:8080/"));

  @Test
  void onlyLoopbackTheApplicationAndTheListedHostsAreAllowed() {
    assertThat(List.of("localhost", "[::1]", "shop.test", "a.cdn.test", "SSO.test"))
        .allMatch(hosts::allow);
    assertThat(List.of("shopxtest", "sso.test.other.test", "cdn.test")).noneMatch(hosts::allow);
  }

  @Test
  void chromiumResolvesNoOtherHostAndKeepsItsSandboxUnlessItRunsAsRoot() {
    Chromium chromium = new Chromium(Path.of("chromium"), Path.of("chromedriver"), true);

    assertThat(chromium.arguments(hosts, "root")).contains("--no-sandbox");
    assertThat(chromium.arguments(hosts, "ann"))
        .doesNotContain("--no-sandbox")
        .contains(
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE *.cdn.test, EXCLUDE 127.0.0.1, EXCLUDE ::1, EXCLUDE localhost, EXCLUDE shop.test, EXCLUDE sso.test");
  }
}
