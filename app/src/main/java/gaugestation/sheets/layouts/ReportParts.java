package gaugestation.sheets.layouts;

import gaugestation.sheets.SheetLine;
import gaugestation.sheets.SheetSource;
import gaugestation.text.BadInput;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts a report's rows into parts, so that no part borrows a good reading from another. */
final class ReportParts {
  /** It has each feature once at most. The label is empty if the file gives none. */
  record Part(String label, List<ReportRows.Row> rows) {}

  private final List<SheetLine> body;
  private final ReportRows rows;
  private final ReportHeader header;
  private final SheetSource source;
  private final int features;
  private List<Integer> used = List.of();

  ReportParts(List<SheetLine> body, ReportRows rows, ReportHeader header, SheetSource source) {
    this.body = body;
    this.rows = rows;
    this.header = header;
    this.source = source;
    this.features = rows.features().size();
  }

  /** The columns that told the parts apart. */
  List<Integer> used() {
    return used;
  }

  /** By the columns that are headed so, else by one that numbers them, else by the rows' order. */
  List<Part> find(List<Integer> columns) {
    Optional<String> chosen = LayoutCells.chosen(source, "part");
    used =
        columns.stream()
            .filter(c -> chosen.map(w -> header.isCalled(c, w)).orElseGet(() -> isOfParts(c)))
            .toList();
    if (chosen.isPresent() && used.isEmpty()) {
      throw source.refusal(
          header.line(), "--column: no column is called \"" + chosen.get() + "\". Check it.");
    }
    List<Part> named = by(used);
    if (named.size() > 1 || chosen.isPresent() || rows.rows().size() == features) {
      return named.stream().allMatch(ReportParts::isSound) ? named : inTurn(named);
    }
    List<Integer> numbering = columns.stream().filter(this::numbersParts).toList();
    List<Integer> complete =
        numbering.stream()
            .filter(c -> by(List.of(c)).size() * features == rows.rows().size())
            .toList();
    used = complete.isEmpty() ? numbering : complete;
    return used.isEmpty() ? inTurn(named) : by(used);
  }

  private boolean isOfParts(int column) {
    return HeadingWord.PART.isIn(header.title(column))
        && !LayoutCells.hasDigit(header.title(column))
        && !HeadingWord.SPECIFIED.isIn(header.title(column))
        && !HeadingWord.FEATURE.isIn(header.title(column));
  }

  private boolean numbersParts(int column) {
    if (rows.cells(column).stream().anyMatch(LayoutCells::isFraction)) {
      return false;
    }
    List<Part> parts = by(List.of(column));
    return parts.size() < rows.rows().size()
        && parts.stream().allMatch(part -> isSound(part) && LayoutCells.hasDigit(part.label));
  }

  /** A label may stand only on its part's first row. */
  private List<Part> by(List<Integer> columns) {
    Map<Integer, String> last = new HashMap<>();
    Map<Integer, String> labels = new HashMap<>();
    for (SheetLine line : body) {
      columns.stream()
          .filter(c -> !line.cell(c).isEmpty() && !header.isCalled(c, line.cell(c)))
          .forEach(c -> last.put(c, line.cell(c)));
      labels.put(
          line.number(),
          columns.stream().map(c -> last.getOrDefault(c, "")).collect(Collectors.joining(" ")));
    }
    Map<String, Part> parts = new LinkedHashMap<>();
    for (ReportRows.Row row : rows.rows()) {
      String label = labels.getOrDefault(row.line().number(), "");
      parts
          .computeIfAbsent(Names.key(label), any -> new Part(label, new ArrayList<>()))
          .rows
          .add(row);
    }
    return List.copyOf(parts.values());
  }

  private static boolean isSound(Part part) {
    return part.rows.stream().map(row -> row.feature().name()).distinct().count()
        == part.rows.size();
  }

  /** Each round of all the features is a part, if every round has them in the same order. */
  private List<Part> inTurn(List<Part> labelled) {
    List<Part> parts = new ArrayList<>();
    for (Part all : labelled) {
      for (int start = 0; start < all.rows.size(); start += features) {
        Part part =
            new Part(
                all.label, all.rows.subList(start, Math.min(start + features, all.rows.size())));
        if (!isSound(all) && !(isSound(part) && order(part).equals(order(all)) && isBlock(part))) {
          throw twice(all);
        }
        parts.add(part);
      }
    }
    return parts;
  }

  private List<ReportFeature> order(Part part) {
    return part.rows.stream().limit(features).map(ReportRows.Row::feature).toList();
  }

  /** The one feature of a plan may as well come twice in one part, unless nothing labels parts. */
  private boolean isBlock(Part part) {
    return features > 1 || used.isEmpty() || part.label.isEmpty();
  }

  BadInput twice(Part part) {
    Set<ReportFeature> seen = new HashSet<>();
    ReportRows.Row again =
        part.rows.stream().filter(row -> !seen.add(row.feature())).findFirst().orElseThrow();
    return source.refusal(
        again.line().number(),
        "\"%s\" comes again here, and it is not clear for which part. Give each row of a part its own name, and number the parts in a column \"Part\"%s"
            .formatted(again.feature().name(), source.or("--column \"part=HEADING\"")));
  }
}
