package dev.fixturegen.web.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.web.internal.story.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Tag;

/** Copies the style sheets, pictures and fonts of one use case's screens, each once. */
public final class Assets {
  /** Stands for what cannot be had. */
  static final String NOTHING = "data:,";

  private static final int MAX_BYTES = 10 << 20;
  private static final int MAX_REDIRECTS = 5;
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?i)(@import\\s*+)?(?:url\\(\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^)\\s]*+))\\s*+\\))|(@import\\s*+)[\"']([^\"']*+)[\"']");
  private static final Pattern RASTER = Pattern.compile("image/(png|jpeg|gif|webp|avif)");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .connectTimeout(TIMEOUT)
          .build();
  private final Map<String, String> copies = new HashMap<>();
  private final Map<String, byte[]> files = new HashMap<>();

  /** Says what may be fetched for a screen. */
  public interface Access {
    /** Nothing may. */
    Access NONE = address -> Optional.empty();

    /** The Cookie header to send, which may be blank; empty if the address is out of bounds. */
    Optional<String> cookiesFor(URI address);
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Download(URI address, String type, byte[] content) {}

  /** The copies, by the names under which screens refer to them. */
  public Map<String, byte[]> files() {
    return Map.copyOf(files);
  }

  String styleSheet(String address, Access access) {
    return copy(
        address,
        access,
        sheet -> {
          String css =
              relink(TextFiles.decode(sheet.content()), sheet.address().toString(), access);
          return file(css.getBytes(UTF_8), "css");
        });
  }

  /** An SVG file could run scripts if opened by itself, so only bitmaps become files. */
  String picture(String address, Access access) {
    return copy(
        address,
        access,
        picture -> {
          Matcher raster = RASTER.matcher(picture.type());
          return raster.matches()
              ? file(picture.content(), raster.group(1))
              : "data:"
                  + picture.type()
                  + ";base64,"
                  + Base64.getEncoder().encodeToString(picture.content());
        });
  }

  /** The CSS with all that it refers to replaced by copies. */
  String relink(String css, String base, Access access) {
    return REFERENCE
        .matcher(css)
        .replaceAll(
            reference -> {
              String written =
                  Stream.of(2, 3, 4, 6)
                      .map(reference::group)
                      .filter(Objects::nonNull)
                      .findFirst()
                      .orElse("");
              if (written.startsWith("#") || written.startsWith("data:")) {
                return Matcher.quoteReplacement(reference.group());
              }
              String address =
                  new Element(Tag.valueOf("a"), base).attr("href", written).absUrl("href");
              return reference.group(1) != null || reference.group(5) != null
                  ? "@import url(\"" + styleSheet(address, access) + "\")"
                  : "url(\"" + picture(address, access) + "\")";
            });
  }

  private String copy(String address, Access access, Function<Download, String> store) {
    if (address.startsWith("data:")) {
      return address;
    }
    if (!copies.containsKey(address)) {
      copies.put(address, NOTHING); // Ends a circle of imports.
      download(address, access).map(store).ifPresent(copy -> copies.put(address, copy));
    }
    return copies.getOrDefault(address, NOTHING);
  }

  private String file(byte[] content, String extension) {
    String name = FileNames.ofContent(content) + "." + extension;
    files.put(name, content);
    return name;
  }

  /** A screen without one of its pictures is still worth having, so nothing here fails a test. */
  private Optional<Download> download(String address, Access access) {
    try {
      return download(URI.create(address.replace(" ", "%20")), access, MAX_REDIRECTS);
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private Optional<Download> download(URI address, Access access, int redirects)
      throws IOException, InterruptedException {
    Optional<String> cookies = access.cookiesFor(address);
    if (cookies.isEmpty()) {
      return Optional.empty();
    }
    HttpRequest.Builder request = HttpRequest.newBuilder(address).timeout(TIMEOUT);
    cookies
        .filter(header -> !header.isEmpty())
        .ifPresent(header -> request.header("Cookie", header));
    HttpResponse<InputStream> response =
        http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    try (InputStream body = response.body()) {
      Optional<String> moved = response.headers().firstValue("Location");
      if (moved.isPresent() && redirects > 0) {
        return download(address.resolve(moved.get()), access, redirects - 1);
      }
      byte[] content = body.readNBytes(MAX_BYTES + 1);
      String type =
          response.headers().firstValue("Content-Type").orElse("").replaceFirst("[^\\w/+.-].*", "");
      return response.statusCode() == 200
              && content.length <= MAX_BYTES
              && !type.equals("text/html")
          ? Optional.of(new Download(address, type.toLowerCase(Locale.ROOT), content))
          : Optional.empty();
    }
  }
}
