package dev.fixturegen.db.internal.page;

import dev.fixturegen.rows.internal.BuildOutput;
import fitnesse.plugins.PluginFeatureFactory;
import fitnesse.testrunner.MultipleTestSystemFactory;
import fitnesse.testrunner.TestSystemFactoryRegistry;
import fitnesse.testsystems.Descriptor;
import fitnesse.testsystems.TestSystem;
import fitnesse.testsystems.slim.CustomComparatorRegistry;
import fitnesse.testsystems.slim.InProcessSlimClientBuilder;
import fitnesse.testsystems.slim.SlimClientBuilder;
import fitnesse.testsystems.slim.tables.SlimTableFactory;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.logging.Logger;

/** Puts {@link PageAwareSlim} in Slim's place. FitNesse finds this class by itself. */
public final class FitNessePlugin implements PluginFeatureFactory {
  private static final String SLIM = "slim";

  private SlimTableFactory tables = new SlimTableFactory();
  private CustomComparatorRegistry comparators = new CustomComparatorRegistry();

  @Override
  public void registerSlimTables(SlimTableFactory tables) {
    this.tables = tables;
  }

  @Override
  public void registerCustomComparators(CustomComparatorRegistry comparators) {
    this.comparators = comparators;
  }

  @Override
  public void registerTestSystemFactories(TestSystemFactoryRegistry registry) {
    if (!(registry instanceof MultipleTestSystemFactory systems) || hasForeignSlim(systems)) {
      Logger.getLogger(FitNessePlugin.class.getName())
          .warning("Another plugin replaces Slim. Put !|dev.fixturegen.db.CleanUp| in TearDown.");
      return;
    }
    ClassLoader loader = BuildOutput.classLoader();
    systems.registerTestSystemFactory(SLIM, this::forked);
    systems.registerInProcessTestSystemFactory(SLIM, wanted -> inProcess(wanted, loader));
  }

  private TestSystem forked(Descriptor wanted) {
    SlimClientBuilder builder = new SlimClientBuilder(wanted);
    return new PageAwareSlim(
        builder.getTestSystemName(), builder.build(), tables.copy(), comparators);
  }

  private TestSystem inProcess(Descriptor wanted, ClassLoader loader) {
    InProcessSlimClientBuilder builder =
        wanted.getVariable(DirectSlim.VARIABLE) == null
            ? new InProcessSlimClientBuilder(wanted, loader)
            : new DirectSlim.Builder(wanted, loader);
    return new PageAwareSlim(
        builder.getTestSystemName(), builder.build(), tables.copy(), comparators);
  }

  /** FitNesse has no accessor for what is registered, and a team's own Slim must not be lost. */
  private static boolean hasForeignSlim(MultipleTestSystemFactory systems) {
    try {
      Field registered = MultipleTestSystemFactory.class.getDeclaredField("testSystemFactories");
      registered.setAccessible(true);
      Object slim = ((Map<?, ?>) registered.get(systems)).get(SLIM);
      return slim != null && slim.getClass().getEnclosingClass() != MultipleTestSystemFactory.class;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
