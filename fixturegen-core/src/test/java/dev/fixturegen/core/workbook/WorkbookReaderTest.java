package dev.fixturegen.core.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookReaderTest {
  @TempDir Path folder;

  static Stream<Workbook> formats() {
    return Stream.of(new XSSFWorkbook(), new HSSFWorkbook());
  }

  @ParameterizedTest
  @MethodSource("formats")
  void cellsReadAsTheirAuthorWouldTypeThem(Workbook format) throws IOException {
    Sheets sheets =
        new Sheets(format)
            .sheet(
                "S",
                "1 | =0.1+0.2 | '007 | =A1+1 | =\"a\"&A1 | =1=1 | \u00A0x y\u00A0 | 123456789012345 | 0.0000001\n|||||||")
            .format("A2", 7, "00000")
            .format("B2", 1234567, "000\\-00\\-0000")
            .format("C2", 46419, "dd/mm/yyyy")
            .format("D2", 46419.5, "m/d/yy h:mm")
            .format("E2", 0.75, "h:mm AM/PM")
            .format("F2", 1234.5, "#,##0.00 [$€-425]")
            .format("G2", 0.125, "0%");

    assertThat(texts(sheets))
        .containsExactly(
            "1",
            "0.3",
            "007",
            "2",
            "a1",
            "true",
            "x y",
            "123456789012345",
            "0.0000001",
            "00007",
            "001-23-4567",
            "2027-02-01",
            "2027-02-01T12:00:00",
            "18:00:00",
            "1234.5",
            "0.125");
  }

  @Test
  void aSavedResultWinsOverItsFormula() throws IOException {
    Sheets sheets = new Sheets().sheet("S", "=1+1");
    sheets.workbook.getSheetAt(0).getRow(0).getCell(0).setCellValue(5);

    assertThat(texts(sheets)).containsExactly("5");
  }

  @Test
  void aWorkbookMayCountItsDaysFrom1904() throws IOException {
    XSSFWorkbook modern = new XSSFWorkbook();
    modern.getCTWorkbook().getWorkbookPr().setDate1904(true);

    assertThat(texts(new Sheets(modern).sheet("S", "|").format("A1", 44957, "yyyy-mm-dd")))
        .containsExactly("2027-02-01");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aCellWithNoUsableValueSaysWhy(Workbook format) throws IOException {
    String bell = format instanceof XSSFWorkbook ? "_x0007_" : "\u0007";

    assertThat(texts(new Sheets(format).sheet("S", "=1/0 | 4111111111111111 | a" + bell + "b")))
        .containsExactly(
            "it shows the error #DIV/0!. Mend its formula.",
            "Excel keeps only 15 digits of a number. Format the cell as text and type it again.",
            "it holds the control character U+0007. Type it again.");
  }

  @Test
  void aPasswordIsNamedAsTheCause() throws Exception {
    Path file = folder.resolve("locked.xlsx");
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream content = encryptor.getDataStream(container)) {
        new Sheets().sheet("S", "a").workbook.write(content);
      }
      container.writeFilesystem(out);
    }

    assertThat(refusal(file)).contains("protected by a password");
  }

  @Test
  void soIsAFileThatIsNoWorkbook() throws IOException {
    byte[] whole =
        Files.readAllBytes(new Sheets().sheet("S", "a").save(folder.resolve("whole.xlsx")));
    Path file = folder.resolve("book.xlsx");

    assertThat(refusal(Files.write(file, Arrays.copyOf(whole, whole.length / 2))))
        .contains("It is corrupt");
    assertThat(refusal(Files.writeString(file, "Preconditions;Box\n"))).contains("it is text");
    assertThat(refusal(Files.writeString(file, ""))).contains("It is empty");
  }

  @Test
  void andOneThatUnpacksToTooMuch() throws IOException {
    Path file = folder.resolve("huge.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
      zip.write(new byte[21 << 20]);
    }

    assertThat(refusal(file)).contains("more than the limit of 20 MB");
  }

  private List<String> texts(Sheets sheets) throws IOException {
    Outcome<List<Grid>> read = WorkbookReader.read(sheets.save(folder.resolve("book.xls")));
    assertThat(read.diagnostics()).isEmpty();
    return read.value().get(0).rows().stream()
        .flatMap(row -> row.cells().stream())
        .map(Cell::text)
        .toList();
  }

  private static String refusal(Path file) {
    List<Diagnostic> diagnostics = WorkbookReader.read(file).diagnostics();
    assertThat(diagnostics).singleElement().matches(Diagnostic::isError);
    return diagnostics.get(0).message();
  }
}
