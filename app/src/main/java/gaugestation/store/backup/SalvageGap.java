package gaugestation.store.backup;

import org.jspecify.annotations.Nullable;

/**
 * Results that could not be read.
 *
 * @param last null if it is not known whether there are any
 * @param open whether there may be more after the last
 */
public record SalvageGap(long first, @Nullable Long last, boolean open) {
  public String describe() {
    return "Could not be read: seq "
        + first
        + (last == null
            ? " and later, if there were any"
            : open ? " and later, at least to " + last : last == first ? "" : " to " + last)
        + ".";
  }
}
