package gaugestation.cli.results;

import com.google.gson.JsonObject;
import gaugestation.cli.common.ExitStatus;
import gaugestation.cli.common.Subcommand;
import gaugestation.plan.StationConfig;
import gaugestation.records.Disposition;
import gaugestation.records.EventStamp;
import gaugestation.records.Notice;
import gaugestation.records.Result;
import gaugestation.records.ResultJson;
import gaugestation.station.ClockTrust;
import gaugestation.store.AuditEvents;
import gaugestation.store.Database;
import gaugestation.store.EventTrail;
import gaugestation.store.ResultStore;
import gaugestation.text.BadInput;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "disposition",
    description = "Decide what becomes of a no-go part. Safe while the station runs.",
    footer = {
      "",
      "Example: gauge-station disposition 42 accept --by Ana --reason \"Concession C-17\""
    })
public final class DispositionCommand extends Subcommand {
  private static final int LONGEST_TEXT = 500;

  enum Decision {
    ACCEPT,
    REWORK,
    SCRAP
  }

  @Parameters(index = "0", paramLabel = "SEQ", description = "The result's number.")
  private long seq;

  @Parameters(index = "1", paramLabel = "accept|rework|scrap", description = "The decision.")
  private Decision decision = Decision.SCRAP;

  @Option(names = "--by", required = true, paramLabel = "NAME", description = "Who decides.")
  private String by = "";

  @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why.")
  private String reason = "";

  @Override
  public Integer call() throws IOException {
    StationConfig config = console.folder().config();
    if (by.isBlank() || reason.isBlank() || Math.max(by.length(), reason.length()) > LONGEST_TEXT) {
      throw new BadInput(
          "Give --by a name and --reason some words, each of up to " + LONGEST_TEXT + " letters.");
    }
    try (Database database = console.database()) {
      ResultStore store = new ResultStore(database);
      AuditEvents events = new AuditEvents(database);
      EventStamp stamp = ClockTrust.check(config, store).stamp(config.id());
      Notice notice =
          events.together(
              () -> {
                Notice decided =
                    new Notice(stamp, "disposition", details(decidable(events), events));
                store.note(decided);
                return decided;
              });
      JsonObject json = notice.json();
      if (console.json()) {
        console.print(json);
      } else {
        console.print(
            "No. %s was %s, and is now %s."
                .formatted(seq, Json.text(json, "previous"), Names.of(decision)));
      }
    }
    return ExitStatus.DONE;
  }

  /** The result, if it is one that a decision can be about. */
  private Result decidable(AuditEvents events) throws IOException {
    Result result =
        events
            .result(seq)
            .map(found -> ResultJson.read(found.json().toString()))
            .orElseThrow(
                () ->
                    new BadInput(
                        "There is no result "
                            + seq
                            + ". Take the number from the screen, the report or trace."));
    if (events.voidOf(seq).isPresent()) {
      throw new BadInput("No. " + seq + " was voided. Measure the part again.");
    } else if (result.disposition() == Disposition.ACCEPT) {
      throw new BadInput(
          "No. " + seq + " is a good part, so there is nothing to decide. Check the number.");
    }
    String serial = result.serial();
    for (EventTrail.Placed other :
        serial == null ? List.<EventTrail.Placed>of() : events.results(serial)) {
      long later = Long.parseLong(other.text("seq"));
      if (later > seq
          && other.text("plan").equals(result.job().plan())
          && events.voidOf(later).isEmpty()) {
        throw new BadInput(
            "%s has been measured again, as no. %s, which was %s. Go by its last result: gauge-station trace --seq %2$s"
                .formatted(serial, later, other.text("verdict")));
      }
    }
    return result;
  }

  private Json details(Result result, AuditEvents events) throws IOException {
    String previous = events.decisionOn(seq).orElse(Names.of(result.disposition()));
    return new Json()
        .put("result_id", result.stamp().id())
        .put("result_seq", seq)
        .put("plan", result.job().plan())
        .put("lot", result.job().lot())
        .put("serial", result.serial())
        .put("previous", previous)
        .put("disposition", decision)
        .put("by", by.strip())
        .put("reason", reason.strip());
  }
}
