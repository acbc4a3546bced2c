package dev.fixturegen.spring.internal;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.isolation.Isolation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;

/**
 * What a context must be told before it starts. Where there is nothing to tell, Spring shares the
 * context with the project's own tests.
 */
public final class ContextChanges implements ContextCustomizerFactory {
  @Override
  public @Nullable ContextCustomizer createContextCustomizer(
      Class<?> test, List<ContextConfigurationAttributes> configuration) {
    if (!SpringTests.usesFixturegen(test)) {
      return null;
    }
    boolean isIsolated = Isolation.isOwn(Settings.load());
    return isIsolated || Libraries.WEB ? new Changes(isIsolated) : null;
  }

  /** A record, since Spring reuses a context only for equal customizers. */
  private record Changes(boolean isIsolated) implements ContextCustomizer {
    @Override
    public void customizeContext(
        ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
      if (isIsolated) {
        OwnDatabaseProperties.addTo(context.getEnvironment());
      }
      if (Libraries.WEB) {
        context.getBeanFactory().addBeanPostProcessor(new SimulatedClocks());
      }
    }
  }
}
