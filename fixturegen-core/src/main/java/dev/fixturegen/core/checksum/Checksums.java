package dev.fixturegen.core.checksum;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Ways to tell that something has changed without keeping it. */
public final class Checksums {
  public static final long ABSENT = -1;
  private static final int BUFFER = 8192;

  private Checksums() {}

  /** Of the content, since a checkout touches files and a copy can keep their times. */
  public static long of(Path file) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      Sum sum = new Sum();
      byte[] buffer = new byte[BUFFER];
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        sum.add(buffer, 0, length);
      }
      return sum.value();
    } catch (IOException e) {
      return ABSENT;
    }
  }

  public static long of(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return of(bytes, 0, bytes.length);
  }

  public static long of(byte[] bytes, int start, int length) {
    return new Sum().add(bytes, start, length).value();
  }

  /** Of two checksums in this order. */
  public static long then(long first, long second) {
    return 31 * first + second;
  }

  /** Of size and time, for files that are too many or too large to read in every build. */
  public static long stamp(Path file) {
    try {
      return stamp(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException e) {
      return ABSENT;
    }
  }

  /** Of the names and stamps of these files, and of the matching ones in these folders. */
  public static long stamps(List<Path> roots, Predicate<String> matters) throws IOException {
    long[] sum = {0};
    for (Path root : roots) {
      Files.walkFileTree(
          root,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (file.equals(root) || matters.test(file.toString())) {
                sum[0] += (of(file.toString()) | 1) * stamp(attributes);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
              return FileVisitResult.CONTINUE;
            }
          });
    }
    return sum[0];
  }

  /** Of the settings, and of the names and contents of the files. */
  public static String fingerprint(
      List<?> settings, Map<String, ?> secrets, Collection<Path> files) {
    long sum = of(settings.toString());
    for (Path file : files) {
      sum = then(then(sum, of(file.toString())), of(file));
    }
    return Long.toHexString(sum) + digest(secrets);
  }

  /**
   * Unlike a checksum, it cannot be worked back. Few builds have a secret, and SHA starts slowly.
   */
  private static String digest(Map<String, ?> secrets) {
    if (secrets.isEmpty()) {
      return "";
    }
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(new TreeMap<>(secrets).toString().getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  private static long stamp(BasicFileAttributes attributes) {
    return attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) * 31 + attributes.size();
  }

  /** 64 bits from two checksums that the processor computes even before the JVM has warmed up. */
  private static final class Sum {
    private final CRC32 high = new CRC32();
    private final CRC32C low = new CRC32C();

    Sum add(byte[] bytes, int start, int length) {
      high.update(bytes, start, length);
      low.update(bytes, start, length);
      return this;
    }

    long value() {
      return (high.getValue() << Integer.SIZE) | low.getValue();
    }
  }
}
