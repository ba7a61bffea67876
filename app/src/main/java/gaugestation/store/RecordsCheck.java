package gaugestation.store;

/** Whether the records behind a report or a trace were intact, and the words for it. */
public record RecordsCheck(boolean intact, String sentence) {}
