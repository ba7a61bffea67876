package gaugestation.inspection.cycle;

import static java.util.Objects.requireNonNull;

import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugesInUse;
import gaugestation.gauges.IssuedGauge;
import gaugestation.inspection.EventRecorder;
import gaugestation.inspection.Refusal;
import gaugestation.plan.Feature;
import gaugestation.plan.Plan;
import gaugestation.plan.RequiredGauge;
import gaugestation.records.Alarm;
import gaugestation.records.GaugeStatus;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a job's gauges in step with the gauge book. */
final class GaugeMonitor {
  private final Plan plan;
  private final GaugeBookWriter bookWriter;
  private final EventRecorder recorder;
  private final Consumer<RequiredGauge> replaced;
  private GaugesInUse gaugesInUse = GaugesInUse.NONE;

  /** The consumer hears when another gauge takes over a need, or the one in use is found unfit. */
  GaugeMonitor(
      Plan plan,
      GaugeBookWriter bookWriter,
      EventRecorder recorder,
      Consumer<RequiredGauge> replaced)
      throws IOException {
    this.plan = plan;
    this.bookWriter = bookWriter;
    this.recorder = recorder;
    this.replaced = replaced;
    bookWriter.enter(plan);
    refresh();
  }

  GaugesInUse gaugesInUse() {
    return gaugesInUse;
  }

  GaugeBookLookUp lookUp() {
    return new GaugeBookLookUp(plan, bookWriter, gaugesInUse);
  }

  boolean refresh() throws IOException {
    return refresh(lookUp());
  }

  /** Warns of each gauge whose status has changed, and tells of any change. */
  boolean refresh(GaugeBookLookUp book) throws IOException {
    Optional<GaugesInUse> changed = book.changed();
    if (changed.isEmpty()) {
      return false;
    }
    GaugesInUse before = gaugesInUse;
    gaugesInUse = changed.get();
    for (IssuedGauge now : gaugesInUse.gauges().values()) {
      IssuedGauge was = before.gauges().get(now.required());
      // Most shops never enter their instruments' checks; the screen's reminder is enough for
      // those.
      boolean untracked =
          now.required().kind() == RequiredGauge.Kind.INSTRUMENT
              && !now.everChecked()
              && !now.status().locks();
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
        replaced.accept(now.required());
      }
    }
    return true;
  }

  void refuseIfLocked(List<Feature> features) throws Refusal {
    for (Feature feature : features) {
      for (IssuedGauge issued : gaugesInUse.of(feature)) {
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
    IssuedGauge old = gaugesInUse.swappable().orElseThrow(() -> new Refusal(Alarm.Code.NO_SPARE));
    String spare = requireNonNull(old.spare());
    bookWriter.swap(old.required(), spare, operator);
    recorder.announce("switched", new Json().put("from", old.id()).put("to", spare));
    refresh();
  }
}
