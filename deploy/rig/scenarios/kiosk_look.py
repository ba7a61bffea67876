"""The kiosk's font, colours and large sizes, on a small monitor and on a large one."""

from library.board import Board
from library.checks import expect, wait_for
from library.kiosk import Kiosk, is_green, is_red
from library.rig import Rig
from library.screen import Colour
from library.station import GOOD, SCRAP, SHAFT

# The console has no snowman, so that cell shows its sign for a missing glyph.
SIGNS = "ØΦ⌀µ±ÄЖł☃"
NEAR_LIMIT = "25.015"

# 25.008, as the picture must show it.
DIGITS = [
    "### ###   ### ### ###",
    "  # #     # # # # # #",
    "### ###   # # # # ###",
    "#     #   # # # # # #",
    "### ### # ### ### ###",
]


def contrast(colours: list[Colour]) -> float:
    """Of the lightest against the darkest, as WCAG 2 defines it. It asks 7 for the best text."""

    def luminance(colour: Colour) -> float:
        linear: list[float] = [c / 3294.6 if c <= 10 else ((c / 255 + 0.055) / 1.055) ** 2.4 for c in colour]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]

    return (max(map(luminance, colours)) + 0.05) / (min(map(luminance, colours)) + 0.05)


def is_amber(colour: Colour) -> bool:
    red, green, blue = colour
    return red > 230 and 150 < green < 210 and blue < 60


def check_key_bar(kiosk: Kiosk) -> None:
    columns, rows = kiosk.grid()
    colours = list(kiosk.cells(0, rows - 1, columns).colours())
    expect(f"the key bar's colours, {colours}", (len(colours), contrast(colours) > 7), (2, True))


def check_glyphs(kiosk: Kiosk) -> None:
    glyph = {sign: kiosk.cells(1 + at, 0).rgb for at, sign in enumerate(SIGNS)}
    expect("the diameter sign", glyph.pop("⌀"), glyph["Ø"])
    expect("different glyphs", len(set(glyph.values())), len(glyph))
    expect("the marker, in a form that the font has", "▶ Bearing seat" in kiosk.guest.screen_text(), True)


def check_large_size(kiosk: Kiosk) -> None:
    columns, _ = kiosk.grid()
    lines = kiosk.guest.screen_text().splitlines()
    label = next(row for row, line in enumerate(lines) if line.strip() == "Bearing seat: ok")
    strip = kiosk.cells(0, label - 5, columns, 5)
    lit = [x for x in range(strip.width) if is_green(strip.pixel(x, 1))]
    step = (lit[-1] + 1 - lit[0]) / len(DIGITS[0])
    across = [int(lit[0] + (block + 0.5) * step) for block in range(len(DIGITS[0]))]
    down = range(strip.height // 10, strip.height, strip.height // 5)
    drawn = ["".join("#" if is_green(strip.pixel(x, y)) else " " for x in across) for y in down]
    expect("the large size", drawn, DIGITS)
    expect("whether it takes an eighth of the height", 8 * strip.height >= kiosk.guest.screen().height, True)


def look(rig: Rig, pixels: tuple[int, int], grid: tuple[int, int]) -> None:
    kiosk = Kiosk(rig.boot(Board(screen=pixels)), SHAFT.replace("Shaft 4711", SIGNS))
    kiosk.start()
    expect(f"columns and rows at {pixels}", kiosk.grid(), grid)
    for size, caption, has_colour in [
        (SCRAP, "scrap · No. 1", is_red),
        (NEAR_LIMIT, "No. 2 · Bearing seat: near limit", is_amber),
        (GOOD, "GO · No. 3", is_green),
    ]:
        kiosk.judge(size, caption)
        wait_for(f"the colour for {size}", lambda: has_colour(kiosk.banner()))
        check_key_bar(kiosk)
        kiosk.guest.save_screen(rig.evidence / f"{pixels[0]}-{size}.png")
    check_glyphs(kiosk)
    check_large_size(kiosk)
    kiosk.guest.cut_power()


def run(rig: Rig) -> None:
    look(rig, (1024, 768), (85, 32))
    look(rig, (1920, 1080), (120, 33))
