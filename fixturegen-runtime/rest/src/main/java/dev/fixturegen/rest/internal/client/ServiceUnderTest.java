package dev.fixturegen.rest.internal.client;

import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.mock.MockServer;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import dev.fixturegen.rest.internal.state.KnownIds;
import dev.fixturegen.rest.internal.state.Store;
import dev.fixturegen.rest.spi.RealService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/** The service that one test runs against, with the state that the test expects it to be in. */
public record ServiceUnderTest(
    ServicePaths layout, Store expected, KnownIds knownIds, Client client, Runnable end) {

  /** Starts the mock or, where an address is set, loads the Background into the real service. */
  public static ServiceUnderTest open(Feature feature) {
    Optional<URI> real = RestUrl.find();
    if (real.isPresent()) {
      RealService service = realService();
      ServiceUnderTest target =
          of(feature, new Client(real.get(), service::headers), service::cleanUp);
      try {
        service.load(background(feature));
      } catch (RuntimeException e) {
        service.cleanUp();
        throw e;
      }
      return target;
    }
    try {
      MockServer mock = new MockServer(feature, 0);
      return of(
          feature,
          new Client(mock.uri(), actor -> Map.of(Request.ACTOR, Route.encode(actor))),
          mock::close);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ServiceUnderTest of(Feature feature, Client client, Runnable end) {
    ServicePaths layout = new ServicePaths(feature);
    return new ServiceUnderTest(layout, new Store(layout), new KnownIds(layout), client, end);
  }

  private static RealService realService() {
    return ServiceLoader.load(RealService.class)
        .findFirst()
        .or(() -> hasDatabaseRuntime() ? DatabaseBackground.ifAvailable() : Optional.empty())
        .orElseThrow(
            () ->
                new FeatureException(
                    "Nothing can load the Background into the real service. Implement %1$s and name the class in META-INF/services/%1$s, or add fixturegen-rows and a schema."
                        .formatted(RealService.class.getName())));
  }

  private static boolean hasDatabaseRuntime() {
    return ServiceUnderTest.class.getResource("/dev/fixturegen/db/Fixturegen.class") != null;
  }

  private static Map<String, List<Map<String, Object>>> background(Feature feature) {
    Map<String, List<Map<String, Object>>> background = new LinkedHashMap<>();
    feature
        .datasets()
        .forEach(
            dataset ->
                background.put(dataset.name(), dataset.rows().stream().map(Json::plain).toList()));
    return background;
  }
}
