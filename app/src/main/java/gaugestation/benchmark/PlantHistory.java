package gaugestation.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import gaugestation.gauges.GaugeBookWriter;
import gaugestation.gauges.GaugeCheck;
import gaugestation.gauges.GaugeForm;
import gaugestation.hub.Hub;
import gaugestation.hub.board.TallyFold;
import gaugestation.hub.store.EventTable;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.HubEvent;
import gaugestation.metrology.Balloon;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.DecisionRule;
import gaugestation.metrology.Limits;
import gaugestation.metrology.Unit;
import gaugestation.records.Disposition;
import gaugestation.records.EventStamp;
import gaugestation.records.FeatureResult;
import gaugestation.records.FeatureStatus;
import gaugestation.records.GaugeEnd;
import gaugestation.records.JobHeading;
import gaugestation.records.MeasurementRecord;
import gaugestation.records.PartKind;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.store.Database;
import gaugestation.store.GaugeStore;
import gaugestation.store.Outbox;
import gaugestation.text.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a hub a plant's past, whose last jobs are the same however long it is. Twenty stations work
 * three shifts, and each measures a part every two minutes: 100,000 results a week. A lot has 300
 * to 870 parts. Each station turns between three of twelve parts, whose drawings change now and
 * then. Four parts have serial numbers. A part for rework is measured again, and one for scrap gets
 * a decision.
 */
final class PlantHistory {
  static final Instant END = Instant.parse("2026-12-18T12:50:00Z");
  private static final int STATIONS = 20;
  private static final int PARTS = 12;
  private static final int CHECK_DAYS = 90;
  private static final long BEAT_MS = 6000;
  private static final int BATCH = 10_000;
  private static final long REVISION_MS = Duration.ofDays(200).toMillis();

  /** A feature's result with its JSON, which is worked out once for each value. */
  private record Sample(FeatureResult feature, JsonObject json, String text) {}

  private static final class Bench {
    long seq;
    long lotsLeft = -1;
    int part;
    String lot = "";
    boolean recheck;
    @Nullable String serial;
    String revision = "";
  }

  private final Random random = new Random(1);
  private final List<Bench> benches = Stream.generate(Bench::new).limit(STATIONS).toList();
  private final Map<String, Sample> samples = new HashMap<>();
  private long events;

  /** The events go in as the collector's do, but without a broker and without their chains. */
  static void fill(HubDatabase database, int results, ZoneId zone) throws IOException {
    PlantHistory plant = new PlantHistory();
    store(
        database,
        gaugeBook(
            database.folder().root(),
            results * BEAT_MS / Duration.ofDays(CHECK_DAYS).toMillis() + 1));
    for (int done = 0; done < results; done += BATCH) {
      List<HubEvent> batch = new ArrayList<>();
      for (int i = done; i < Math.min(results, done + BATCH); i++) {
        plant.measure(i % STATIONS, END.minusMillis((results - i) * BEAT_MS), batch);
      }
      store(database, batch);
      TallyFold.all(database, zone);
    }
    database.write(
        () -> {
          for (int number = 1; number <= STATIONS; number++) {
            database.insert(
                "INSERT INTO stations VALUES (?, 0, 0, 0, 0, 0, NULL)", "bench-" + number);
          }
          return true;
        });
  }

  private static void store(HubDatabase database, List<HubEvent> batch) throws IOException {
    database.write(
        () -> {
          EventTable table = new EventTable(database, Hub.indexes(database));
          table.expect(batch.stream().map(HubEvent::id).toList());
          for (HubEvent event : batch) {
            table.keep(event, false);
          }
          return table.finish();
        });
  }

  /** The events of a ring gauge for each station, with so many checks each. */
  private static List<HubEvent> gaugeBook(Path dir, long checks) throws IOException {
    Path crib = Files.createDirectory(dir.resolve("tool-crib"));
    try (Database station = Database.open(crib.resolve("station.db"));
        Outbox outbox = new Outbox(station)) {
      GaugeBookWriter writer = new GaugeBookWriter(GaugeStore.book(station), "bench-1");
      LocalDate today = LocalDate.now(ZoneId.systemDefault());
      for (int number = 1; number <= STATIONS; number++) {
        writer.save(
            new GaugeForm(Map.of("for", "M10x1.5-6g", "interval_days", "" + CHECK_DAYS))
                .fill("RG-" + number, null));
        for (long check = checks - 1; check >= 0; check--) {
          GaugeCheck.Measured size =
              new GaugeCheck.Measured(new BigDecimal("8.988"), new JsonObject());
          writer.record(
              "RG-" + number,
              new GaugeBookWriter.Finding(
                  size,
                  null,
                  null,
                  null,
                  "simulated",
                  today.minusDays(check * CHECK_DAYS + 4L * number),
                  0L));
        }
      }
      return outbox.after(0, Integer.MAX_VALUE).stream()
          .map(event -> HubEvent.read("bench-1", event.json()))
          .toList();
    }
  }

