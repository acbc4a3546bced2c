package dev.fixturegen.rows.internal.undo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * The file in which one test's undo log outlasts its JVM. The test holds a lock on it, which the
 * operating system gives up when the JVM dies.
 */
public final class Journal {
  static final String SUFFIX = ".journal";

  /** Marks this JVM's files. Opening one of them a second time would give up its lock. */
  static final String OWN =
      "-%d-%d-"
          .formatted(
              ProcessHandle.current().pid(),
              ProcessHandle.current().info().startInstant().map(Instant::toEpochMilli).orElse(0L));

  private final Path file;
  private final FileChannel channel;

  Journal(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** How the paths of this database's journals start. They lie where a clean build keeps them. */
  public static Optional<Path> stem(Database database, Settings settings) throws SQLException {
    Path home = Path.of(System.getProperty("user.home"));
    // A container's user may have no home.
    Path all =
        settings
            .get("journalDirectory")
            .map(Path::of)
            .orElse(
                (Files.isWritable(home) ? home : ProjectFolder.get())
                    .resolve(".fixturegen/journals"));
    return database
        .locks()
        .identity()
        .map(identity -> all.resolve(UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString()));
  }

  /** Names sort by age. The file gets its name only once it is locked. */
  static Journal create(Path stem, String test) {
    Path folder = stem.resolveSibling("");
    try {
      Files.createDirectories(folder, ownerOnly(folder, "rwx------"));
      Instant now = Instant.now();
      String name =
          stem.getFileName()
              + "-%012d%09d".formatted(now.getEpochSecond(), now.getNano())
              + OWN
              + Thread.currentThread().getId();
      Path draft = folder.resolve(name);
      FileChannel channel =
          FileChannel.open(
              draft,
              Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
              ownerOnly(folder, "rw-------"));
      restrictByList(draft);
      channel.lock();
      Journal journal = new Journal(Files.move(draft, folder.resolve(name + SUFFIX)), channel);
      journal.append(JournalFormat.header(test), false);
      return journal;
    } catch (IOException e) {
      throw failure(folder, e);
    }
  }

  Path file() {
    return file;
  }

  /** Any line survives the JVM's death. A durable one survives the machine's too. */
  void append(String line, boolean durable) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(line.getBytes(UTF_8));
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      if (durable) {
        channel.force(true);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Undoing a step twice does no harm, so failing to note it must not stop the cleanup. */
  void appendIfPossible(String line) {
    try {
      append(line, false);
    } catch (FixtureException e) {
      System.getLogger(Journal.class.getName()).log(System.Logger.Level.DEBUG, e.getMessage(), e);
    }
  }

  /** Leaves the file to a later run, or deletes it. */
  void close(boolean keep) {
    try (channel) {
      if (!keep) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static FileAttribute<?>[] ownerOnly(Path folder, String permissions) {
    return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }

  /** Windows has access lists instead of permissions. */
  private static void restrictByList(Path file) throws IOException {
    AclFileAttributeView list = Files.getFileAttributeView(file, AclFileAttributeView.class);
    if (list != null) {
      list.setAcl(
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(list.getOwner())
                  .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                  .build()));
    }
  }

  private static FixtureException failure(Path path, IOException cause) {
    return new FixtureException(
        "Cannot write the journal %s: %s. Set fixturegen.journalDirectory to a folder that outlasts the build."
            .formatted(path, cause),
        cause);
  }
}
