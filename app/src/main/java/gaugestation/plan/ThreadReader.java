package gaugestation.plan;

import gaugestation.drivers.Settings;
import gaugestation.metrology.Angle;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.OneWire;
import gaugestation.metrology.threads.PitchDiameterFormula;
import gaugestation.metrology.threads.ProbingMethod;
import gaugestation.metrology.threads.ScrewThread;
import gaugestation.metrology.threads.ScrewThread.Diameter;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.threads.ThreadForm;
import gaugestation.metrology.threads.ThreadMethod;
import gaugestation.metrology.threads.ThreadMicrometer;
import gaugestation.metrology.threads.ThreadProbe;
import gaugestation.metrology.threads.WireFlattening;
import gaugestation.metrology.threads.WireSeating;
import gaugestation.metrology.threads.WireSet;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a feature says of a thread: which one, which diameter, and how it is measured. */
final class ThreadReader {
  private enum Method {
    THREE_WIRE("wire wire_id force_n flattening probe_material calculation"),
    ONE_WIRE("wire wire_id flutes force_n flattening probe_material calculation"),
    TWO_BALL("ball ball_id stylus_constant force_n flattening probe_material calculation"),
    THREAD_MICROMETER("anvil_angle");

    private final String keys;

    Method(String keys) {
      this.keys = keys;
    }

    List<String> keys() {
      return List.of(keys.split(" "));
    }
  }

  private final TomlSection section;
  private final Settings settings;
  private final @Nullable Method method;
  private final Diameter diameter;

  /** Whether the feature describes a thread of its own, beside the size. */
  private final boolean drawn;

  ThreadReader(TomlSection section) {
    this.section = section;
    this.settings = section.settings();
    this.method = settings.choice("method", Method.class).orElse(null);
    this.diameter = settings.choice("diameter", Diameter.class).orElse(Diameter.PITCH);
    this.drawn =
        Stream.of("pitch", "flanks", "starts").anyMatch(settings::has)
            || (settings.has("major") && method != Method.ONE_WIRE);
    boolean badMethod = method == null && settings.has("method");
    for (String key :
        Stream.of(Method.values()).flatMap(known -> known.keys().stream()).distinct().toList()) {
      if (settings.has(key) && !badMethod && (method == null || !method.keys().contains(key))) {
        String users =
            Stream.of(Method.values())
                .filter(known -> known.keys().contains(key))
                .map(Names::of)
                .collect(Collectors.joining(" or "));
        settings.reject(
            key,
            "\"%s\" belongs to the method %s. Name that method, or remove the key."
                .formatted(key, users));
      }
    }
  }

  /** Empty for a plain size. A faulty callout is an exception. */
  Optional<ThreadCheck> read(String size, Side stated, TitleBlock block) {
    Side side =
        stated == Side.UNKNOWN && method != null && method != Method.TWO_BALL
            ? Side.OUTSIDE
            : stated;
    Optional<ThreadCallout> callout = ThreadCallout.parse(size);
    callout.ifPresent(ThreadCallout::refuseIfAmbiguous);
    if (callout.isPresent() && drawn) {
      throw new MetrologyException(
          "This callout gives the thread's form already. Remove pitch, flanks, starts and major.");
    }
    if (callout.isEmpty() && !drawn) {
      if (settings.has("method") || settings.has("diameter")) {
        throw new MetrologyException(
            "\""
                + size
                + "\" is no thread, so it has no method or diameter. Write a callout such as M10x1.5-6g, or add pitch and flanks.");
      }
      return Optional.empty();
    }
    Side own = callout.map(ThreadCallout::side).orElse(Side.UNKNOWN);
    if (side == Side.UNKNOWN && own == Side.UNKNOWN) {
      throw new MetrologyException(
          "\""
              + size
              + "\" could be a bolt or a nut. Add its class, or side = \"outside\" or \"inside\".");
    }
    if (own == Side.INSIDE && stated == Side.UNKNOWN && method == Method.THREAD_MICROMETER) {
      throw new MetrologyException(
          "\""
              + size
              + "\" is a nut. Give the bolt's class, such as 6g or G 1/2 A; or add side = \"inside\" if the nut is meant.");
    }
    Optional<ScrewThread> thread =
        callout.isPresent()
            ? Optional.of(
                callout.get().resolve(stated == Side.UNKNOWN && own != Side.UNKNOWN ? own : side))
            : drawn(block.callout(size), side, block.withoutGeneral());
    return thread.map(
        known ->
            new ThreadCheck(
                known,
                diameter,
                method(known, new FeatureLengths(section, block.unit(), known.unit()))));
  }

  private Optional<ScrewThread> drawn(Callout pitchDiameter, Side side, TitleBlock block) {
    settings.require("pitch", "2.5");
    settings.require("flanks", "[3, 30]");
    Unit unit = new FeatureLengths(section, block.unit(), pitchDiameter.unit()).ofSizes();
    Optional<Double> pitch = section.parsed("pitch", text -> ThreadForm.parsePitch(text, unit));
    Optional<List<Double>> flanks = section.pair("flanks", "[3, 30]", Angle::parse);
    int starts = settings.integer("starts", 1, 99).orElse(1);
    // With one wire, the key is the size that was measured.
    Limits major =
        method == Method.ONE_WIRE
            ? null
            : section
                .parsed("major", text -> block.withUnit(unit).callout(text).limits())
                .orElse(null);
    return pitch.flatMap(
        p ->
            flanks.map(
                angles ->
                    ScrewThread.drawn(
                        pitchDiameter,
                        ThreadForm.of(p, starts, angles.get(0), angles.get(1)),
                        side,
                        major)));
  }