  private void measure(int number, Instant time, List<HubEvent> batch) {
    Bench bench = benches.get(number);
    String station = "bench-" + (number + 1);
    long lotsLeft =
        Duration.between(time, END).toMillis() / (STATIONS * BEAT_MS * (300 + 30L * number));
    boolean firstOff = lotsLeft != bench.lotsLeft;
    if (firstOff) {
      bench.lotsLeft = lotsLeft;
      bench.part = (int) ((number + 4 * lotsLeft) % PARTS);
      bench.lot = "L" + (number + 1) + "-" + (9999 - lotsLeft);
      bench.revision = String.valueOf((char) ('A' + (time.toEpochMilli() / REVISION_MS + 2) % 26));
    }

    long seq = ++bench.seq;
    if (firstOff || !bench.recheck) {
      bench.serial = bench.part % 3 == 0 ? station + "/" + seq : null;
    }
    double wear = (seq % 200) / 200.0 - 0.5;
    int wider = bench.revision.charAt(0) % 2;
    List<Sample> features =
        List.of(
            size(
                "Seat",
                20 + bench.part,
                13 + 2 * wider,
                5 * wear + number % 3 - 1 + 1.5 * random.nextGaussian()),
            size("Length", 80 + bench.part, 100, 13 * random.nextGaussian()),
            gauge("RG-" + (number + 1), random.nextInt(300) == 0));
    JobHeading job =
        new JobHeading(
            "shaft-" + bench.part,
            "Shaft " + (4700 + bench.part),
            bench.revision,
            bench.lot,
            "operator " + seq / 240 % 3,
            Map.of("machine", "M" + (number % 10 + 1), "spindle", String.valueOf(seq % 2 + 1)),
            "0".repeat(64));
    Result result =
        new Result(
            stamp(station, time),
            seq,
            job,
            features.stream().map(Sample::feature).toList(),
            bench.serial,
            firstOff ? PartKind.FIRST_OFF : bench.recheck ? PartKind.RECHECK : PartKind.PRODUCTION);
    bench.recheck = result.disposition() == Disposition.REWORK;
    batch.add(event(result, features));
    boolean voided = random.nextInt(1000) == 0;
    if (voided || result.disposition() == Disposition.SCRAP) {
      Json later =
          stamp(station, time)
              .json(voided ? "void" : "disposition")
              .put("result_id", result.stamp().id())
              .put("result_seq", seq)
              .put("plan", job.plan())
              .put("lot", job.lot())
              .put("serial", result.serial())
              .putIfAny("disposition", voided ? null : "scrap")
              .put("by", "inspector");
      batch.add(HubEvent.read(station, later.toString()));
    }
  }

  /** As {@link HubEvent#read} gives it, in a tenth of the time. */
  private static HubEvent event(Result result, List<Sample> features) {
    JsonObject json =
        result
            .stamp()
            .json(Result.TYPE)
            .put("seq", result.seq())
            .putAll(result.job().json())
            .put("serial", result.serial())
            .put("kind", result.kind())
            .put("verdict", result.disposition().verdict())
            .put("disposition", result.disposition())
            .put("rule", result.rule().name())
            .object();
    String head = json.toString();
    String text =
        features.stream()
            .map(Sample::text)
            .collect(
                Collectors.joining(
                    ",", head.substring(0, head.length() - 1) + ",\"features\":[", "]}"));
    JsonArray array = new JsonArray();
    features.forEach(sample -> array.add(sample.json()));
    json.add("features", array);
    EventStamp stamp = result.stamp();
    return new HubEvent(
        0,
        stamp.id(),
        stamp.station(),
        Result.TYPE,
        stamp.time().toEpochMilli(),
        text,
        json,
        result,
        false);
  }

  /** The ids are in order, which spares the fill a scattered write for each. */
  private EventStamp stamp(String station, Instant time) {
    return new EventStamp(new UUID(0, ++events).toString(), station, time);
  }

  /** The tolerance lies above the nominal size. It and the distance from its middle are in µm. */
  private Sample size(String name, int nominal, int tolerance, double offMiddle) {
    BigDecimal value =
        BigDecimal.valueOf(1000L * nominal + Math.round(tolerance / 2.0 + offMiddle), 3);
    return samples.computeIfAbsent(
        name + tolerance + " " + nominal + " " + value,
        any -> {
          Limits limits =
              new Limits(
                  BigDecimal.valueOf(nominal), BigDecimal.valueOf(1000L * nominal + tolerance, 3));
          FeatureStatus status =
              limits.isOver(value)
                  ? FeatureStatus.OVER
                  : limits.isUnder(value) ? FeatureStatus.UNDER : FeatureStatus.OK;
          return sample(
              name,
              nominal + " +" + BigDecimal.valueOf(tolerance, 3) + "/0",
              limits,
              value,
              status,
              MeasurementRecord.of(MeasurementRecord.Origin.MANUAL));
        });
  }

  private Sample gauge(String id, boolean fails) {
    return samples.computeIfAbsent(
        id + fails,
        any ->
            sample(
                "Thread",
                "M10-6g",
                new Limits(new BigDecimal("8.862"), new BigDecimal("8.994")),
                null,
                fails ? FeatureStatus.OVER : FeatureStatus.OK,
                MeasurementRecord.ofGauge(
                    MeasurementRecord.Origin.LIMIT_GAUGE,
                    List.of(id),
                    fails ? GaugeEnd.GO : null)));
  }

  private static Sample sample(
      String name,
      String size,
      Limits limits,
      @Nullable BigDecimal value,
      FeatureStatus status,
      MeasurementRecord measurement) {
    Disposition disposition =
        status == FeatureStatus.OK
            ? Disposition.ACCEPT
            : status == FeatureStatus.OVER ? Disposition.REWORK : Disposition.SCRAP;
    FeatureResult feature =
        new FeatureResult(
            name,
            size,
            null,
            Unit.MM,
            limits,
            limits,
            DecisionRule.PLAIN,
            value,
            status,
            disposition,
            measurement,
            null,
            List.of(),
            Characteristic.SIZE,
            Balloon.NONE,
            null);
    JsonObject json = ResultJson.features(List.of(feature)).get(0).object();
    return new Sample(feature, json, json.toString());
  }
}
