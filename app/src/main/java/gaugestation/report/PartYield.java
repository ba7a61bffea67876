package gaugestation.report;

import gaugestation.records.Disposition;
import gaugestation.records.PartCounts;
import gaugestation.records.Result;
import gaugestation.text.Json;
import gaugestation.text.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How many production parts were good at the first pass, and how many in the end. */
public final class PartYield {
  private final @Nullable FinalStates states;
  private PartCounts firstPass = PartCounts.NONE;
  private PartCounts inTheEnd = PartCounts.NONE;
  private long firstOffs;
  private long rechecks;

  /** Without the states, nothing is known to have followed any result. */
  PartYield(@Nullable FinalStates states) {
    this.states = states;
  }

  void add(Result result) {
    switch (result.kind()) {
      case FIRST_OFF -> firstOffs++;
      case RECHECK -> rechecks++;
      case PRODUCTION -> {
        firstPass = firstPass.plus(result.disposition(), 1);
        inTheEnd =
            inTheEnd.plus(
                after(result).map(FinalStates.State::disposition).orElse(result.disposition()), 1);
      }
    }
  }

  Optional<FinalStates.State> after(Result result) {
    return states == null ? Optional.empty() : states.after(result);
  }

  PartCounts firstPass() {
    return firstPass;
  }

  private long open() {
    return inTheEnd.of(Disposition.REWORK) + inTheEnd.of(Disposition.REVIEW);
  }

  public Json json() {
    return new Json()
        .put("first_pass_yield", share(firstPass))
        .put("final_yield", share(inTheEnd))
        .put("open_parts", open())
        .put("first_offs", firstOffs)
        .put("rechecks", rechecks);
  }

  private static @Nullable Double share(PartCounts counts) {
    return counts.total() == 0 ? null : (double) counts.of(Disposition.ACCEPT) / counts.total();
  }

  /** By their names, for a person. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    if (firstPass.total() > 0) {
      facts.put("Yield, first pass", percent(firstPass));
      facts.put(
          "Yield, in the end",
          percent(inTheEnd)
              + (open() == 0 ? "" : ", and " + open() + " still for rework or review"));
    }
    if (firstOffs + rechecks > 0) {
      facts.put(
          "Left out",
          Names.count(firstOffs, "first-off") + " and " + Names.count(rechecks, "recheck"));
    }
    return facts;
  }

  private static String percent(PartCounts counts) {
    long good = counts.of(Disposition.ACCEPT);
    return "%s (%s of %s)"
        .formatted(PartCounts.percent(good, counts.total()), good, counts.total());
  }
}
