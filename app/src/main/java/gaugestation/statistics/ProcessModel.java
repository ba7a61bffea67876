package gaugestation.statistics;

/** A distribution that was fitted to a feature's values. */
public interface ProcessModel {
  Distribution distribution();

  /** The share of all parts that lies below this value. */
  double below(double value);

  /** No part to speak of lies below this. */
  double least();

  /** No part to speak of lies above this. */
  double greatest();

  /** The value that this share of all parts lies below. */
  default double quantile(double share) {
    double low = least();
    double high = greatest();
    for (int halving = 0; halving < 36; halving++) {
      double middle = (low + high) / 2;
      if (below(middle) < share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** The value that is as rare here as so many sigmas are in a normal process. */
  default double atSigmas(double sigmas) {
    return quantile(NormalModel.share(sigmas));
  }
}
