package gaugestation.cli.calc;

import gaugestation.cli.common.CommandAnswer;
import gaugestation.cli.common.TextTable;
import gaugestation.metrology.Angle;
import gaugestation.metrology.Decimals;
import gaugestation.metrology.Length;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Side;
import gaugestation.metrology.Unit;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.metrology.threads.ThreadForm;
import gaugestation.metrology.threads.ThreadMicrometer;
import gaugestation.metrology.workshop.ScrewForce;
import gaugestation.metrology.workshop.ThreadPlay;
import gaugestation.metrology.workshop.ThreadTool;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "thread",
    description =
        "Show a thread's profile and play, what its errors cost, its forces, and its tools' angles.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Example: gauge-station calc thread M10-6H/6g --load 10000",
      "         gauge-station calc thread M64x6 --pitch-error 4um --flank-error 0:09"
    })
final class CalcThreadCommand extends WorkshopCommand {
  @Parameters(paramLabel = "CALLOUT", description = "A thread, with one class, both or none.")
  private String text = "";

  @Option(
      names = "--play",
      paramLabel = "LENGTH",
      description = "A measured radial play, in place of that from the classes.")
  private @Nullable String play;

  @Option(
      names = "--pitch-error",
      paramLabel = "LENGTH",
      description = "The largest within the engagement (default: 10um).")
  private String pitchError = "10um";

  @Option(
      names = "--flank-error",
      paramLabel = "ANGLE",
      description = "Of each flank, or of the two like 9'/12' (default: 10').")
  private String flankError = "10'";

  @Option(
      names = "--anvil-angle",
      paramLabel = "ANGLE",
      description = "The whole angle of a thread micrometer's anvils (default: the nominal).")
  private @Nullable String anvilAngle;

  @Option(
      names = "--thread-angle",
      paramLabel = "ANGLE",
      description = "The whole angle of the thread that it measures (default: the nominal).")
  private @Nullable String threadAngle;

  @Option(names = "--friction", paramLabel = "MU", description = "On the flanks (default: 0.16).")
  private double friction = 0.16;

  @Option(
      names = "--face-friction",
      paramLabel = "MU",
      description = "Under the nut or head (default: the same).")
  private @Nullable Double faceFriction;

  @Option(
      names = "--load",
      paramLabel = "N",
      description = "Along the axis, in newtons, for the torques.")
  private @Nullable Double load;

  @Option(names = "--rake", paramLabel = "ANGLE", description = "Of a turning tool (default: 10).")
  private String rake = "10";

  @Option(
      names = "--clearance",
      paramLabel = "ANGLE",
      description = "On a circular chaser's flanks (default: 6).")
  private String clearance = "6";

  @Option(
      names = "--chaser",
      paramLabel = "D",
      description = "That chaser's diameter, for its drop as a length.")
  private @Nullable String chaser;

  @Override
  List<TextTable> answer(CommandAnswer answer) {
    ThreadPlay pair = ThreadPlay.parse(text);
    ThreadCallout thread = pair.thread();
    Unit unit = thread.resolve(Side.UNKNOWN).unit();
    Json json = answer.json().put("callout", text);
    ThreadForm form = thread.form();
    double diameter = thread.basicPitchDiameter();
    FigureTable profile = new FigureTable("Profile", json, unit);
    profile(form, diameter, profile);
    FigureTable plays =
        new FigureTable(play == null ? "Play between " + pair.between() : "Play", json, unit);
    play(pair, unit, plays);
    FigureTable errors = new FigureTable("Errors, in pitch diameter", json, unit);
    errors(form, errors);
    micrometer(form, diameter, errors);
    double onFace = faceFriction == null ? friction : faceFriction;
    ScrewForce force = ScrewForce.of(form, diameter, friction, onFace);
    FigureTable forces =
        new FigureTable(
            "Forces, with friction %s on the flanks and %s on the face"
                .formatted(Decimals.show(friction, 3), Decimals.show(onFace, 3)),
            json,
            unit);
    forces(force, diameter, forces);
    FigureTable tools = new FigureTable("Tools", json, unit);
    tools(form, diameter, tools);
    if (play == null) {
      pair.notes().forEach(answer::note);
    }
    answer.work("tan ψ = lead / (π d2). Axial play = radial play · tan(α/2).");
    answer.work(
        "A pitch error costs δP cot(α/2), and flank errors T (δβ + δγ) / sin α, with T the depth of contact.");
    answer.work(
        "Force / load = (tan ψ ± (μ + 14μ'/9)) / (1 ∓ μ tan ψ), with μ divided by cos(α/2).");
    return Stream.of(profile, plays, errors, forces, tools).map(FigureTable::table).toList();
  }

  private static void profile(ThreadForm form, double diameter, FigureTable figures) {
    figures.length("pitch", "pitch", form.pitch());
    figures.length("lead", "lead", form.lead());
    figures.angle("thread angle", "angle", 2 * form.halfAngle());
    figures.length("height of the sharp triangle", "height", form.sharpHeight());
    figures.length("depth of flank contact", "contact_depth", form.contactDepth().orElseThrow());
    figures.length("basic pitch diameter", "pitch_diameter", diameter);
    figures.angle("lead angle", "lead_angle", form.leadAngle(diameter));
  }

