package gaugestation.metrology.threads;

import gaugestation.metrology.Side;
import gaugestation.metrology.StandardTable;
import gaugestation.metrology.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parallel pipe threads of ISO 228-1. A nut has no class; a bolt has A or B. */
record PipeThread(ThreadText text, String size, StandardTable.Row row, @Nullable String stated)
    implements ThreadCallout {
  private static final StandardTable SIZES = StandardTable.load("iso228-pipe");
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)G ?" + ThreadText.INCH_SIZE + "(?:-(?:11|14|19|28))?(?:[ -]?([A-Z]))?(?: BSPP)?");

  static Optional<PipeThread> parse(ThreadText text) {
    return text.match(FORM)
        .map(
            form -> {
              BigDecimal size = ThreadText.inches(form.group(1));
              StandardTable.Row row =
                  SIZES
                      .first(known -> known.has("size", size))
                      .orElseThrow(
                          () ->
                              text.refusal(
                                  "is not a size of ISO 228. It runs from G 1/16 to G 6; write the like of G 1 1/4 with its blank."));
              return new PipeThread(
                  text,
                  form.group(1),
                  row,
                  form.group(2) == null ? null : form.group(2).toUpperCase(Locale.ROOT));
            });
  }

  @Override
  public ThreadForm form() {
    return ThreadForm.Profile.WHITWORTH.form(25.4 / row.get("tpi").doubleValue(), 1);
  }

  @Override
  public double basicPitchDiameter() {
    return row.get("pitch").doubleValue();
  }

  @Override
  public Side side() {
    return stated == null ? Side.INSIDE : Side.OUTSIDE;
  }

  @Override
  public ScrewThread limits(Side side) {
    if (stated != null && !stated.matches("[AB]")) {
      throw text.noSuchClass(stated, List.of("A", "B", "none for a nut"));
    }
    return new BasicSizes(row.get("major"), row.get("pitch"), row.get("minor"))
        .toleranced(
            side,
            row.microns(stated == null ? "TD2" : "Td2-" + stated),
            row.microns(stated == null ? "TD1" : "Td"))
        .thread(
            text,
            "G " + size + (stated == null ? "" : " " + stated) + text.hand(),
            ScrewThread.Standard.PIPE,
            form(),
            Unit.MM,
            stated == null
                ? List.of("Without a class letter this is the nut; the bolt is G " + size + " A.")
                : List.of());
  }
}
