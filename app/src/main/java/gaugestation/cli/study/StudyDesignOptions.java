package gaugestation.cli.study;

import gaugestation.study.StudyDesign;
import gaugestation.text.Printable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the studies that have several parts. */
final class StudyDesignOptions {
  @Option(
      names = "--parts",
      paramLabel = "N",
      order = 20,
      description = "With --take: parts, numbered from 1 (default: 10; attribute: 50).")
  private @Nullable Integer parts;

  @Option(
      names = "--appraisers",
      paramLabel = "NAME",
      split = ",",
      order = 21,
      description = "With --take: their names, or how many (default: A,B,C).")
  private @Nullable List<String> appraisers;

  @Option(
      names = "--trials",
      paramLabel = "N",
      order = 22,
      description = "With --take: how often each takes each part (default: 3).")
  private @Nullable Integer trials;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 23,
      description = "With --take: the same number gives the same order.")
  private @Nullable Long seed;

  StudyDesign design(StudyDesign.Kind kind, @Nullable List<Integer> bad) {
    return new StudyDesign(
        kind, parts, appraisers == null ? null : names(appraisers), trials, seed, bad, null);
  }

  private static List<String> names(List<String> typed) {
    return typed.size() == 1 && typed.get(0).matches("[1-9]")
        ? "ABCDEFGHI"
            .chars()
            .limit(Integer.parseInt(typed.get(0)))
            .mapToObj(Character::toString)
            .toList()
        : typed.stream().map(name -> Printable.line(name).strip()).toList();
  }
}
