package gaugestation.cli.backup;

import gaugestation.cli.common.Console;
import gaugestation.hub.records.HubBackup;
import gaugestation.hub.records.StationAudit;
import gaugestation.hub.records.StationBackup;
import gaugestation.hub.store.HubDatabase;
import gaugestation.plan.SettingsFiles;
import gaugestation.plan.StationFolder;
import gaugestation.store.ChainFault;
import gaugestation.store.ChainHead;
import gaugestation.store.backup.Backup;
import gaugestation.store.backup.PutBack;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** What the backup command copies: a station, a hub, or one station out of a hub. */
interface BackupSource {
  /** With which its files' names begin. */
  String name();

  /** Writes the file and tells of it. Returns the fault in its records, if there is one. */
  Optional<String> write(Path file) throws IOException;

  /** Whether the newer backup has all of the older one's records. */
  default boolean continues(Path newer, Path older) {
    return Backup.continues(newer, older);
  }

  private static Json answer(Path file, long results, boolean intact) {
    return new Json()
        .put("type", "backup")
        .put("file", file)
        .put("results", results)
        .put("intact", intact);
  }

  private static Optional<String> tell(
      Path file, Backup.Written written, Json further, Console console) throws IOException {
    ChainHead head = written.chain().head();
    ChainFault fault = written.chain().fault();
    console.print(
        answer(file, written.results(), fault == null).putAll(head.json()).putAll(further),
        "Wrote "
            + file
            + " with "
            + written.results()
            + " results."
            + (fault == null ? " Its head is " + head.hash() : ""));
    return Optional.ofNullable(fault).map(ChainFault::message);
  }

  record OfStation(Console console) implements BackupSource {
    @Override
    public String name() {
      return console.folder().id();
    }

    @Override
    public Optional<String> write(Path file) throws IOException {
      StationFolder folder = console.folder();
      return tell(
          file,
          Backup.write(folder.database(), SettingsFiles.read(folder), file),
          new Json(),
          console);
    }
  }

  record OfHub(Console console) implements BackupSource {
    @Override
    public String name() {
      return "hub";
    }

    @Override
    public Optional<String> write(Path file) throws IOException {
      HubBackup.Written written;
      try (HubDatabase database = console.hub()) {
        written = HubBackup.write(database, SettingsFiles.read(console.folder()), file);
      }
      List<StationAudit> stations = written.audit().stations();
      Optional<String> fault = written.audit().firstFault();
      console.print(
          answer(file, written.results(), fault.isEmpty())
              .put(
                  "stations",
                  stations.stream()
                      .map(
                          audit ->
                              new Json()
                                  .put("station", audit.station())
                                  .putAll(audit.head().json()))
                      .toList()),
          "Wrote "
              + file
              + " with "
              + written.results()
              + " results of "
              + Names.count(stations.size(), "station")
              + ".");
      return fault;
    }

    @Override
    public boolean continues(Path newer, Path older) {
      return HubBackup.continues(newer, older);
    }
  }

  record OfStationAtHub(Console console, String station) implements BackupSource {
    /** Not the station's own name, so that --keep spares the backups that have its settings. */
    @Override
    public String name() {
      return station + "-from-hub";
    }

    @Override
    public Optional<String> write(Path file) throws IOException {
      StationBackup.Written written;
      try (HubDatabase database = console.hub()) {
        written =
            StationBackup.write(
                database,
                station,
                SettingsFiles.read(console.folder()).values(),
                file,
                Clock.systemUTC());
      }
      StationAudit audit = written.audit();
      Optional<String> fault =
          tell(
              file,
              written.backup(),
              new Json()
                  .put("station", station)
                  .put("put_back", written.putBack())
                  .put("renumbered", written.renumbered())
                  .put("missing", audit.missing())
                  .put("left_out", written.leftOut().stream().map(PutBack.LeftOut::event).toList()),
              console);
      console.out().flush();
      if (written.putBack() > 0) {
        console.tell(
            "Put behind the station's chain, which lacks them: "
                + Names.count(written.putBack(), "result")
                + ", "
                + written.renumbered()
                + " with a new number.");
      }
      if (audit.missing() > 0) {
        console.tell(
            "The hub lacks at least "
                + Names.count(audit.missing(), "record")
                + " of this station, and so does this file.");
      }
      audit.findings().forEach(console::tell);
      written.leftOut().forEach(left -> PutBackCommand.tellOf(left, console));
      if (!written.leftOut().isEmpty()) {
        console.tell(
            "A worn gauge may be unlocked. Look at \"gauges list\" at the station, and enter any missing check before the next part.");
      }
      console.tell(
          "Stop the station, and there run \"gauge-station put-back FILE\". On a new card, set the station up and run \"gauge-station restore FILE\".");
      return fault;
    }
  }
}
