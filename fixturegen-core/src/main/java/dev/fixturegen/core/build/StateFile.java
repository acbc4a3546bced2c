package dev.fixturegen.core.build;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.checksum.Checksums;
import dev.fixturegen.rows.internal.Settings;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.zip.CRC32;

/**
 * Where an execution keeps its {@link BuildState}. The file opens with a checksum of the state and
 * of the configuration, so one that is damaged or was written under other terms is never decoded.
 */
final class StateFile {

  private final Path file;
  private final String configuration;

  StateFile(GenerateRequest request) throws IOException {
    this.file = request.folders().bookkeeping().resolve(request.executionId() + ".state");
    this.configuration = configuration(request);
  }

  boolean exists() {
    return Files.exists(file);
  }

  Optional<BuildState> read() throws IOException {
    ByteBuffer in = ByteBuffer.wrap(exists() ? Files.readAllBytes(file) : new byte[0]);
    boolean isSound = in.remaining() >= Long.BYTES && in.getLong() == checksum(in);
    return isSound ? Optional.of(Codec.decode(BuildState.class, in)) : Optional.empty();
  }

  void write(BuildState state) throws IOException {
    ByteBuffer encoded = Codec.encode(state);
    Files.createDirectories(requireNonNull(file.getParent()));
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
      out.writeLong(checksum(encoded));
      out.write(encoded.array(), encoded.arrayOffset(), encoded.limit());
    }
  }

  private long checksum(ByteBuffer state) {
    CRC32 sum = new CRC32();
    sum.update(state.duplicate());
    return Checksums.of(configuration) ^ sum.getValue();
  }

  /**
   * All that is not tracked more finely. What selects the schema is in the schema's fingerprint.
   */
  private static String configuration(GenerateRequest request) throws IOException {
    Folders folders = request.folders();
    return Arrays.asList(
            Checksums.stamps(List.of(jarOf(Generator.class), jarOf(Settings.class)), name -> false),
            request.baseDirectory(),
            request.wikiDirectory(),
            request.specDirectory(),
            request.testClasses(),
            request.suites(),
            request.stylesheets(),
            folders.sources(),
            settings(request.settings()))
        .toString();
  }

  private static SortedMap<String, String> settings(Settings settings) {
    SortedMap<String, String> all = settings.withPrefix("");
    System.getenv()
        .forEach(
            (name, value) -> {
              if (name.startsWith("FIXTUREGEN_")) {
                all.put(name, value);
              }
            });
    // A login changes no generated file, and a password must leave no trace.
    all.keySet().removeIf(StateFile::isLogin);
    return all;
  }

  private static boolean isLogin(String setting) {
    String name = setting.toLowerCase(Locale.ROOT);
    return name.endsWith("password") || name.endsWith("url");
  }

  /** The jar's name holds its version, and its stamp tells one snapshot from the next. */
  private static Path jarOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("Cannot find the plugin's own jar", e);
    }
  }
}
