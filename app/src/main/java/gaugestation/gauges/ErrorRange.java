package gaugestation.gauges;

import gaugestation.metrology.Formula;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** By how much a value may have been too large. It includes 0, since nobody knows when it began. */
record ErrorRange(BigDecimal least, BigDecimal most) {
  static final ErrorRange NONE = new ErrorRange(BigDecimal.ZERO, BigDecimal.ZERO);

  static ErrorRange upTo(BigDecimal error) {
    return new ErrorRange(error.min(BigDecimal.ZERO), error.max(BigDecimal.ZERO));
  }

  ErrorRange or(ErrorRange other) {
    return new ErrorRange(least.min(other.least), most.max(other.most));
  }

  ErrorRange plus(ErrorRange other) {
    return new ErrorRange(least.add(other.least), most.add(other.most));
  }

  ErrorRange negated() {
    return new ErrorRange(most.negate(), least.negate());
  }

  ErrorRange times(BigDecimal factor) {
    return upTo(least.multiply(factor)).or(upTo(most.multiply(factor)));
  }

  private ErrorRange over(BigDecimal divisor) {
    return upTo(least.divide(divisor, MathContext.DECIMAL64))
        .or(upTo(most.divide(divisor, MathContext.DECIMAL64)));
  }

  /** Of the difference between two readings that each have such an error. */
  ErrorRange ofDifference() {
    return plus(negated());
  }

  BigDecimal largest() {
    return most.max(least.negate());
  }

  /**
   * What the probes' errors do to a formula, whatever they read. Empty where that depends on the
   * readings, as in a product of two probes.
   */
  static Optional<ErrorRange> through(Formula formula, Map<String, ErrorRange> probes) {
    if (formula.names().noneMatch(probes::containsKey)) {
      return Optional.of(NONE);
    }
    if (!(formula instanceof Formula.Operation operation)) {
      return formula.names().map(probes::get).findFirst();
    }
    List<Formula> arguments = operation.arguments();
    List<ErrorRange> errors =
        arguments.stream().flatMap(each -> through(each, probes).stream()).toList();
    if (errors.size() < arguments.size()) {
      return Optional.empty();
    }
    ErrorRange first = errors.get(0);
    return switch (operation.operator()) {
      case "+" -> Optional.of(first.plus(errors.get(1)));
      case "-" -> Optional.of(first.plus(errors.get(1).negated()));
      case "*" ->
          number(arguments.get(1))
              .map(first::times)
              .or(() -> number(arguments.get(0)).map(errors.get(1)::times));
      case "/" -> number(arguments.get(1)).map(first::over);
      case "abs" -> Optional.of(first.or(first.negated()));
      case "min", "max" -> errors.stream().reduce(ErrorRange::or);
      case "mean" ->
          errors.stream()
              .reduce(ErrorRange::plus)
              .map(sum -> sum.over(BigDecimal.valueOf(errors.size())));
      default -> Optional.empty();
    };
  }

  private static Optional<BigDecimal> number(Formula formula) {
    return formula.names().findAny().isEmpty()
        ? Optional.of(formula.value(name -> BigDecimal.ZERO))
        : Optional.empty();
  }
}