  private @Nullable ThreadMethod method(ScrewThread thread, FeatureLengths lengths) {
    if (method == null) {
      if (diameter == Diameter.PITCH
          && (settings.has("instrument") || settings.has("formula"))
          && !settings.has("method")) {
        settings.reject(
            settings.has("formula") ? "formula" : "instrument",
            "Say what this instrument measures on the thread: method = \"three-wire\", \"one-wire\", \"two-ball\" or \"thread-micrometer\", or diameter = \"major\" or \"minor\".");
      }
      return null;
    }
    if (diameter != Diameter.PITCH || settings.has("gauge")) {
      settings.reject(
          "method",
          "A method measures the pitch diameter. Make another feature for the "
              + (settings.has("gauge") ? "gauge." : Names.of(diameter) + " diameter."));
      return null;
    }
    String key =
        method == Method.THREAD_MICROMETER
            ? "anvil_angle"
            : method == Method.TWO_BALL ? "ball" : "wire";
    try {
      return method == Method.THREAD_MICROMETER
          ? micrometer(thread)
          : probing(thread, key, lengths);
    } catch (MetrologyException e) {
      settings.reject(key, String.valueOf(e.getMessage()));
      return null;
    }
  }

  private ThreadMethod micrometer(ScrewThread thread) {
    ThreadForm form = thread.form();
    Optional<Double> anvil = section.parsed("anvil_angle", Angle::parse);
    if (anvil.isEmpty()) {
      return new ThreadMicrometer(0);
    }
    if (form.contactDepth().isEmpty()
        || Math.abs(anvil.get() / 2 - form.halfAngle()) > Math.toRadians(1)) {
      throw new MetrologyException(
          "Anvils must be within 2° of the whole angle of a standard profile, here "
              + Angle.show(2 * form.halfAngle())
              + ". Use wires for this thread.");
    }
    return new ThreadMicrometer(
        ThreadMicrometer.errorOf(
            form.contactDepth().getAsDouble(),
            anvil.get() / 2,
            form.halfAngle(),
            form.leadAngle(thread.pitchDiameter().middle().doubleValue())));
  }

  private @Nullable ThreadMethod probing(ScrewThread thread, String key, FeatureLengths lengths) {
    boolean wires = method != Method.TWO_BALL;
    WireSet stock = thread.unit() == Unit.INCH ? WireSet.INCH : WireSet.METRIC;
    double best = thread.form().bestProbe();
    double usual =
        wires && thread.side() == Side.OUTSIDE ? stock.nearest(thread).orElse(best) : best;
    settings.require(
        key,
        lengths.ofSizes() == Unit.MM ? Decimals.show(usual, 4) : Decimals.show(usual / 25.4, 5));
    if (!wires) {
      settings.require("stylus_constant", lengths.plan() == Unit.MM ? "16.020" : "\"16.020 mm\"");
    }
    if (settings.has("force_n") && settings.has("flattening")) {
      settings.reject("flattening", "Give force_n or flattening, not both.");
    }
    Optional<BigDecimal> size = lengths.positiveSize(key);
    double constant = lengths.amount("stylus_constant").map(BigDecimal::doubleValue).orElse(0.0);
    var material =
        settings
            .choice("probe_material", WireFlattening.Material.class)
            .orElse(wires ? WireFlattening.Material.STEEL : WireFlattening.Material.RUBY);
    double force = settings.decimal("force_n", 0, 100).map(BigDecimal::doubleValue).orElse(0.0);
    Double flattening = lengths.amount("flattening").map(BigDecimal::doubleValue).orElse(null);
    PitchDiameterFormula calculation =
        settings
            .choice("calculation", PitchDiameterFormula.class)
            .orElse(PitchDiameterFormula.BERNDT);
    OneWire oneWire = method == Method.ONE_WIRE ? oneWire(lengths) : null;
    if (size.isEmpty() || (method == Method.ONE_WIRE && oneWire == null)) {
      return null;
    }
    ThreadProbe probe =
        new ThreadProbe(
            wires ? ThreadProbe.Kind.WIRES : ThreadProbe.Kind.STYLUS,
            size.get().doubleValue(),
            constant,
            material,
            force,
            flattening);
    ProbingMethod probing =
        new ProbingMethod(thread.form(), thread.side(), probe, calculation, oneWire);
    WireSeating.require(probing, thread);
    // What cannot be worked out must fail here, and not at the first part.
    probing.readingLimits(thread.pitchDiameter(), thread.unit());
    return probing;
  }

  private @Nullable OneWire oneWire(FeatureLengths lengths) {
    settings.require("major", lengths.ofSizes() == Unit.MM ? "9.950" : "0.2475");
    Integer flutes = settings.integer("flutes", 1, 99).orElse(null);
    Optional<BigDecimal> major = lengths.positiveSize("major");
    try {
      OneWire oneWire = major.map(size -> new OneWire(size.doubleValue(), flutes)).orElse(null);
      if (oneWire != null) {
        section.warn(
            "major",
            "Every part is taken to have this major diameter. On one that is 10 µm larger, the pitch diameter comes out %s µm too large. Hold it to close limits in a feature of its own."
                .formatted(Decimals.show(10 * (oneWire.factor() - 1), 0)));
      }
      return oneWire;
    } catch (MetrologyException e) {
      settings.reject("flutes", String.valueOf(e.getMessage()));
      return null;
    }
  }
}
