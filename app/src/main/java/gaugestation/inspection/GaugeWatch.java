package gaugestation.inspection;

import static java.util.Objects.requireNonNull;

import gaugestation.gauges.GaugeKeeper;
import gaugestation.plan.Feature;
import gaugestation.plan.Need;
import gaugestation.plan.Plan;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a job's outfit in step with the gauge book. */
final class GaugeWatch {
  private final Plan plan;
  private final GaugeKeeper keeper;
  private final Recorder recorder;
  private final Consumer<Need> replaced;
  private Outfit outfit = Outfit.NONE;

  /** The consumer hears when another gauge takes over a need, or the one in use is found unfit. */
  GaugeWatch(Plan plan, GaugeKeeper keeper, Recorder recorder, Consumer<Need> replaced)
      throws IOException {
    this.plan = plan;
    this.keeper = keeper;
    this.recorder = recorder;
    this.replaced = replaced;
    keeper.enter(plan);
    refresh();
  }

  Outfit outfit() {
    return outfit;
  }

  BookLookUp lookUp() {
    return new BookLookUp(plan, keeper, outfit);
  }

  boolean refresh() throws IOException {
    return refresh(lookUp());
  }

  /** Warns of each gauge whose status has changed, and tells of any change. */
  boolean refresh(BookLookUp book) throws IOException {
    Optional<Outfit> changed = book.changed();
    if (changed.isEmpty()) {
      return false;
    }
    Outfit before = outfit;
    outfit = changed.get();
    for (IssuedGauge now : outfit.gauges().values()) {
      IssuedGauge was = before.gauges().get(now.need());
      // Most shops never enter their instruments' checks; the screen's reminder is enough for
      // those.
      boolean untracked =
          now.need().kind() == Need.Kind.INSTRUMENT && !now.everChecked() && !now.status().locks();
      if (now.status() != GaugeStatus.OK
          && !untracked
          && (was == null || was.status() != now.status())) {
        recorder.announce(
            "warning",
            new Json()
                .put("gauge", now.id())
                .put("status", now.status())
                .put("message", now.id() + " is " + Names.of(now.status()) + "."));
      }
      if (was != null
          && (!was.id().equals(now.id())
              || (now.status().locks() && now.status() != was.status()))) {
        replaced.accept(now.need());
      }
    }
    return true;
  }

  void refuseIfLocked(List<Feature> features) throws Refusal {
    for (Feature feature : features) {
      for (IssuedGauge issued : outfit.of(feature)) {
        if (issued.isLocked()) {
          Alarm.Code code =
              !issued.fits()
                  ? Alarm.Code.GAUGE_MISMATCH
                  : Alarm.Code.valueOf("GAUGE_" + issued.status());
          String spare = issued.spare();
          throw spare == null
              ? new Refusal(code, issued.id(), feature.name())
              : new Refusal(code, issued.id(), feature.name(), spare);
        }
      }
    }
  }

  void switchToSpare(@Nullable String operator) throws Refusal, IOException {
    refresh();
    IssuedGauge old = outfit.swappable().orElseThrow(() -> new Refusal(Alarm.Code.NO_SPARE));
    String spare = requireNonNull(old.spare());
    keeper.swap(old.need(), spare, operator);
    recorder.announce("switched", new Json().put("from", old.id()).put("to", spare));
    refresh();
  }
}
