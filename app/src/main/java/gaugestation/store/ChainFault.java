package gaugestation.store;

import org.jspecify.annotations.Nullable;

/**
 * The first thing that is wrong with the records.
 *
 * @param event its position; null if the fault cannot be laid at one event
 */
public record ChainFault(@Nullable Long event, String message) {}
