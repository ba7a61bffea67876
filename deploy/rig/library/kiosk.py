"""The kiosk with a gauge and a USB pedal, and what an operator sees of it."""

import time

from library.checks import wait_for
from library.guest import Guest
from library.multiplexer import Multiplexer
from library.screen import Colour, Screen
from library.station import KIOSK, MULTIPLEXER, SHAFT, Station, usb_pedal
from library.usb import UsbKeys


def is_green(colour: Colour) -> bool:
    red, green, blue = colour
    return green > 150 and red < 100 and blue < 130


def is_red(colour: Colour) -> bool:
    red, green, blue = colour
    return red > 150 and green < 40 and blue < 40


class Kiosk:
    def __init__(self, guest: Guest, plan: str = SHAFT) -> None:
        self.guest = guest
        self.gauge, self.pedal, self.station = Multiplexer(guest), UsbKeys(guest), Station(guest, KIOSK)
        self.gauge.plug()
        self.pedal.plug()
        self.station.configure(MULTIPLEXER + usb_pedal(self.pedal.path), plan)

    def start(self) -> None:
        self.station.start()
        self.sees("Put the next part in")

    def sees(self, words: str) -> None:
        wait_for(f'"{words}" on tty1', lambda: words in self.guest.screen_text(), every=0.5)

    def judge(self, size: str, caption: str) -> None:
        """Presses again if the press is refused, as an operator would: the emulated board is slow."""
        self.gauge.size = size

        def outcomes() -> list[str]:
            return self.station.query("select type from events where type in ('result', 'alarm') order by position")

        def press() -> bool:
            before = len(outcomes())
            time.sleep(1)  # a pedal must have been up for rearm_ms
            self.pedal.press()
            return "result" in wait_for("a result or an alarm", lambda: outcomes()[before:], every=1)

        wait_for("a press that is taken", press)
        self.sees(caption)

    def grid(self) -> tuple[int, int]:
        """Columns and rows."""
        rows, columns = self.guest.run("stty -F /dev/tty1 size").split()
        return int(columns), int(rows)

    def cells(self, column: int, row: int, columns: int = 1, rows: int = 1) -> Screen:
        screen, (across, down) = self.guest.screen(), self.grid()
        width, height = screen.width // across, screen.height // down
        return screen.crop(column * width, row * height, columns * width, rows * height)

    def banner(self) -> Colour:
        """The colour of its first row, in the screen dump."""
        return self.cells(0, 1, 60).colours().most_common(1)[0][0]
