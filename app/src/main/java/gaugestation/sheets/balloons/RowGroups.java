package gaugestation.sheets.balloons;

import gaugestation.sheets.SheetSource;
import gaugestation.sheets.drawing.DrawingEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The blocks of a measuring machine's report. After a gap, a row with only a name, such as
 * CYLINDER1, heads the rows that follow it without a gap.
 */
final class RowGroups {
  private final List<BalloonRow> members = new ArrayList<>();
  private final List<String> headingLines = new ArrayList<>();
  private final Map<Integer, String> groupOfLine = new HashMap<>();

  RowGroups(List<BalloonRow> rows) {
    String group = "";
    for (int i = 0; i < rows.size(); i++) {
      BalloonRow row = rows.get(i);
      int line = row.line().number();
      boolean afterGap =
          line > 1 + (i == 0 ? row.headings().lastLine() : rows.get(i - 1).line().number());
      boolean heads =
          i + 1 < rows.size()
              && rows.get(i + 1).line().number() == line + 1
              && !isNameAlone(rows.get(i + 1));
      if (afterGap && heads && isNameAlone(row) && !row.headings().has(BalloonColumn.BALLOON)) {
        group = row.text(BalloonColumn.NAME);
        headingLines.add(String.valueOf(line));
      } else {
        group = afterGap ? "" : group;
        groupOfLine.put(line, group);
        members.add(row);
      }
    }
  }

  private static boolean isNameAlone(BalloonRow row) {
    return row.has(BalloonColumn.NAME)
        && row.line().cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
  }

  /** All rows but those that head a block. */
  List<BalloonRow> members() {
    return members;
  }

  DrawingEntry named(DrawingEntry entry) {
    return entry.withName(
        (groupOfLine.getOrDefault(entry.line(), "") + " " + entry.name()).strip());
  }

  void note(SheetSource source) {
    if (!headingLines.isEmpty()) {
      source.note(
          0,
          "These lines hold only a name, which is put before the names under it: "
              + String.join(", ", headingLines)
              + ".");
    }
  }
}
