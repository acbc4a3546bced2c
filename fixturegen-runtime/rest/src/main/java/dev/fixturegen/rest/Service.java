package dev.fixturegen.rest;

import dev.fixturegen.rest.internal.client.ServiceUnderTest;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Feature;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The service that a generated test calls: a fresh mock, or the real one at {@code
 * fixturegen.rest.url}.
 *
 * <pre>
 * &#64;RegisterExtension final Service service = new Service("com.acme.Bookings");
 *
 * Call call = service.call("clerk", "POST", "/bookings/1/accept");
 * call.send();
 * call.statusMustBe(200);
 * </pre>
 */
public final class Service implements AfterEachCallback {
  private final Feature feature;
  private Feature arranged;
  private @Nullable ServiceUnderTest target;

  /** For the feature that the build stored under this name. */
  public Service(String feature) {
    this.feature = Feature.load(feature);
    this.arranged = this.feature;
  }

  /** Changes one field of a Background item, before the test's first call. */
  public void given(String collection, String key, String field, String value) {
    if (target != null) {
      throw new IllegalStateException(
          "given came too late: the test has already made a call. Move it above the first.");
    }
    arranged = arranged.with(collection, key, field, Json.parse(value));
  }

  /** Prepares a call. The URI may hold {@code {variables}}. */
  public Call call(String actor, String verb, String uri) {
    if (target == null) {
      target = ServiceUnderTest.open(arranged);
    }
    return new Call(target, actor, verb, uri);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    ServiceUnderTest ending = target;
    target = null;
    arranged = feature;
    if (ending != null) {
      ending.end().run();
    }
  }
}
