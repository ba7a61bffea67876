package gaugestation.plan;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Spelling;
import gaugestation.metrology.Characteristic;
import gaugestation.metrology.Side;
import gaugestation.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads bonus_from, which may name any feature of the plan. */
final class BonusLinks {
  private BonusLinks() {}

  /** One table's features, with the sizes that earn their bonus. Place goes with place. */
  static List<Feature> link(TomlSection section, List<Feature> own, List<Feature> all) {
    String from = section.textOrNumber("bonus_from").orElse(null);
    List<Feature> takers = own.stream().filter(f -> f.callout().bonus() != null).toList();
    if (from == null) {
      takers.stream()
          .filter(f -> f.bonus() == null && !(f.source() instanceof ValueSource.LimitGauge))
          .findFirst()
          .ifPresent(
              f ->
                  section.warn(
                      "size",
                      "Its Ⓜ or Ⓛ gives no bonus, so good parts may be rejected. Name the size that earns it in bonus_from, and give that size its side."));
      return own;
    }
    List<Feature> earners =
        all.stream().filter(f -> Names.key(f.name()).equals(Names.key(from))).toList();
    if (earners.isEmpty()) {
      earners =
          all.stream()
              .filter(f -> Names.key(f.name()).matches(Pattern.quote(Names.key(from)) + "\\.\\d+"))
              .toList();
    }
    Optional<String> objection =
        takers.isEmpty()
            ? Optional.of(
                "This callout has no Ⓜ or Ⓛ, so it gets no bonus. Add the modifier as (M), or remove bonus_from.")
            : earners.isEmpty()
                ? Optional.of(
                    "No feature is called \""
                        + from
                        + "\". "
                        + Spelling.remedy(from, all.stream().map(Feature::name).toList()))
                : earners.size() != takers.size()
                    ? Optional.of(
                        "\"%s\" has %s, and this has %s. Each place earns its own bonus, so give both the same count."
                            .formatted(from, Names.count(earners.size(), "place"), takers.size()))
                    : objection(earners.get(0));
    if (objection.isPresent()) {
      if (!own.isEmpty()) {
        section.settings().reject("bonus_from", objection.get());
      }
      return own;
    }
    List<Feature> linked = new ArrayList<>(own);
    for (int place = 0; place < takers.size(); place++) {
      Feature taker = takers.get(place);
      var source =
          new Feature.BonusSource(requireNonNull(taker.callout().bonus()), earners.get(place));
      linked.set(own.indexOf(taker), taker.with(taker.procedure(), source));
    }
    return linked;
  }

  /** Why this size can earn no bonus. */
  static Optional<String> objection(Feature size) {
    if (size.kind() != Characteristic.SIZE
        || !size.limits().isTwoSided()
        || size.source() instanceof ValueSource.LimitGauge) {
      return Optional.of(
          "\""
              + size.name()
              + "\" is no measured size with two limits, so it earns no bonus. Name the hole or the pin.");
    }
    return size.side() == Side.UNKNOWN
        ? Optional.of(
            "\""
                + size.name()
                + "\" could be a hole or a pin, whose bonuses run opposite ways. Give it side = \"inside\" or \"outside\".")
        : Optional.empty();
  }
}
