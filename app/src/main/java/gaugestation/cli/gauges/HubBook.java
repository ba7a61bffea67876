package gaugestation.cli.gauges;

import gaugestation.cli.common.Console;
import gaugestation.drivers.Spelling;
import gaugestation.hub.gauges.PlantGauges;
import gaugestation.hub.store.HubDatabase;
import gaugestation.hub.store.StationRow;
import gaugestation.text.BadInput;
import java.io.IOException;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hub's gauge book as a command asks for it: for all stations, or for one. */
final class HubBook {
  final PlantGauges plant;
  private final @Nullable String station;
  private final Console console;

  HubBook(HubDatabase database, @Nullable String station, Console console) throws IOException {
    this.plant = new PlantGauges(database, Clock.system(ZoneId.systemDefault()));
    this.station = station;
    this.console = console;
    List<String> known =
        database.read(() -> StationRow.all(database)).stream().map(StationRow::station).toList();
    if (station != null && !known.contains(station)) {
      throw new BadInput(
          "The hub has no station \"" + station + "\". " + Spelling.remedy(station, known));
    }
  }

  boolean isWholePlant() {
    return station == null;
  }

  List<PlantGauges.Entry> byUrgency() throws IOException {
    return plant.byUrgency(station);
  }

  /** Refuses an id that the book lacks, or that means several gauges. */
  PlantGauges.Entry get(String id) throws IOException {
    List<PlantGauges.Entry> found = plant.named(id, station);
    if (found.isEmpty() && station != null) {
      found = plant.named(id, null).stream().filter(entry -> !entry.local()).limit(1).toList();
    }
    if (found.isEmpty()) {
      List<String> ids = byUrgency().stream().map(entry -> entry.state().gauge().id()).toList();
      throw new BadInput(
          "The gauge book has no \""
              + id
              + "\". "
              + Spelling.nearest(id, ids)
                  .map(near -> "Did you mean \"" + near + "\"?")
                  .orElse("See what it has with: gauge-station gauges list"));
    }
    List<PlantGauges.Entry> shared = found.stream().filter(entry -> !entry.local()).toList();
    if (found.size() > 1 && shared.size() != 1) {
      throw new BadInput(
          "\"%s\" is not one gauge in all the plant. Say whose you mean with --station: %s."
              .formatted(id, stationsOf(found)));
    } else if (found.size() > 1) {
      console.tell(
          "This leaves out the instruments that have only this name and no id, at %s. For those, add --station."
              .formatted(stationsOf(found.stream().filter(PlantGauges.Entry::local).toList())));
    }
    return shared.isEmpty() ? found.get(0) : shared.get(0);
  }

  private static String stationsOf(List<PlantGauges.Entry> entries) {
    return entries.stream()
        .flatMap(
            entry ->
                Stream.concat(
                    entry.stations().stream(),
                    entry.doubts().stream().flatMap(doubt -> doubt.stations().stream())))
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }

  /** Those whose parts are asked about. */
  List<String> stations(PlantGauges.Entry entry) {
    return station == null ? entry.stations() : List.of(station);
  }
}
