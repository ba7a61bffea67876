"""A screen dump."""

from collections import Counter
from dataclasses import dataclass

Colour = tuple[int, int, int]


@dataclass(frozen=True)
class Screen:
    width: int
    height: int
    rgb: bytes  # three bytes a pixel, row by row

    @staticmethod
    def from_ppm(data: bytes) -> "Screen":
        _, size, _, rgb = data.split(b"\n", 3)
        width, height = map(int, size.split())
        return Screen(width, height, rgb)

    def pixel(self, x: int, y: int) -> Colour:
        at = 3 * (y * self.width + x)
        return self.rgb[at], self.rgb[at + 1], self.rgb[at + 2]

    def crop(self, x: int, y: int, width: int, height: int) -> "Screen":
        starts = (3 * (row * self.width + x) for row in range(y, y + height))
        return Screen(width, height, b"".join(self.rgb[at:at + 3 * width] for at in starts))

    def colours(self) -> Counter[Colour]:
        """How many pixels have each colour."""
        return Counter(zip(self.rgb[0::3], self.rgb[1::3], self.rgb[2::3]))
