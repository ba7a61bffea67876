package gaugestation.plan;

import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.ScrewThread;
import gaugestation.metrology.threads.ThreadMethod;
import gaugestation.metrology.threads.ThreadProbe;
import gaugestation.metrology.threads.WireSeating;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a metrologist would question about a feature whose keys are each valid. */
record PlanAdvice(TomlSection section, Feature feature, List<Feature> plan, Unit planUnit) {
  /** What shop instruments usually resolve. */
  private static final BigDecimal MICRON = new BigDecimal("0.001");

  void give(Map<String, InstrumentCard> cards, boolean unitStated) {
    if (!unitStated
        && feature.unit() == Unit.MM
        && feature.thread() == null
        && looksLikeInches(feature.size())) {
      section.warn(
          "size",
          "This size looks like inches, but is read as millimetres. Add unit = \"in\" or unit = \"mm\" at the top of the plan.");
    }
    if (feature.kind() == Characteristic.ROUGHNESS
        && !feature.size().matches(".*[µμu] ?[mi\"].*")
        && (planUnit == Unit.INCH
            ? feature.limits().middle().doubleValue() < 7 && feature.limits().middle().scale() > 0
            : feature.size().matches("\\D*(32|125|250)\\D*"))) {
      section.warn(
          "size",
          "This roughness is read in "
              + feature.unit().symbol()
              + ", and looks like the other unit. Write µm or µin behind it.");
    }
    feature.master().ifPresent(this::onMaster);
    feature
        .instruments()
        .forEach(
            instrument ->
                onResolution(
                    instrument,
                    Optional.ofNullable(cards.get(instrument))
                        .map(InstrumentCard::resolution)
                        .orElse(null)));
    if (feature.source() instanceof ValueSource.LimitGauge
        && feature.kind() == Characteristic.SIZE
        && feature.side() == Side.UNKNOWN) {
      section.warn(
          "gauge",
          "A failed gauge cannot be recorded as over or under. Add side = \"inside\" for a plug, or \"outside\" for a ring or snap.");
    }
    plan.subList(0, plan.indexOf(feature)).stream()
        .filter(
            other ->
                other.step() == feature.step()
                    && other.procedure().place() == 1
                    && feature.source() instanceof ValueSource.Measured mine
                    && other.source() instanceof ValueSource.Measured theirs
                    && mine.formula().equals(theirs.formula())
                    && mine.sweep() == theirs.sweep())
        .findFirst()
        .ifPresent(
            other ->
                section.warn(
                    "instrument",
                    "\""
                        + other.name()
                        + "\" uses this instrument in the same step, so both get one reading. Give this feature its own step."));
    ThreadCheck thread = feature.thread();
    if (thread != null) {
      onThread(thread.thread(), thread.method());
    }
  }

  /** No zero before the point, or a sixteenth that no metric drawing would have. */
  private static boolean looksLikeInches(String size) {
    String fromFirstSize = size.replaceFirst("^\\d+ ?[xX×] ?", "").replaceFirst("^[^\\d.]*", "");
    return !size.matches("(?is).*(mm|[µμu]m).*")
        && fromFirstSize.matches(
            "(?s)\\.\\d{2}.*|[0-3]\\.([16]25|[38]75|(06|18|31|43|56|68|81|93)(25?|75?|8))0?(?!\\d).*");
  }

  private void onMaster(Master master) {
    Limits readings =
        feature
            .method()
            .map(
                method ->
                    feature
                        .limits()
                        .map(limit -> BigDecimal.valueOf(method.readingAt(limit.doubleValue()))))
            .orElse(feature.limits());
    if (isNear(master.size(), readings)) {
      return;
    }
    Unit unit = planUnit == Unit.INCH ? feature.unit() : Unit.MM;
    BigDecimal inOtherUnit =
        (unit == Unit.MM ? Unit.INCH : Unit.MM).toMm(unit.fromMm(master.size()));
    if (planUnit == Unit.INCH && readings.isTwoSided() && isNear(inOtherUnit, readings)) {
      section
          .settings()
          .reject(
              "master",
              "This master is "
                  + unit.showWithSymbol(master.size())
                  + ", and suits the size only in the other unit. Write that unit, as in \"12.7 mm\" or \"0.5 in\".");
    } else {
      section.warn(
          "master",
          "The master, "
              + unit.showWithSymbol(master.size())
              + ", is more than 1 mm from what the instrument measures on a good part. Check it; inches are written \"0.5 in\".");
    }
  }

  private static boolean isNear(BigDecimal master, Limits readings) {
    return readings.excess(master).compareTo(BigDecimal.ONE) <= 0;
  }

  private void onResolution(String instrument, @Nullable BigDecimal resolution) {
    BigDecimal tenth =
        feature.limits().tolerance().map(tolerance -> tolerance.movePointLeft(1)).orElse(null);
    if (tenth == null
        || !feature.unit().isLength()
        || Objects.requireNonNullElse(resolution, MICRON).compareTo(tenth) <= 0) {
      return;
    }
    String needed = feature.unit().showWithSymbol(tenth) + ", a tenth of the tolerance. ";
    section.warn(
        "instrument",
        resolution == null
            ? "This size needs an instrument that resolves %sState the resolution of \"%s\" in station.toml."
                .formatted(needed, instrument)
            : "\"%s\" resolves %s, which is coarser than %sUse a finer instrument."
                .formatted(instrument, feature.unit().showWithSymbol(resolution), needed));
  }

  private void onThread(ScrewThread thread, @Nullable ThreadMethod method) {
    if (!(feature.source() instanceof ValueSource.LimitGauge)) {
      thread
          .notes()
          .forEach(note -> section.warn("size", note + " Compare the limits with the drawing."));
    }
    if (!feature.limits().isTwoSided()) {
      section.warn(
          "diameter",
          "The standard gives this diameter one limit only. If the drawing has two, give them as a plain size.");
    }
    if (method != null
        && plan.stream()
            .noneMatch(
                other -> other.source() instanceof ValueSource.LimitGauge && isOf(other, thread))) {
      section.warn(
          "method",
          "The pitch diameter alone cannot prove that the thread assembles. Add a feature of the same size with a GO gauge.");
    }
    if (method instanceof ProbingMethod probing) {
      probing
          .caution(thread.pitchDiameter().middle().doubleValue())
          .ifPresent(caution -> section.warn("calculation", caution));
      if (WireSeating.mayHide(probing, thread)) {
        section.warn(
            "wire",
            "On a thin thread with full crests these wires do not stand out, and the part cannot be measured. Use thicker ones.");
      } else if (thread.major() == null
          && probing.oneWire() == null
          && probing.probe().kind() == ThreadProbe.Kind.WIRES) {
        section.warn(
            "wire",
            "Whether these wires stand above the crests is not known. Add the major diameter, such as major = \"20 -0.2\".");
      }
    }
  }

  private static boolean isOf(Feature feature, ScrewThread thread) {
    ThreadCheck check = feature.thread();
    return check != null
        && check.diameter() == ScrewThread.Diameter.PITCH
        && check.thread().isSameAs(thread);
  }
}
