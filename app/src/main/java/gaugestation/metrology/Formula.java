package gaugestation.metrology;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Arithmetic over instruments' names, such as {@code (left + right) / 2}. */
public sealed interface Formula {

  /** Throws {@link MetrologyException} for a division by zero. */
  BigDecimal value(Function<String, BigDecimal> probes);

  Stream<String> names();

  /** For millimetres, if the numbers that are added to readings or held against them are not. */
  default Formula withLengthsIn(Unit unit) {
    if (unit == Unit.MM) {
      return this;
    }
    if (names().findAny().isEmpty()) {
      BigDecimal number = value(name -> BigDecimal.ZERO);
      return number.signum() == 0 ? this : new Constant(unit.toMm(number));
    }
    if (!(this instanceof Operation operation)) {
      return this;
    }
    boolean factors = List.of("*", "/").contains(operation.operator());
    return new Operation(
        operation.operator(),
        operation.arguments().stream()
            .map(
                each ->
                    factors && each.names().findAny().isEmpty() ? each : each.withLengthsIn(unit))
            .toList());
  }

  static Formula parse(String text) {
    return new FormulaParser(text).parse();
  }

  /** One instrument's reading. */
  record Probe(String name) implements Formula {
    @Override
    public BigDecimal value(Function<String, BigDecimal> probes) {
      return probes.apply(name);
    }

    @Override
    public Stream<String> names() {
      return Stream.of(name);
    }
  }

  /** A number. */
  record Constant(BigDecimal number) implements Formula {
    @Override
    public BigDecimal value(Function<String, BigDecimal> probes) {
      return number;
    }

    @Override
    public Stream<String> names() {
      return Stream.of();
    }
  }

  /** An operator or a function, with its arguments. */
  record Operation(String operator, List<Formula> arguments) implements Formula {
    @Override
    public BigDecimal value(Function<String, BigDecimal> probes) {
      List<BigDecimal> values = arguments.stream().map(argument -> argument.value(probes)).toList();
      return switch (operator) {
        case "+" -> values.get(0).add(values.get(1));
        case "-" -> values.get(0).subtract(values.get(1));
        case "*" -> values.get(0).multiply(values.get(1), MathContext.DECIMAL128);
        case "/" -> divide(values.get(0), values.get(1));
        case "abs" -> values.get(0).abs();
        case "min" -> Collections.min(values);
        case "max" -> Collections.max(values);
        default ->
            divide(
                values.stream().reduce(BigDecimal.ZERO, BigDecimal::add),
                BigDecimal.valueOf(values.size()));
      };
    }

    private static BigDecimal divide(BigDecimal above, BigDecimal below) {
      if (below.signum() == 0) {
        throw new MetrologyException(
            "The formula divides by zero. With a master, each probe counts from its reading on it.");
      }
      return above.divide(below, MathContext.DECIMAL128);
    }

    @Override
    public Stream<String> names() {
      return arguments.stream().flatMap(Formula::names);
    }
  }
}
