package dev.fixturegen.core.workbook;

import dev.fixturegen.core.testing.Project;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Writes workbooks from text. A row is a line, with a bar between its cells. A leading {@code *}
 * fills a cell, {@code =} makes a formula and an apostrophe keeps digits as text.
 */
final class Sheets {
  static final String ARCHIVE =
      """
      CREATE TABLE chart (chart_no VARCHAR(40) PRIMARY KEY, site VARCHAR(10) NOT NULL);
      CREATE TABLE box (box_no INTEGER PRIMARY KEY, status VARCHAR(10) DEFAULT 'ON_SITE' NOT NULL);
      CREATE TABLE volume (
        volume_no INTEGER NOT NULL, chart_no VARCHAR(40) NOT NULL REFERENCES chart (chart_no),
        box_no INTEGER NOT NULL REFERENCES box (box_no), archived_on DATE NOT NULL,
        PRIMARY KEY (volume_no, chart_no));
      CREATE TABLE shipment (
        id INTEGER GENERATED ALWAYS AS IDENTITY PRIMARY KEY, shipment_no VARCHAR(8) NOT NULL UNIQUE);
      CREATE TABLE parcel (shipment_id INTEGER NOT NULL REFERENCES shipment (id), weight INTEGER);
      CREATE TABLE audit (box_no INTEGER, line VARCHAR(40));
      """;

  static final String TRANSACT_ARCHIVE =
      ARCHIVE.replace(
          "id INTEGER GENERATED ALWAYS AS IDENTITY PRIMARY KEY",
          "[id] INTEGER IDENTITY(1, 1) PRIMARY KEY NONCLUSTERED");

  /** An action that runs the statement in its row, with the row's box and shipment put in. */
  private static final String ACTION =
      """
      package com.acme;

      public class RunSql {
        private String sql, box, shipment = "";

        public void setSql(String sql) { this.sql = sql; }
        public void setBox(String box) { this.box = box; }
        public void setShipment(String shipment) { this.shipment = shipment; }

        public void execute() throws Exception {
          try (var connection = dev.fixturegen.db.Fixturegen.dataSource().getConnection()) {
            connection.createStatement().execute(sql.replace(":box", "" + box).replace(":shipment", shipment));
          }
        }
      }
      """;

  final Workbook workbook;

  Sheets(Workbook workbook) {
    this.workbook = workbook;
  }

  Sheets() {
    this(new XSSFWorkbook());
  }

  /** A project with the archive's schema and the action RunSql. */
  static Project project(Path folder) {
    return new Project(folder).schema(ARCHIVE).file("src/test/java/com/acme/RunSql.java", ACTION);
  }

  Sheets sheet(String name, String text) {
    Sheet sheet = workbook.createSheet(name);
    String[] lines = text.split("\n", -1);
    for (int number = 0; number < lines.length; number++) {
      org.apache.poi.ss.usermodel.Row row = sheet.createRow(number);
      String[] cells = lines[number].split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        write(row.createCell(column), cells[column].strip());
      }
    }
    return this;
  }

  /** Gives the cell of the first sheet this number and format. */
  Sheets format(String address, double number, String format) {
    CellReference place = new CellReference(address);
    org.apache.poi.ss.usermodel.Cell cell =
        workbook.getSheetAt(0).getRow(place.getRow()).createCell(place.getCol());
    cell.setCellValue(number);
    cell.setCellStyle(style(format));
    return this;
  }

  /** Gives the cell of the first sheet this format. */
  Sheets format(String address, String format) {
    CellReference place = new CellReference(address);
    workbook
        .getSheetAt(0)
        .getRow(place.getRow())
        .getCell(place.getCol())
        .setCellStyle(style(format));
    return this;
  }

  Sheets merge(String... ranges) {
    Stream.of(ranges)
        .map(CellRangeAddress::valueOf)
        .forEach(workbook.getSheetAt(0)::addMergedRegion);
    return this;
  }

  Project saveIn(Project project) throws IOException {
    save(
        project.path(
            "src/test/specs/book" + (workbook instanceof HSSFWorkbook ? ".xls" : ".xlsx")));
    return project;
  }

  Path save(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }

  private void write(org.apache.poi.ss.usermodel.Cell cell, String text) {
    if (text.startsWith("*")) {
      CellStyle filled = style("General");
      filled.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      filled.setFillForegroundColor((short) 22);
      cell.setCellStyle(filled);
      write(cell, text.substring(1));
    } else if (text.startsWith("=")) {
      cell.setCellFormula(text.substring(1));
    } else if (text.matches("-?\\d+(\\.\\d+)?")) {
      cell.setCellValue(Double.parseDouble(text));
    } else if (!text.isEmpty()) {
      cell.setCellValue(text.replaceFirst("^'", ""));
    }
  }

  private CellStyle style(String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    return style;
  }
}
