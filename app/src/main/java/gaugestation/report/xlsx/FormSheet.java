package gaugestation.report.xlsx;

import gaugestation.report.xlsx.FormCell.Look;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** A form that is filled in row by row, and prints as wide as a landscape page. */
final class FormSheet {
  private static final String FONT = "Arial";
  private static final int FONT_SIZE = 9;
  private static final double LINE_POINTS = 12;

  private final Worksheet sheet;
  private final double[] widths;
  private int row;

  /** The widths are in digits. */
  FormSheet(Worksheet sheet, double... widths) {
    this.sheet = sheet;
    this.widths = widths.clone();
    for (int i = 0; i < widths.length; i++) {
      sheet.width(i, widths[i]);
    }
    sheet.hideGridLines();
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.leftMargin(0.4f);
    sheet.rightMargin(0.4f);
    sheet.topMargin(0.5f);
    sheet.bottomMargin(0.65f);
    sheet.footer("Sheet &P of &N", Position.RIGHT, FONT, FONT_SIZE);
  }

  void fitOnOnePage() {
    sheet.fitToHeight((short) 1);
  }

  /** The rows so far head every printed page. */
  void repeatRowsAbove() {
    sheet.repeatRows(0, row - 1);
  }

  int nextRow() {
    return row;
  }

  /** One cell over the whole width. */
  void line(FormCell cell) {
    row(cell.over(widths.length));
  }

  void gap() {
    sheet.rowHeight(row++, 6);
  }

  void row(FormCell... cells) {
    row(List.of(cells));
  }

  void row(List<FormCell> cells) {
    row(1, cells);
  }

  /** At least so many lines high, for a signature. */
  void row(int leastLines, List<FormCell> cells) {
    // A spreadsheet does not make a row with merged cells high enough by itself.
    double height = leastLines * LINE_POINTS;
    int column = 0;
    for (FormCell cell : cells) {
      put(cell, column);
      double width = Arrays.stream(widths, column, column + cell.span()).sum();
      double scale = cell.look() == Look.TITLE ? 1.5 : 1;
      height = Math.max(height, TextLines.count(cell.shown(), width / scale) * LINE_POINTS * scale);
      column += cell.span();
    }
    sheet.rowHeight(row++, Math.min(height + 4, Worksheet.MAX_ROW_HEIGHT));
  }

  /** Stretched over so many rows and columns. */
  void picture(byte[] png, int top, int left, int rows, int columns) {
    sheet.addImage(top, left, top + rows, left + columns, png);
  }

  private void put(FormCell cell, int column) {
    Range range = sheet.range(row, column, row, column + cell.span() - 1);
    StyleSetter style = range.style().fontName(FONT).fontSize(FONT_SIZE).wrapText(true);
    if (cell.value() instanceof BigDecimal number) {
      sheet.value(row, column, number);
      style.format(Cells.format(number.scale()));
      // A number does not wrap: in too narrow a column it prints as ###.
      widths[column] = Math.max(widths[column], 1.1 * cell.shown().length() + 1);
      sheet.width(column, widths[column]);
    } else if (cell.value() instanceof Number number) {
      sheet.value(row, column, number);
    } else if (cell.value() instanceof LocalDate date) {
      sheet.value(row, column, date);
      style.format("yyyy-mm-dd");
    } else {
      Cells.text(sheet, row, column, cell.shown());
    }
    if (cell.span() > 1) {
      range.merge();
    }
    styled(style.verticalAlignment("center"), cell.look()).set();
  }

  private static StyleSetter styled(StyleSetter style, Look look) {
    return switch (look) {
      case TITLE -> style.bold().fontSize(13);
      case HEADING -> boxed(style, "left").bold().fillColor(Cells.HEADING_FILL);
      case TEXT -> boxed(style, "left");
      case CENTRED -> boxed(style, "center");
      case FAULT -> boxed(style, "center").bold().fillColor(Cells.FAULT_FILL);
      case LEFT -> style.horizontalAlignment("left");
      case MIDDLE -> style.horizontalAlignment("center");
      case RIGHT -> style.horizontalAlignment("right");
    };
  }

  private static StyleSetter boxed(StyleSetter style, String alignment) {
    return style.borderStyle(BorderStyle.THIN).horizontalAlignment(alignment);
  }
}
