"""A 24-bit caliper behind the transistors of hardware.md."""

from library.header import Header
from library.rig import Rig
from library.station import Station, usb_pedal
from library.usb import UsbKeys

GAUGE = """
[instruments.gauge]
driver = "caliper-24bit"
clock_pin = 23
data_pin = 24
inverted = true
timeout_ms = 20000
"""
PLAN = 'part = "Bar"\n[[features]]\nname = "Length"\nsize = "55.5 ±0.2"\ninstrument = "gauge"\n'


def on_the_wire(counts: int, inch: bool = False) -> str:
    """Twenty bits of counts, the lowest first; the sign; two spare bits; and the unit."""
    return f"{counts:020b}"[::-1] + "000" + str(int(inch))


def run(rig: Rig) -> None:
    guest = rig.boot()
    header, pedal, station = Header(guest), UsbKeys(guest), Station(guest)
    pedal.plug()
    header.clock_out(23, 24)
    station.configure(GAUGE + usb_pedal(pedal.path), PLAN)
    station.start()

    # A count is 0.01 mm, or 0.0005 in. 4370 of those are 2.185 in.
    for bits, size in [(on_the_wire(5555), "55.55"), (on_the_wire(5538), "55.38"), (on_the_wire(4370, True), "55.499")]:
        header.frame(bits)
        station.expect_result(pedal.press, size, "accept")

    header.frame("")
    station.expect_alarm("instrument-silent", press=pedal.press)
    header.frame(on_the_wire(5560))
    station.expect_result(pedal.press, "55.60", "accept")
