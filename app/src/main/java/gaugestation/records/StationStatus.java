package gaugestation.records;

import gaugestation.text.Json;
import gaugestation.text.Language;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a running station says of itself on its retained topic.
 *
 * @param last the plan's last part that is not voided, however old
 * @param standing the verdict that the station shows now
 * @param check when the next part is due; null if the plan does not say
 * @param locked the ids of the gauges that stop the job
 * @param charts each feature's control chart
 * @param instruments whether each is connected
 */
public record StationStatus(
    @Nullable JobHeading job,
    PartCounts counts,
    @Nullable Result last,
    String outcome,
    @Nullable Result standing,
    @Nullable Json check,
    PartKind nextKind,
    List<String> locked,
    List<Json> charts,
    List<String> violations,
    Map<String, Boolean> instruments,
    @Nullable Alarm alarm) {

  /** Works the status out when it is wanted. Equal ones give the same. */
  public interface Source {
    StationStatus status();
  }

  public Json json(Set<Caution> cautions) {
    Json links = new Json();
    instruments.forEach((name, up) -> links.put(name, up ? "connected" : "disconnected"));
    return new Json()
        .put("job", job == null ? null : job.json())
        .put("counts", counts.json())
        .put("last", verdict(last))
        .put("outcome", outcome)
        .put("standing", verdict(standing))
        .put("check", check)
        .put("next_kind", nextKind)
        .put("locked", locked)
        .put("spc", charts)
        .put("violations", violations)
        .put("instruments", links)
        .put(
            "cautions",
            cautions.stream().map(each -> coded(each, each.message(Language.EN))).toList())
        .put("alarm", alarm == null ? null : coded(alarm.code(), alarm.message(Language.EN)));
  }

  private static Json coded(Enum<?> code, String message) {
    return new Json().put("code", code).put("message", message);
  }

  private static @Nullable Json verdict(@Nullable Result result) {
    return result == null
        ? null
        : new Json()
            .put("seq", result.seq())
            .put("time", result.stamp().utc())
            .put("verdict", result.disposition().verdict())
            .put("disposition", result.disposition());
  }
}
