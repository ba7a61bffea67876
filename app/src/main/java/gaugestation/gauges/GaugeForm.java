package gaugestation.gauges;

import static java.util.Objects.requireNonNull;

import gaugestation.drivers.Spelling;
import gaugestation.metrology.Callout;
import gaugestation.metrology.Length;
import gaugestation.metrology.Limits;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Side;
import gaugestation.metrology.TitleBlock;
import gaugestation.metrology.Typography;
import gaugestation.metrology.Unit;
import gaugestation.metrology.WorksStandard;
import gaugestation.metrology.gauges.GaugeSizes;
import gaugestation.metrology.gauges.GaugeSizes.End;
import gaugestation.metrology.threads.ScrewThread;
import gaugestation.metrology.threads.ThreadCallout;
import gaugestation.plan.Feature;
import gaugestation.plan.RequiredGauge;
import gaugestation.text.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A gauge's details as a person gives them, in options or in a row of a file. What is not given
 * stays as it was, and a dash clears it.
 */
public final class GaugeForm {
  /** The fields, by their columns' names. */
  public static final List<String> FIELDS =
      List.of(
          "kind",
          "for",
          "side",
          "size",
          "go_new",
          "go_worn",
          "no_go_new",
          "no_go_worn",
          "description",
          "place",
          "reference_c",
          "role",
          "interval_days",
          "interval_uses",
          "spare",
          "uses");

  private final Map<String, String> fields;

  private final TitleBlock block;

  /** For callouts that need no works standard. */
  public GaugeForm(Map<String, String> fields) {
    this(fields, WorksStandard.NONE);
  }

  public GaugeForm(Map<String, String> fields, WorksStandard works) {
    this.fields = fields;
    this.block = new TitleBlock(null, works);
  }

  /** The entry for something that a plan names. */
  static Gauge automatic(RequiredGauge required, Feature feature) {
    Gauge.Fit fit =
        required.kind() == RequiredGauge.Kind.LIMIT_GAUGE ? Gauge.Fit.of(feature) : null;
    GaugeSizes sizes = null;
    if (fit != null
        && fit.side() != Side.UNKNOWN
        && fit.limits().isTwoSided()
        && fit.limits().lower().signum() > 0) {
      sizes =
          fit.thread() != null
              ? GaugeSizes.of(requireNonNull(feature.thread()).thread())
              : GaugeSizes.of(feature.callout(), fit.side());
    }
    return new Gauge(
        required.id(),
        required.kind(),
        fit,
        required.size(),
        sizes == null ? null : sizes.go(),
        sizes == null ? null : sizes.noGo(),
        Gauge.Care.USUAL,
        true);
  }

  /** Throws {@link MetrologyException} for a field that is wrong. */
  public Gauge fill(String id, @Nullable Gauge before) {
    RequiredGauge.Kind kind =
        given("kind")
            .map(text -> choice("kind", text, RequiredGauge.Kind.class))
            .orElse(before == null ? RequiredGauge.Kind.LIMIT_GAUGE : before.kind());
    if (before != null && kind != before.kind()) {
      throw new MetrologyException(
          "%s is in the book as %s, and its history belongs to that. Use another id."
              .formatted(before.id(), Names.of(before.kind())));
    }
    boolean limitGauge = kind == RequiredGauge.Kind.LIMIT_GAUGE;
    Gauge.Fit was = before == null ? null : before.fit();
    Gauge.Fit fit = limitGauge ? fit(was) : null;
    BigDecimal size =
        field("size", before == null ? null : before.size(), text -> Length.parseMm(text, Unit.MM));
    boolean sized = kind == RequiredGauge.Kind.MASTER || kind == RequiredGauge.Kind.WIRES;
    if (sized != (size != null)
        || (size != null && size.signum() < 0)
        || (!limitGauge && given("for").isPresent())) {
      throw new MetrologyException(
          "A limit gauge has a callout (for), a master or wires have a size, and an instrument has neither. Give the kind and the one that belongs to it.");
    }
    End go = before == null ? null : before.go();
    End noGo = before == null ? null : before.noGo();
    if (fit != null
        && (was == null || go == null || !was.matches(fit) || was.side() != fit.side())
        && (given("for").isPresent() || given("side").isPresent())) {
      GaugeSizes sizes =
          fit.limits().isTwoSided() && fit.side() != Side.UNKNOWN
              ? GaugeSizes.of(fit.callout(), fit.side(), block)
              : null;
      go = sizes == null ? null : sizes.go();
      noGo = sizes == null ? null : sizes.noGo();
    }
    Unit unit = fit == null ? Unit.MM : fit.unit();
    Gauge gauge =
        new Gauge(
            before == null ? RequiredGauge.checkedId(id) : before.id(),
            kind,
            fit,
            size,
            end("go", go, unit),
            end("no_go", noGo, unit),
            care(before),
            false);
    checkEnds(gauge);
    return gauge;
  }

