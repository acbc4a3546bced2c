package dev.fixturegen.spring.internal;

import dev.fixturegen.web.internal.time.SimulatedTime;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Has the application's clocks show the simulated time while a browser test runs. */
final class SimulatedClocks implements BeanPostProcessor {
  /** A clock of the application's own class stays, since others may ask for it by that class. */
  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return bean instanceof Clock clock
            && clock.getClass().getModule().equals(Clock.class.getModule())
        ? new Following(clock)
        : bean;
  }

  private static final class Following extends Clock {
    private final Clock own;

    Following(Clock own) {
      this.own = own;
    }

    @Override
    public ZoneId getZone() {
      return own.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
      return new Following(own.withZone(zone));
    }

    @Override
    public Instant instant() {
      return SimulatedTime.ofRunningTest().orElseGet(own::instant);
    }
  }
}
