package gaugestation.gauges;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gaugestation.metrology.MetrologyException;
import gaugestation.metrology.Unit;
import gaugestation.text.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An instrument's readings on gauge blocks of several sizes.
 *
 * @param unit the one to show it in
 * @param blocks which set of gauge blocks it was
 * @param uncertainty expanded, and only for the certificate
 */
public record Calibration(
    List<Point> points, Unit unit, @Nullable String blocks, @Nullable BigDecimal uncertainty) {

  /** More than any instrument here is allowed: such a number was meant in micrometres. */
  private static final BigDecimal LARGEST_PERMITTED = new BigDecimal("0.5");

  /**
   * One size.
   *
   * @param left the reading after an adjustment; null if there was none
   */
  public record Point(
      BigDecimal reference, BigDecimal found, @Nullable BigDecimal left, BigDecimal permitted) {

    public BigDecimal errorFound() {
      return found.subtract(reference);
    }

    public BigDecimal errorLeft() {
      return Objects.requireNonNullElse(left, found).subtract(reference);
    }

    /** An error on the limit is good. */
    public boolean permits(BigDecimal error) {
      return error.abs().compareTo(permitted) <= 0;
    }

    /** Refuses a slip, which would either pass anything or recall everything. */
    public Point examined() {
      if (permitted.signum() <= 0 || permitted.compareTo(LARGEST_PERMITTED) > 0) {
        throw new MetrologyException(
            "A permitted error is above 0 and at most 0.5 mm, but this is %s. Write it with its unit, like 4um."
                .formatted(Unit.MM.showWithSymbol(permitted)));
      }
      BigDecimal far = permitted.multiply(BigDecimal.TEN).max(BigDecimal.ONE);
      for (BigDecimal error : List.of(errorFound(), errorLeft())) {
        if (error.abs().compareTo(far) > 0) {
          throw new MetrologyException(
              "The reading %s is far from its block of %s. Give the reading itself, not its error. If it is true, use: gauges record --fail"
                  .formatted(
                      Unit.MM.showWithSymbol(reference.add(error)),
                      Unit.MM.showWithSymbol(reference)));
        }
      }
      return this;
    }
  }

  /** Throws {@link MetrologyException} unless it says something of the instrument as it is now. */
  void examine() {
    points.forEach(Point::examined);
    if (points.stream().map(point -> point.reference().stripTrailingZeros()).distinct().count()
        < 2) {
      throw new MetrologyException(
          "A calibration needs blocks of two sizes or more. Add points over the range that is used.");
    }
    if (isAdjusted() && points.stream().anyMatch(point -> point.left() == null)) {
      throw new MetrologyException(
          "An adjustment changes every reading. Give the reading as left at all points, or at none.");
    }
  }

  public boolean isAdjusted() {
    return points.stream().anyMatch(point -> point.left() != null);
  }

  public boolean passedAsFound() {
    return points.stream().allMatch(point -> point.permits(point.errorFound()));
  }

  public boolean passedAsLeft() {
    return points.stream().allMatch(point -> point.permits(point.errorLeft()));
  }

  /**
   * What it may have read too much. If it was left out of true, an override may have used it so.
   */
  List<BigDecimal> errors() {
    return Stream.concat(
            points.stream().map(Point::errorFound),
            passedAsLeft() ? Stream.empty() : points.stream().map(Point::errorLeft))
        .toList();
  }

  Json json() {
    return new Json()
        .put("passed_as_found", passedAsFound())
        .put("passed_as_left", passedAsLeft())
        .put(
            "points",
            points.stream()
                .map(
                    point ->
                        new Json()
                            .put("reference_mm", point.reference())
                            .put("found_mm", point.found())
                            .put("left_mm", point.left())
                            .put("max_error_mm", point.permitted()))
                .toList())
        .put("display_unit", unit.key())
        .put("blocks", blocks)
        .put("uncertainty_mm", uncertainty);
  }

  static Calibration of(JsonObject json) {
    return new Calibration(
        Json.list(json, "points", JsonElement::getAsJsonObject).stream()
            .map(
                point ->
                    new Point(
                        point.get("reference_mm").getAsBigDecimal(),
                        point.get("found_mm").getAsBigDecimal(),
                        Json.decimal(point, "left_mm"),
                        point.get("max_error_mm").getAsBigDecimal()))
            .toList(),
        Unit.ofKey(json.get("display_unit").getAsString(), true),
        Json.text(json, "blocks"),
        Json.decimal(json, "uncertainty_mm"));
  }

  boolean permitsMoreThan(Calibration other) {
    return mostPermitted().compareTo(other.mostPermitted()) > 0;
  }

  private BigDecimal mostPermitted() {
    return points.stream().map(Point::permitted).reduce(BigDecimal.ZERO, BigDecimal::max);
  }
}
