package dev.fixturegen.rest;

import dev.fixturegen.rest.internal.mock.MockServer;
import dev.fixturegen.rest.internal.model.Feature;
import java.io.IOException;
import java.net.URI;

/**
 * A feature's stateful mock, on loopback. The build generates a subclass for each feature.
 *
 * <pre>{@code
 * try (Mock mock = new BookingsMock(0)) {
 *   new BookingClient(mock.uri()).accept(1);
 * }
 * }</pre>
 */
public abstract class Mock implements AutoCloseable {
  private final MockServer server;

  /** Starts in the Background's state. Port 0 takes a free one. */
  protected Mock(String feature, int port) throws IOException {
    server = new MockServer(Feature.load(feature), port);
  }

  /** The address, with no slash at its end. */
  public final URI uri() {
    return server.uri();
  }

  @Override
  public final void close() {
    server.close();
  }
}
