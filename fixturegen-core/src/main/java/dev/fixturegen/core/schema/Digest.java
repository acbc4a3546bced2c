package dev.fixturegen.core.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.core.diagnostic.BuildException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Fingerprints of files and settings. */
final class Digest {
  private Digest() {}

  static String of(String settings, List<Path> files) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(settings.getBytes(UTF_8));
      for (Path file : files) {
        digest.update(("\n" + file + "\n").getBytes(UTF_8));
        digest.update(Files.readAllBytes(file));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new BuildException("Cannot read the schema's files: " + e, e);
    }
  }
}
