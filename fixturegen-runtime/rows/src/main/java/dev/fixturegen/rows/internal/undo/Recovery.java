package dev.fixturegen.rows.internal.undo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.json.JsonObject;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finishes the cleanup of runs that died, from their journals. */
public final class Recovery {
  private static final System.Logger LOG = System.getLogger(Recovery.class.getName());

  private final Database database;

  private final UndoLog log;
  private final SortedMap<Integer, List<RowChange>> steps = new TreeMap<>();
  private final Map<Integer, List<RowChange>> pictures = new HashMap<>();
  private String test = "";

  private Recovery(Database database, UndoContext context) {
    this.database = database;
    this.log = new UndoLog(context, "", null);
  }

  /** Recovers from each journal of this database that no living run holds, the newest first. */
  public static void run(Database database, UndoContext context) {
    Path stem = context.journals().orElse(Path.of(""));
    Path folder = context.journals().map(Path::getParent).filter(Files::isDirectory).orElse(null);
    try (Stream<Path> files = folder == null ? Stream.empty() : Files.list(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        String name = file.getFileName().toString();
        if (name.startsWith(stem.getFileName() + "-")
            && name.endsWith(Journal.SUFFIX)
            && !name.contains(Journal.OWN)) {
          new Recovery(database, context).from(file);
        }
      }
    } catch (IOException e) {
      throw new FixtureException("Cannot read the journals in " + folder + ": " + e, e);
    }
  }

  private void from(Path file) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      // Another run may have finished with it between the opening and the lock.
      if (channel.tryLock() != null && Files.exists(file)) {
        recover(file, channel);
      }
    } catch (NoSuchFileException | OverlappingFileLockException e) {
      LOG.log(System.Logger.Level.DEBUG, "Another run has " + file, e);
    }
  }

  private void recover(Path file, FileChannel channel) throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    String text = new String(bytes, UTF_8);
    // A line that the run did not finish is of a change that it did not commit.
    String whole = text.substring(0, text.lastIndexOf('\n') + 1);
    try {
      whole.lines().map(JsonObject::read).forEach(this::read);
    } catch (IllegalArgumentException e) {
      LOG.log(
          System.Logger.Level.WARNING,
          "An earlier run left the journal %s, which stays as it is: %s."
              .formatted(file, e.getMessage()));
      return;
    }
    channel.truncate(whole.getBytes(UTF_8).length);
    log.resume(new Journal(file, channel), steps);
    String start =
        "An earlier run did not finish its cleanup after "
            + (test.isEmpty() ? "a page" : test)
            + ". ";
    try {
      pictures.values().forEach(this::check);
      log.undo(() -> database, true);
      LOG.log(
          System.Logger.Level.WARNING, start + "The database is now recovered from its journal.");
    } catch (FixtureException e) {
      Path kept = Path.of(file + ".unrestored");
      if (Files.exists(file)) {
        Files.move(file, kept, StandardCopyOption.REPLACE_EXISTING);
      }
      LOG.log(
          System.Logger.Level.WARNING,
          start
              + "The database is recovered in part. "
              + e.getMessage().replace(file.toString(), kept.toString()));
    }
  }

  private void read(JsonObject line) {
    Schema schema = database.schema();
    if (line.has("formatVersion")) {
      if (line.number("formatVersion") != JournalFormat.VERSION) {
        throw new IllegalArgumentException(
            "it has format version %d, and this fixturegen reads version %d"
                .formatted(line.number("formatVersion"), JournalFormat.VERSION));
      }
      test = line.text("test");
    } else if (line.has("keys")) {
      Table table = JournalFormat.table(schema, line);
      log.ownership().remember(table, JournalFormat.keys(table, line));
    } else if (line.has("undone")) {
      steps.remove(line.smallNumber("step"));
      pictures.remove(line.smallNumber("step"));
    } else {
      String member = line.has("picture") ? "picture" : "changes";
      (line.has("picture") ? pictures : steps)
          .computeIfAbsent(line.smallNumber("step"), step -> new ArrayList<>())
          .addAll(line.objects(member, json -> JournalFormat.change(schema, json)));
    }
  }

  /** The run died in work that commits as it goes, so nothing tells its changes from others'. */
  private void check(List<RowChange> picture) {
    try {
      List<RowImage> rows = picture.stream().map(RowChange::subject).toList();
      List<RowChange> changes = new ArrayList<>();
      TablePictures.compare(
          rows,
          new RowImages(database)
              .current(rows, true, Reading.PLAIN).values().stream().flatMap(List::stream).toList(),
          changes);
      changes.stream()
          .filter(change -> !change.isCreation())
          .forEach(
              change ->
                  log.findings()
                      .failUnfinished(
                          "%s is no longer as it was before a call, by whose doing is not known."
                              .formatted(change.subject())));
    } catch (SQLException e) {
      log.findings()
          .failUnfinished(
              "The rows that a call may have changed cannot be read: " + ServerMessages.plain(e));
    }
  }
}
