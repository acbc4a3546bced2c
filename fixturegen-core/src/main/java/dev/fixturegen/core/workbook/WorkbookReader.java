package dev.fixturegen.core.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;

/** Opens a workbook of either format, or says why it cannot. */
final class WorkbookReader {
  /** A workbook is held in memory, at many times the size of its data. */
  private static final int MAX_MEGABYTES = 20;

  private static final int MAX_FILE_MEGABYTES = 50;
  private static final int MAX_PARTS = 20_000;
  private static final int MAX_MERGED_CELLS = 10_000;
  private static final int MAX_MERGED_COLUMNS = 200;

  static {
    // POI's own guards refuse a thousand sheets and any that repeat themselves. Ours go by size.
    ZipSecureFile.setMaxFileCount(MAX_PARTS);
    ZipSecureFile.setMinInflateRatio(0);
  }

  private WorkbookReader() {}

  static Outcome<List<Grid>> read(Path file) {
    try {
      return Outcome.of(grids(file));
    } catch (EncryptedDocumentException e) {
      return refusal(file, "It is protected by a password. Save a copy without one.");
    } catch (BuildException e) {
      return refusal(file, String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      // POI reports a damaged file by exceptions of every kind.
      return refusal(
          file,
          "It is corrupt, or in a format that is too old or not Excel's usual (%s). Open it and save it as .xlsx."
              .formatted(Objects.toString(e.getMessage(), e.getClass().getSimpleName())));
    }
  }

  private static List<Grid> grids(Path file) throws IOException {
    requireWorkbook(file);
    try (Workbook workbook = WorkbookFactory.create(file.toFile(), null, true)) {
      CellReader reader = new CellReader(workbook);
      List<Grid> grids = new ArrayList<>();
      for (Sheet sheet : workbook) {
        grids.add(new Grid(file, sheet.getSheetName(), rows(sheet, reader)));
      }
      return grids;
    }
  }

  private static List<Grid.Row> rows(Sheet sheet, CellReader reader) {
    SortedMap<Integer, SortedMap<Integer, Cell>> rows = new TreeMap<>();
    for (org.apache.poi.ss.usermodel.Row row : sheet) {
      for (org.apache.poi.ss.usermodel.Cell each : row) {
        reader
            .read(each)
            .ifPresent(
                cell ->
                    rows.computeIfAbsent(cell.row(), number -> new TreeMap<>())
                        .put(cell.column(), cell));
      }
    }
    sheet.getMergedRegions().forEach(range -> spread(range, rows));
    List<Grid.Row> all = new ArrayList<>();
    rows.forEach((number, cells) -> all.add(new Grid.Row(number, List.copyOf(cells.values()))));
    return all;
  }

  /** Repeats a merged range's value in those of its rows that hold anything else. */
  private static void spread(
      CellRangeAddress range, SortedMap<Integer, SortedMap<Integer, Cell>> rows) {
    int top = range.getFirstRow() + 1;
    int left = range.getFirstColumn() + 1;
    Cell first = rows.getOrDefault(top, Collections.emptySortedMap()).get(left);
    if (first == null) {
      return;
    }
    int right = Math.min(range.getLastColumn() + 1, left + MAX_MERGED_COLUMNS);
    rows.subMap(top, Math.min(range.getLastRow() + 2, top + MAX_MERGED_CELLS))
        .forEach(
            (row, cells) -> {
              for (int column = row == top ? left + 1 : left; column <= right; column++) {
                cells.put(column, first.repeatedAt(row, column));
              }
            });
  }

  private static void requireWorkbook(Path file) throws IOException {
    long size = Files.size(file);
    if (size == 0) {
      throw new BuildException("It is empty.");
    } else if (size > megabytes(MAX_FILE_MEGABYTES)) {
      throw new BuildException(
          "It is larger than the limit of " + MAX_FILE_MEGABYTES + " MB. Split it.");
    }
    FileMagic format = FileMagic.valueOf(file.toFile());
    if (format == FileMagic.OOXML
        ? holdsTooMuch(file)
        : format == FileMagic.OLE2 && size > megabytes(MAX_MEGABYTES)) {
      throw new BuildException(
          "Its sheets hold more than the limit of " + MAX_MEGABYTES + " MB, unpacked. Split it.");
    } else if (format != FileMagic.OOXML && format != FileMagic.OLE2) {
      throw new BuildException(
          "It is corrupt, or it is text or a web page with a workbook's name. Open it and save it as .xlsx.");
    }
  }

  /** Counts what the parts really unpack to, since the sizes that a zip states may be wrong. */
  private static boolean holdsTooMuch(Path file) throws IOException {
    long room = megabytes(MAX_MEGABYTES);
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        if (room >= 0 && !part.getName().matches("xl/(media|embeddings)/.*")) {
          try (InputStream in = zip.getInputStream(part)) {
            room -= in.readNBytes((int) room + 1).length;
          }
        }
      }
    }
    return room < 0;
  }

  private static long megabytes(int count) {
    return (long) count << 20;
  }

  private static Outcome<List<Grid>> refusal(Path file, String cause) {
    return new Outcome<>(
        List.of(),
        List.of(Diagnostic.error(Position.startOf(file), "The workbook cannot be read. " + cause)));
  }
}
