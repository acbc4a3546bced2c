package dev.fixturegen.rest.internal.client;

import dev.fixturegen.rest.internal.json.FeatureException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code fixturegen.rest.url}: a system property, an environment variable or in
 * fixturegen.properties.
 */
public final class RestUrl {
  private static final String NAME = "fixturegen.rest.url";

  private RestUrl() {}

  /** The real service's address, if tests are to run against one. */
  public static Optional<URI> find() {
    return Stream.of(System.getProperty(NAME), System.getenv("FIXTUREGEN_REST_URL"), inFile())
        .filter(url -> url != null && !url.isBlank())
        .findFirst()
        .map(url -> parse(url.strip()));
  }

  private static URI parse(String url) {
    if (!url.matches("https?://[^\\s/@?#]+(?:/[^\\s?#]*)?")) {
      throw new FeatureException(
          NAME
              + " must look like http://localhost:8080/api, with no credentials. Send those through RealService.headers.");
    }
    return URI.create(url);
  }

  private static @Nullable String inFile() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    try (InputStream in = loader.getResourceAsStream("fixturegen.properties")) {
      byte[] bytes = in == null ? new byte[0] : in.readAllBytes();
      // An address is ASCII, so dropping all else reads any encoding, with or without a mark.
      Properties properties = new Properties();
      properties.load(
          new StringReader(
              new String(bytes, StandardCharsets.ISO_8859_1).replaceAll("[^\\t\\n\\r -~]", "")));
      return properties.getProperty(NAME);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
