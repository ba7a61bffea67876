package gaugestation.gauges;

import java.util.Set;

/** What the stations' events leave open about a gauge, what was made of it, and what to do. */
public record GaugeDoubt(Set<String> stations, String sentence) {}
