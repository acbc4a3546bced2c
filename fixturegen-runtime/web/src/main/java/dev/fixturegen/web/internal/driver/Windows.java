package dev.fixturegen.web.internal.driver;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.web.internal.sight.NotThere;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openqa.selenium.NoSuchWindowException;
import org.openqa.selenium.WebDriver;

/** Follows a person's eyes: to each window that opens, and back when it closes. */
final class Windows {
  private final WebDriver driver;
  private final List<String> open = new ArrayList<>();
  private String current;

  Windows(WebDriver driver) {
    this.driver = driver;
    this.current = driver.getWindowHandle();
    open.add(current);
  }

  /** Takes the driver to the newest window. */
  void follow() {
    Set<String> now = driver.getWindowHandles();
    open.retainAll(now);
    now.stream().filter(window -> !open.contains(window)).forEach(open::add);
    if (open.isEmpty()) {
      throw new FixtureException("The page has closed the last window.");
    }
    String newest = open.get(open.size() - 1);
    if (!newest.equals(current)) {
      try {
        driver.switchTo().window(newest);
      } catch (NoSuchWindowException e) {
        throw new NotThere("A window keeps closing.");
      }
      current = newest;
    }
  }

  void closeNewest() {
    follow();
    if (open.size() == 1) {
      throw new NotThere("No other window has opened.");
    }
    driver.close();
  }
}