  private void play(ThreadPlay pair, Unit unit, FigureTable figures) {
    BigDecimal measured = play == null ? null : Length.parseMm(play, Unit.MM).abs();
    Limits radial = measured == null ? pair.radial() : new Limits(measured, measured);
    Limits axial =
        radial.map(
            mm ->
                Decimals.round(
                    ThreadPlay.axial(pair.thread().form(), mm.doubleValue()),
                    unit == Unit.MM ? 4 : 5));
    BiConsumer<String, Limits> row =
        (name, limits) ->
            figures.add(
                name,
                (measured == null
                        ? CommandAnswer.length(limits.lower().doubleValue(), unit) + " to "
                        : "")
                    + figures.show(limits.upper().doubleValue()),
                name + "_play",
                CommandAnswer.limits(limits));
    row.accept("radial", radial);
    row.accept("axial", axial);
  }

  private void errors(ThreadForm form, FigureTable figures) {
    double ofPitch = Math.abs(Length.parseMm(pitchError, Unit.MM).doubleValue());
    if (ofPitch >= form.pitch() / 2) {
      throw new BadInput(
          "--pitch-error is half the pitch or more. Check its unit; micrometres are written 4um.");
    }
    List<Double> flanks =
        Stream.of(flankError.split("[/;]|(?<!\\d),", -1))
            .map(Angle::parseSigned)
            .map(Math::abs)
            .toList();
    if (flanks.size() > 2 || Collections.max(flanks) > Math.toRadians(5)) {
      throw new BadInput(
          "--flank-error takes one angle or two, each up to 5°. Minutes are written 9' or 0:09.");
    }
    figures.microns(
        "a pitch error of " + FigureTable.microns(ofPitch) + " costs",
        "pitch_error_cost",
        form.costOfPitchError(ofPitch));
    double first = flanks.get(0);
    double second = flanks.get(flanks.size() - 1);
    figures.microns(
        "flank errors of " + Angle.show(first) + " and " + Angle.show(second) + " cost",
        "flank_error_cost",
        form.costOfFlankErrors(first, second, form.contactDepth().orElseThrow()));
  }

  private void micrometer(ThreadForm form, double diameter, FigureTable figures) {
    double anvils = nearNominal("--anvil-angle", anvilAngle, form);
    double flanks = nearNominal("--thread-angle", threadAngle, form);
    figures.microns(
        "anvils of " + Angle.show(anvils) + " on " + Angle.show(flanks) + " read over by",
        "micrometer_error",
        ThreadMicrometer.errorOf(
            form.contactDepth().orElseThrow(), anvils / 2, flanks / 2, form.leadAngle(diameter)));
  }

  private static double nearNominal(String option, @Nullable String typed, ThreadForm form) {
    double nominal = 2 * form.halfAngle();
    double angle = typed == null ? nominal : Angle.parse(typed);
    if (Math.abs(angle - nominal) > Math.toRadians(10)) {
      throw new BadInput(
          "%s is far from this thread's %s. Give the whole angle, not one flank's."
              .formatted(option, Angle.show(nominal)));
    }
    return angle;
  }

  private void forces(ScrewForce force, double diameter, FigureTable figures) {
    figures.ratio("force at the pitch radius / load: tighten", "tighten_ratio", force.toTighten());
    figures.ratio("the same to loosen", "loosen_ratio", force.toLoosen());
    if (load != null) {
      if (!(load > 0 && load <= 1e9)) {
        throw new BadInput(
            "--load is more than 0 and at most 1e9. Give it in newtons, such as 10000.");
      }
      BigDecimal tighten = Decimals.round(force.toTighten() * load * diameter / 2000, 3);
      BigDecimal loosen = Decimals.round(force.toLoosen() * load * diameter / 2000, 3);
      figures.add(
          "torque to tighten to " + Decimals.show(load, 1) + " N",
          tighten + " N·m",
          "tighten_nm",
          tighten);
      figures.add("torque to loosen", loosen + " N·m", "loosen_nm", loosen);
    }
    figures.flag("locks itself", "self_locking", force.locksItself());
    figures.flag(
        "locks itself on the flanks alone", "self_locking_on_flanks", force.locksOnFlanksAlone());
  }

  private void tools(ThreadForm form, double diameter, FigureTable figures) {
    double angle = 2 * form.halfAngle();
    figures.angle(
        "angle square to the helix",
        "normal_angle",
        ThreadTool.normalToHelix(angle, form.leadAngle(diameter)));
    double raked = Math.abs(Angle.parseSigned(rake));
    figures.angle(
        "angle in a face with " + Angle.show(raked) + " of rake",
        "raked_angle",
        ThreadTool.raked(angle, raked));
    double onFlanks = Angle.parse(clearance);
    ThreadTool.Chaser round = ThreadTool.chaser(angle, onFlanks);
    figures.angle(
        "chaser with " + Angle.show(onFlanks) + " of clearance: angle",
        "chaser_angle",
        round.angle());
    figures.angle("its clearance at the tip", "chaser_clearance", round.clearance());
    figures.ratio("its drop below centre / diameter", "chaser_drop_ratio", round.drop());
    if (chaser != null) {
      double size = Length.parseMm(chaser, Unit.MM).doubleValue();
      if (size <= 2 * form.sharpHeight()) {
        throw new BadInput(
            "--chaser is too small to carry this thread's profile. Give its outside diameter, such as 50.");
      }
      figures.length("its drop at " + figures.show(size), "chaser_drop", size * round.drop());
    }
  }
}
