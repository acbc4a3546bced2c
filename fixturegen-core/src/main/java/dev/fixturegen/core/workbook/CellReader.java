package dev.fixturegen.core.workbook;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.workbook.Cell.Kind;
import dev.fixturegen.rows.internal.value.Pasted;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.jspecify.annotations.Nullable;

/** Reads a cell as the text that its author would type in a wiki, whatever the locale. */
final class CellReader {
  private static final MathContext EXCEL_DIGITS = new MathContext(15);
  private static final double TOO_LONG = 1e15;
  private static final Pattern DECIMALS =
      Pattern.compile("[^;.]*[0#?](?:\\.([0#?]*+))?([^;Ee/,]*)(?:;.*)?");
  private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  /** Formats such as 00000 and 000-00-0000, which are how a code keeps its leading zeros. */
  private static final Pattern PADDED = Pattern.compile("0[0\\\\\" -]*0");

  private final Workbook workbook;
  private final boolean since1904;
  private final DataFormatter formatter = new DataFormatter(Locale.ROOT);
  private final Map<Short, String> fills = new HashMap<>();
  private @Nullable FormulaEvaluator evaluator;

  CellReader(Workbook workbook) {
    this.workbook = workbook;
    this.since1904 =
        workbook instanceof HSSFWorkbook old
            ? old.getInternalWorkbook().isUsing1904DateWindowing()
            : ((Date1904Support) workbook).isDate1904();
  }

  /** The cell, unless it shows nothing. */
  Optional<Cell> read(org.apache.poi.ss.usermodel.Cell source) {
    if (source.getCellType() == CellType.BLANK) {
      return Optional.empty();
    }
    CellStyle style = source.getCellStyle();
    Kind kind = Kind.VALUE;
    String text;
    BigDecimal rounded = null;
    try {
      CellValue value = value(source);
      switch (value.getCellType()) {
        case NUMERIC -> {
          text = number(value.getNumberValue(), style);
          rounded = source.getCellType() == CellType.FORMULA ? rounded(text, style) : null;
        }
        case BOOLEAN -> text = String.valueOf(value.getBooleanValue());
        case ERROR ->
            throw new BuildException("it shows the error " + error(value) + ". Mend its formula.");
        default -> {
          kind = Kind.TEXT;
          text = text(Objects.toString(value.getStringValue(), ""));
        }
      }
    } catch (BuildException e) {
      kind = Kind.FLAWED;
      text = String.valueOf(e.getMessage());
    }
    String fill = fills.computeIfAbsent(style.getIndex(), index -> fill(style));
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Cell(
                source.getRowIndex() + 1,
                source.getColumnIndex() + 1,
                kind,
                text,
                fill,
                false,
                rounded));
  }

  private CellValue value(org.apache.poi.ss.usermodel.Cell cell) {
    if (cell.getCellType() != CellType.FORMULA) {
      return saved(cell, cell.getCellType());
    }
    String raw = cell instanceof XSSFCell modern ? Objects.toString(modern.getRawValue(), "") : "?";
    CellType type = cell.getCachedFormulaResultType();
    boolean unsaved = raw.isEmpty() && type != CellType.STRING;
    // Programs that cannot calculate save a zero, and leave it to Excel to do better.
    boolean suspect =
        !unsaved
            && type == CellType.NUMERIC
            && cell.getNumericCellValue() == 0
            && (workbook instanceof HSSFWorkbook || workbook.getForceFormulaRecalculation());
    try {
      return unsaved || suspect ? evaluate(cell) : saved(cell, type);
    } catch (RuntimeException | StackOverflowError e) {
      if (!unsaved) {
        return saved(cell, type);
      }
      throw new BuildException(
          "its formula has no saved result and cannot be worked out here (%s). Open the workbook in Excel and save it."
              .formatted(cell.getCellFormula()),
          e);
    }
  }

  private CellValue evaluate(org.apache.poi.ss.usermodel.Cell cell) {
    if (evaluator == null) {
      evaluator = workbook.getCreationHelper().createFormulaEvaluator();
    }
    return evaluator.evaluate(cell);
  }

  private static CellValue saved(org.apache.poi.ss.usermodel.Cell cell, CellType type) {
    return switch (type) {
      case NUMERIC -> new CellValue(cell.getNumericCellValue());
      case BOOLEAN -> CellValue.valueOf(cell.getBooleanCellValue());
      case ERROR -> {
        if (cell instanceof XSSFCell modern) {
          throw new BuildException(
              "it shows the error " + modern.getErrorCellString() + ". Mend its formula.");
        }
        yield CellValue.getError(cell.getErrorCellValue());
      }
      default -> new CellValue(cell.getStringCellValue());
    };
  }

  private static String error(CellValue value) {
    return FormulaError.isValidCode(value.getErrorValue()) && value.getErrorValue() >= 0
        ? FormulaError.forInt(value.getErrorValue()).getString()
        : "of a circular reference";
  }

  private static String text(String typed) {
    String text = Pasted.trimmed(Pasted.trimmed(typed.strip()).strip());
    OptionalInt odd = text.codePoints().filter(c -> !SpecXml.canHold(c)).findFirst();
    if (odd.isPresent()) {
      throw new BuildException(
          "it holds the control character U+%04X. Type it again.".formatted(odd.getAsInt()));
    }
    return text;
  }

  private String number(double number, CellStyle style) {
    String format = Objects.toString(style.getDataFormatString(), "");
    if (DateUtil.isADateFormat(style.getDataFormat(), format)
        && DateUtil.isValidExcelDate(number)) {
      return date(number, format);
    } else if (Math.abs(number) >= TOO_LONG) {
      throw new BuildException(
          "Excel keeps only 15 digits of a number. Format the cell as text and type it again.");
    } else if (PADDED.matcher(format).matches() && number == Math.rint(number)) {
      return formatter.formatRawCellContents(number, style.getDataFormat(), format);
    }
    return BigDecimal.valueOf(number).round(EXCEL_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** The number as its format shows it, if that drops digits. */
  private static @Nullable BigDecimal rounded(String text, CellStyle style) {
    String format =
        DECORATION.matcher(Objects.toString(style.getDataFormatString(), "")).replaceAll("");
    Matcher digits = DECIMALS.matcher(format);
    if (!digits.matches() || !text.matches("-?\\d+\\.\\d+")) {
      return null;
    }
    int scale =
        Objects.toString(digits.group(1), "").length() + (digits.group(2).contains("%") ? 2 : 0);
    BigDecimal number = new BigDecimal(text);
    return number.scale() > scale ? number.setScale(scale, RoundingMode.HALF_UP) : null;
  }

  private String date(double serial, String format) {
    LocalDateTime time = DateUtil.getLocalDateTime(serial, since1904, !format.contains(".0"));
    if (serial < 1 && !format.replaceAll("\\[.*?]", "").matches("(?i).*[dy].*")) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }

  private static String fill(CellStyle style) {
    if (style.getFillPattern() == FillPatternType.NO_FILL) {
      return "";
    }
    return style.getFillForegroundColorColor() instanceof XSSFColor color
        ? color.getARGBHex() + "/" + color.getTint()
        : "index " + style.getFillForegroundColor();
  }
}
