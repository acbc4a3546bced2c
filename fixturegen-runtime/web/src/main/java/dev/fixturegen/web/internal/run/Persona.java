package dev.fixturegen.web.internal.run;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.web.internal.capture.ScreenCapture;
import dev.fixturegen.web.internal.driver.Tab;
import dev.fixturegen.web.internal.sight.PageSnapshot;
import dev.fixturegen.web.internal.sight.Panel;
import dev.fixturegen.web.internal.story.Screen;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Someone in a use case, with a browser of their own from the first page that they open. */
final class Persona {
  private final String name;
  private final ScreenCapture capture;
  private @Nullable Tab tab;
  private @Nullable String panel;
  private @Nullable PageSnapshot leftAt;

  Persona(String name, ScreenCapture capture) {
    this.name = name;
    this.capture = capture;
  }

  String name() {
    return name;
  }

  Optional<Tab> browser() {
    return Optional.ofNullable(tab);
  }

  Tab tab() {
    return browser()
        .orElseThrow(
            () -> new FixtureException(name + " has no page open. Begin with an open step."));
  }

  Tab tab(Supplier<Tab> maker) {
    if (tab == null) {
      tab = maker.get();
    }
    return tab;
  }

  /** Confines the next steps to a panel; null frees them. */
  void focusOn(@Nullable String title) {
    panel = title;
  }

  Panel view(PageSnapshot snapshot) {
    return panel == null ? snapshot.page() : snapshot.page().find(panel);
  }

  /** What the persona saw last, if anything. */
  @Nullable Screen screen() {
    return latest().map(snapshot -> screen(snapshot, null)).orElse(null);
  }

  Screen screen(PageSnapshot snapshot, @Nullable Element pressed) {
    return capture.page(snapshot, pressed, address -> cookiesFor(address, snapshot));
  }

  /** The last screen, unless the persona has not looked since last leaving. */
  Optional<Screen> leave() {
    PageSnapshot before = leftAt;
    leftAt = latest().orElse(null);
    return Objects.equals(before, leftAt) ? Optional.empty() : Optional.ofNullable(screen());
  }

  Optional<PageSnapshot> latest() {
    return browser().flatMap(Tab::latest);
  }

  /** Cookies go to the page's own server only. */
  private Optional<String> cookiesFor(URI address, PageSnapshot page) {
    if (!tab().hosts().allow(address.getHost())) {
      return Optional.empty();
    }
    boolean own =
        page.address().startsWith(address.getScheme() + "://" + address.getRawAuthority() + "/");
    return Optional.of(
        own
            ? tab().cookies().stream()
                .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                .collect(joining("; "))
            : "");
  }
}
