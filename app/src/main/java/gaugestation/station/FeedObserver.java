package gaugestation.station;

import gaugestation.feed.Feed;
import gaugestation.inspection.StationObserver;
import gaugestation.inspection.StationView;
import gaugestation.records.Caution;
import gaugestation.records.Event;
import java.util.Set;

/** Tells the feed what the cycle has stored and what it shows. */
public record FeedObserver(Feed feed) implements StationObserver {

  @Override
  public void happened(Event event) {
    feed.wake();
  }

  @Override
  public void changed(StationView view) {
    feed.statusChanged(view);
  }

  @Override
  public void cautioned(Set<Caution> cautions) {
    feed.cautioned(cautions);
  }
}
