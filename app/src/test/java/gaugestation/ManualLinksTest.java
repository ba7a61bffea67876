package gaugestation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualLinksTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]*)(?:#([^)]+))?\\)");

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }

  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }

  @Test
  void everyLinkLeadsSomewhereAndTheIndexListsEveryPage() throws IOException {
    Path index = ROOT.resolve("docs/README.md");
    List<Path> pages;
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      pages =
          Stream.concat(files, Stream.of(ROOT.resolve("README.md"), ROOT.resolve("hardware.md")))
              .filter(file -> file.toString().endsWith(".md"))
              .toList();
    }
    List<String> broken = new ArrayList<>();
    Set<Path> listed = new HashSet<>(Set.of(index, ROOT.resolve("README.md")));
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
        Path target =
            link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(ROOT.relativize(page) + " " + link.group());
        }
        if (page.equals(index)) {
          listed.add(target);
        }
      }
    }
    assertThat(broken).isEmpty();
    assertThat(listed).containsAll(pages);
  }
}