  private Gauge.Fit fit(Gauge.@Nullable Fit was) {
    Side side = given("side").map(text -> choice("side", text, Side.class)).orElse(Side.UNKNOWN);
    Optional<String> text =
        given("for")
            .filter(
                typed -> was == null || !typed.equals(was.callout()) || was.isOutdatedBy(block));
    if (text.isEmpty() && was != null && (side == Side.UNKNOWN || side == was.side())) {
      return was;
    }
    String typed =
        text.or(() -> Optional.ofNullable(was).map(Gauge.Fit::callout))
            .orElseThrow(
                () ->
                    new MetrologyException(
                        "A limit gauge needs the callout that it checks, such as --for \"25 H7\". For anything else, give its kind."));
    Optional<ThreadCallout> thread = ThreadCallout.parse(typed);
    Callout callout =
        thread
            .map(known -> known.resolve(side).callout(ScrewThread.Diameter.PITCH))
            .orElseGet(() -> block.gauged(typed));
    Side own = thread.map(ThreadCallout::side).orElse(callout.side());
    if ((own == Side.UNKNOWN) == (side == Side.UNKNOWN)
        && (own != side || !fields.containsKey("side"))) {
      throw new MetrologyException(
          "\""
              + typed
              + "\" "
              + (own == Side.UNKNOWN
                  ? "does not tell a plug from a ring. Give the part's side: inside or outside."
                  : "is for the other side. Correct the one or the other."));
    }
    return new Gauge.Fit(
        typed,
        thread.map(known -> known.resolve(side).name()).orElse(null),
        own == Side.UNKNOWN ? side : own,
        callout.limits(),
        callout.unit());
  }

  private @Nullable End end(String name, @Nullable End was, Unit unit) {
    Limits fresh =
        field(
            name + "_new",
            was == null ? null : was.fresh(),
            text ->
                block
                    .callout(text.matches(".*[a-z\"].*") ? text : text + " " + unit.symbol())
                    .limits());
    BigDecimal worn =
        field(name + "_worn", was == null ? null : was.worn(), text -> Length.parseMm(text, unit));
    if (fresh == null ? given(name + "_worn").isPresent() : !fresh.isTwoSided()) {
      throw new MetrologyException("Give both new sizes of that end, such as 25.001..25.005.");
    }
    return fresh == null ? null : new End(fresh, worn);
  }

  private static void checkEnds(Gauge gauge) {
    Gauge.Fit fit = gauge.fit();
    for (End end : Stream.of(gauge.go(), gauge.noGo()).filter(Objects::nonNull).toList()) {
      BigDecimal nominal = fit != null ? fit.limits().middle() : gauge.size();
      if (nominal == null || (fit != null && fit.side() == Side.UNKNOWN)) {
        throw new MetrologyException(
            "An instrument has no sizes, and a limit gauge needs its side for them. Leave them out, or give the side.");
      }
      BigDecimal near =
          fit == null
              ? BigDecimal.ONE
              : BigDecimal.ONE.add(fit.limits().tolerance().orElse(BigDecimal.ZERO));
      if (Stream.of(end.fresh().middle(), gauge.wearLimit(end))
          .anyMatch(size -> size.subtract(nominal).abs().compareTo(near) > 0)) {
        throw new MetrologyException(
            "The new or worn size is far from " + gauge.purpose() + ". Check it and its unit.");
      }
      if (gauge.wearLimit(end).compareTo(end.fresh().middle()) * gauge.wearSign() <= 0) {
        throw new MetrologyException(
            "This gauge wears "
                + (gauge.wearSign() > 0 ? "larger" : "smaller")
                + ", so its wear limit lies on that side of its new size. Check both.");
      }
    }
  }

  private Gauge.Care care(@Nullable Gauge before) {
    Gauge.Care was = before == null ? Gauge.Care.USUAL : before.care();
    return new Gauge.Care(
        field("description", was.description(), text -> text),
        field("place", was.place(), text -> text),
        given("reference_c").map(GaugeForm::celsius).orElse(was.referenceCelsius()),
        given("role")
            .map(
                text ->
                    choice("role", text.replaceFirst("(?i)[ -]inspection", ""), Gauge.Role.class))
            .orElse(was.role()),
        field("interval_days", was.intervalDays(), text -> whole("interval_days", text, 1)),
        field("interval_uses", was.intervalUses(), text -> whole("interval_uses", text, 1)),
        field("spare", was.spare(), RequiredGauge::checkedId),
        (before == null || before.automatic())
            ? given("uses").map(text -> whole("uses", text, 0)).orElse(0)
            : was.usesBefore());
  }

  private Optional<String> given(String name) {
    return Optional.ofNullable(fields.get(name))
        .map(String::strip)
        .filter(text -> !text.isEmpty() && !text.equals("-"));
  }

  private <T> @Nullable T field(String name, @Nullable T was, Function<String, T> parser) {
    return "-".equals(fields.get(name)) ? null : given(name).map(parser).orElse(was);
  }

  private static BigDecimal celsius(String text) {
    String number = Typography.plain(text).replaceFirst(" ?°? ?C$", "");
    if (!number.matches("[1-3]?\\d(\\.\\d+)?")) {
      throw new MetrologyException(
          "\"" + text + "\" is no reference temperature. Give it in °C, usually 20.");
    }
    return new BigDecimal(number);
  }

  private static int whole(String name, String text, int least) {
    String digits = text.replaceFirst("[.,]0{1,2}$", "");
    if (!digits.matches("\\d{1,9}") || Integer.parseInt(digits) < least) {
      throw new MetrologyException(
          "%s is \"%s\". Give a whole number from %s, without thousands separators."
              .formatted(name, text, least));
    }
    return Integer.parseInt(digits);
  }

  private static <E extends Enum<E>> E choice(String name, String text, Class<E> type) {
    List<String> known = Stream.of(type.getEnumConstants()).map(Names::of).toList();
    String word = Names.key(text).replace(' ', '-');
    if (!known.contains(word)) {
      throw new MetrologyException(
          "Unknown " + name + " \"" + text + "\". " + Spelling.remedy(text, known));
    }
    return Names.parse(type, word);
  }
}
