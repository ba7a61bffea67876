package gaugestation.station;

import gaugestation.feed.EventRepeater;
import gaugestation.feed.GaugeListener;
import gaugestation.feed.HubInbox;
import gaugestation.plan.BrokerConfig;
import gaugestation.plan.StationConfig;
import gaugestation.plan.StationFolder;
import gaugestation.store.Database;
import gaugestation.store.LearnedGauges;
import gaugestation.store.Outbox;
import java.time.Clock;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** What a station with hub = true takes from the hub. There is nothing else. */
public final class HubLink {
  private HubLink() {}

  /** Null for a station that does not listen. */
  public static @Nullable HubInbox open(
      StationFolder folder, StationConfig config, Database database) {
    BrokerConfig broker = config.broker();
    if (broker == null || !broker.hub()) {
      return null;
    }
    HubInbox inbox = new HubInbox(broker.prefix(), config.id(), System::nanoTime);
    inbox.add(new EventRepeater(inbox, new Outbox(database), config.id()));
    inbox.add(
        new GaugeListener(
            new LearnedGauges(
                database,
                config.id(),
                config.unnumberedInstruments(),
                Clock.system(ZoneId.systemDefault()))));
    inbox.add(new PlanReceiver(folder, config));
    return inbox;
  }
}
