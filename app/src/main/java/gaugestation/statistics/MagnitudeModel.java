package gaugestation.statistics;

/**
 * The length of a normal error in one axis (folded normal) or in two (Rayleigh, or Rice).
 *
 * @param offset how far the error is off centre on average, in sigmas
 */
record MagnitudeModel(int axes, double offset, double sigma) implements ProcessModel {
  /** From here on the series underflows, and the normal curve is as good. */
  private static final double FAR = 20;

  /** The sigma that is likeliest for this offset follows from the mean square. */
  static MagnitudeModel of(int axes, double offset, double meanSquare) {
    return new MagnitudeModel(axes, offset, Math.sqrt(meanSquare / (axes + offset * offset)));
  }

  @Override
  public Distribution distribution() {
    if (axes == 1) {
      return Distribution.FOLDED_NORMAL;
    }
    return offset == 0 ? Distribution.RAYLEIGH : Distribution.RICE;
  }

  @Override
  public double below(double value) {
    double z = value / sigma;
    if (z <= 0) {
      return 0;
    }
    if (axes == 1) {
      return NormalModel.share(z - offset) - NormalModel.share(-z - offset);
    }
    return offset > FAR
        ? NormalModel.share(z - Math.sqrt(offset * offset + 1))
        : 1 - beyondInPlane(z);
  }

  /** Marcum's Q: the chance that one Poisson count is no greater than another. */
  private double beyondInPlane(double z) {
    double centre = offset * offset / 2;
    double radius = z * z / 2;
    double weight = Math.exp(-centre);
    double term = Math.exp(-radius);
    double atMost = term;
    double sum = 0;
    for (int count = 1; count < centre + 1 || weight > 1e-17; count++) {
      sum += weight * atMost;
      weight *= centre / count;
      term *= radius / count;
      atMost += term;
    }
    return Math.min(1, sum);
  }

  @Override
  public double least() {
    return Math.max(0, offset - 9) * sigma;
  }

  @Override
  public double greatest() {
    return (offset + 9) * sigma;
  }
}
