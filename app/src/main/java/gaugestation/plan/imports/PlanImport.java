package gaugestation.plan.imports;

import gaugestation.metrology.Callout;
import gaugestation.metrology.Requirement;
import gaugestation.metrology.Side;
import gaugestation.metrology.WorksStandard;
import gaugestation.plan.GaugeAudit;
import gaugestation.plan.PlanTrial;
import gaugestation.sheets.drawing.CalloutTrial;
import gaugestation.sheets.drawing.Drawing;
import gaugestation.sheets.drawing.DrawingEntry;
import gaugestation.sheets.drawing.OmittedRow;
import gaugestation.text.BadInput;
import gaugestation.text.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a drawing as a plan that the plan reader takes. What it refuses becomes an omitted row.
 */
public final class PlanImport {
  /**
   * What was written.
   *
   * @param drawing with the entries that are in the plan; with none, there is no plan
   * @param warnings each with the line of the imported file
   */
  public record Outcome(Drawing drawing, List<Finding> warnings) {}

  /** Four times what a plan holds. A list beyond it is refused before the work begins. */
  private static final int MOST_ENTRIES = 2000;

  private final Path source;
  private final WorksStandard works;
  private final GaugeAudit audit;
  private final List<String> remarks;
  private final Map<String, DrawingEntry> entries = new LinkedHashMap<>();
  private final List<OmittedRow> omitted = new ArrayList<>();

  /** The remarks are about the whole file, and go to the top of the plan. */
  public PlanImport(Path source, WorksStandard works, GaugeAudit audit, List<String> remarks) {
    this.source = source;
    this.works = works;
    this.audit = audit;
    this.remarks = remarks;
  }

  /** Leaves the plan in the draft file. */
  public Outcome write(Drawing read, Path draft) throws IOException {
    if (read.entries().size() > MOST_ENTRIES) {
      throw new BadInput(source, 0, "Has far more characteristics than a plan can hold. Split it.");
    }
    omitted.addAll(read.omitted());
    List<DrawingEntry> marked = new ArrayList<>();
    for (DrawingEntry entry : read.entries()) {
      UnitMarking.inUnit(entry, read.head().planUnit())
          .ifPresentOrElse(
              marked::add,
              () ->
                  omitted.add(
                      entry.omitted(
                          "It is in "
                              + entry.unit()
                              + ", unlike the plan and its title block. Give it its own tolerance, with the unit behind each size.")));
    }
    FeatureNaming.named(marked).forEach(entry -> entries.put(entry.id(), entry));
    while (true) {
      entries.replaceAll((id, entry) -> withUsableBonus(entry));
      omitted.sort(Comparator.comparingInt(OmittedRow::line));
      Drawing drawing =
          new Drawing(read.head(), List.copyOf(entries.values()), List.copyOf(omitted));
      if (entries.values().stream().allMatch(PlanImport::isUnjudged)) {
        entries
            .values()
            .forEach(
                entry ->
                    omitted.add(
                        entry.omitted("It is not judged, and a plan needs a feature that is.")));
        return new Outcome(new Drawing(read.head(), List.of(), omitted), List.of());
      }
      PlanText text = new PlanText(String.valueOf(source.getFileName()), drawing, remarks);
      Files.writeString(draft, text.text());
      List<Finding> findings = PlanTrial.findings(draft, works, audit);
      List<Finding> mistakes = findings.stream().filter(finding -> !finding.warning()).toList();
      if (mistakes.isEmpty()) {
        return new Outcome(drawing, warnings(findings, text));
      }
      mend(mistakes, text);
    }
  }

  private static boolean isUnjudged(DrawingEntry entry) {
    return CalloutTrial.read(entry.size(), entry.unit())
        .filter(
            read ->
                read.parts().stream()
                    .map(Requirement.Part::callout)
                    .allMatch(callout -> callout != null && !callout.kind().isJudged()))
        .isPresent();
  }

  private DrawingEntry withUsableBonus(DrawingEntry entry) {
    if (entry.bonusFrom() == null) {
      return entry;
    }
    DrawingEntry earner = entries.get(entry.bonusFrom());
    if (earner == null) {
      return entry.withBonusFrom(null).withCaution("The size that earns its bonus was not taken.");
    }
    Side drawn =
        CalloutTrial.first(earner.size(), earner.unit()).map(Callout::side).orElse(Side.UNKNOWN);
    return earner.side() != Side.UNKNOWN || drawn != Side.UNKNOWN
        ? entry
        : entry
            .withBonusFrom(null)
            .withCaution(
                "The file does not say whether \"%s\" is a hole or a pin. For the bonus, give it side = \"inside\" or \"outside\", and add bonus_from = \"%s\" here."
                    .formatted(earner.name(), earner.name()));
  }

  /** A refused size spoils the link to it, so links are blamed only when all sizes are good. */
  private void mend(List<Finding> mistakes, PlanText text) {
    Map<PlanText.Origin, String> blamed = new LinkedHashMap<>();
    mistakes.forEach(
        mistake ->
            text.origin(mistake.line())
                .ifPresent(origin -> blamed.putIfAbsent(origin, mistake.message())));
    Optional<Finding> ofWhole =
        mistakes.stream()
            .filter(
                mistake ->
                    text.origin(mistake.line()).isEmpty()
                        || mistake.message().startsWith("A plan "))
            .findFirst();
    if (ofWhole.isPresent()) {
      throw new BadInput(source, 0, "Gives no valid plan. " + ofWhole.get().message());
    }
    boolean linksOnly =
        blamed.keySet().stream().allMatch(origin -> origin.key().equals("bonus_from"));
    blamed.forEach(
        (origin, message) -> {
          DrawingEntry entry = origin.entry();
          if (linksOnly) {
            entries.put(entry.id(), entry.withBonusFrom(null).withCaution(message));
          } else if (!origin.key().equals("bonus_from") && entries.remove(entry.id()) != null) {
            omitted.add(entry.omitted(forImport(message)));
          }
        });
  }

  /** The plan reader's remedy is a key of the plan, for which the import has an option. */
  private static String forImport(String message) {
    return message.replaceFirst(
        "(has no tolerance)(?:\\. Add one, or give (?:the drawing's|angle)|, and \\[title_block] has no (\"\\w+\")).*",
        "$1, and the title block gives none for it. Add one, or give --general m or the like of --title-block xx=0.01,angle=0.5.");
  }

  private List<Finding> warnings(List<Finding> findings, PlanText text) {
    Stream<Finding> own =
        entries.values().stream()
            .flatMap(entry -> entry.cautions().stream().map(caution -> warning(entry, caution)));
    Stream<Finding> ofReader =
        findings.stream()
            .flatMap(
                finding ->
                    text
                        .origin(finding.line())
                        .filter(origin -> !isSaid(finding, origin.entry()))
                        .map(origin -> warning(origin.entry(), finding.message()))
                        .stream());
    return Stream.concat(own, ofReader).sorted(Comparator.comparingInt(Finding::line)).toList();
  }

  /** The entry's own caution says why there is no bonus. */
  private static boolean isSaid(Finding finding, DrawingEntry entry) {
    return finding.message().contains("bonus_from")
        && entry.cautions().stream().anyMatch(caution -> caution.contains("bonus"));
  }

  private Finding warning(DrawingEntry entry, String message) {
    return new Finding(source, entry.line(), "\"" + entry.name() + "\": " + message, true);
  }
}
