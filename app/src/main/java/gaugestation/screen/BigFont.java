package gaugestation.screen;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Letters, digits and signs five blocks high, for what must carry across the shop floor. */
final class BigFont {
  static final int HEIGHT = 5;

  /** Each glyph is its character, then its rows from the top. */
  private static final String GLYPHS =
      """
      A .##. #..# #### #..# #..#
      B ###. #..# ###. #..# ###.
      C .### #... #... #... .###
      D ###. #..# #..# #..# ###.
      E #### #... ###. #... ####
      G .### #... #.## #..# .###
      H #..# #..# #### #..# #..#
      I ### .#. .#. .#. ###
      K #..# #.#. ##.. #.#. #..#
      L #... #... #... #... ####
      M #...# ##.## #.#.# #...# #...#
      N #..# ##.# #.## #..# #..#
      O .##. #..# #..# #..# .##.
      P ###. #..# ###. #... #...
      R ###. #..# ###. #.#. #..#
      S .### #... .##. ...# ###.
      T ##### ..#.. ..#.. ..#.. ..#..
      U #..# #..# #..# #..# .##.
      V #...# #...# #...# .#.#. ..#..
      W #...# #...# #.#.# ##.## #...#
      X #...# .#.#. ..#.. .#.#. #...#
      Y #...# .#.#. ..#.. ..#.. ..#..
      0 ### #.# #.# #.# ###
      1 .#. ##. .#. .#. ###
      2 ### ..# ### #.. ###
      3 ### ..# ### ..# ###
      4 #.# #.# ### ..# ..#
      5 ### #.. ### ..# ###
      6 ### #.. ### #.# ###
      7 ### ..# ..# ..# ..#
      8 ### #.# ### #.# ###
      9 ### #.# ### ..# ###
      - ... ... ### ... ...
      . . . . . #
      ✓ ......# .....#. #...#.. .#.#... ..#....
      ✗ ##...## .##.##. ..###.. .##.##. ##...##
      ← ..#.... .##.... ####### .##.... ..#....
      → ....#.. ....##. ####### ....##. ....#..
      ? ####. ....# .###. ..... .#...
      ! ## ## ## .. ##
      ○ ##### #...# #...# #...# #####
      _ .. .. .. .. ..
      """;

  private static final Map<Character, List<String>> ROWS =
      GLYPHS
          .lines()
          .collect(
              Collectors.toMap(
                  line -> line.charAt(0), line -> List.of(line.substring(2).split(" "))));

  private BigFont() {}

  /** The text's rows, with "#" for a block. */
  static List<String> rows(String text) {
    return IntStream.range(0, HEIGHT)
        .mapToObj(
            row ->
                text.replace(' ', '_')
                    .chars()
                    .mapToObj(c -> requireNonNull(ROWS.get((char) c), text).get(row))
                    .collect(Collectors.joining(".")))
        .toList();
  }

  /** The columns that the text needs at its smallest. */
  static int width(String text) {
    return rows(text).get(0).length();
  }

  /** Draws the text in the middle of the area, as large as fits. */
  static void draw(Area area, String text, Ink ink) {
    List<String> rows = rows(text);
    int fitting = Math.max(1, (area.width() - 2) / width(text));
    // A cell is about twice as tall as wide; letters may be narrow, but not spindly.
    int tall = Math.max(1, Math.min(area.height() / HEIGHT, fitting));
    int wide = Math.min(fitting, 3 * tall);
    int top = (area.height() - HEIGHT * tall + 1) / 2;
    for (int row = 0; row < HEIGHT * tall; row++) {
      area.centre(
          top + row,
          rows.get(row / tall).replace("#", "█".repeat(wide)).replace(".", " ".repeat(wide)),
          ink);
    }
  }
}
