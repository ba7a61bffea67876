"""The ADS1115 of board/ads1115-bus.c, with a probe on its first input."""

from decimal import Decimal

from library.guest import Guest

CONVERTER = """
[instruments.gauge]
driver = "ads1115"
signal = "0-10V"
low_volts = 1.0
low_mm = 24.980
high_volts = 3.0
high_mm = 25.020
timeout_ms = 10000
"""


class Converter:
    def __init__(self, guest: Guest) -> None:
        self._guest = guest

    def show(self, size: str) -> None:
        """The probe gives 2 V at 25 mm, and 50 mV more for each micrometre."""
        self.apply(2_000_000 + int((Decimal(size) - 25) * 50_000_000))

    def apply(self, *microvolts: int) -> None:
        self._guest.run(f"echo {','.join(map(str, microvolts))} >/sys/module/ads1115_bus/parameters/microvolts")

    def wire(self, wired: bool) -> None:
        self._guest.run(f"echo {int(wired)} >/sys/module/ads1115_bus/parameters/wired")
