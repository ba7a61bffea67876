"""A Digimatic gauge on three pins."""

from library.checks import expect
from library.header import Header
from library.rig import Rig
from library.station import Station, usb_pedal
from library.usb import UsbKeys

GAUGE = """
[instruments.gauge]
driver = "digimatic"
clock_pin = 23
data_pin = 24
request_pin = 25
timeout_ms = 30000
"""
PLAN = 'part = "Bar"\n[[features]]\nname = "Length"\nsize = "123.5 ±0.1"\ninstrument = "gauge"\n'


def on_the_wire(nibbles: str) -> str:
    """Each nibble is sent with its lowest bit first."""
    return "".join(f"{int(nibble, 16):04b}"[::-1] for nibble in nibbles)


def run(rig: Rig) -> None:
    guest = rig.boot()
    header, pedal, station = Header(guest), UsbKeys(guest), Station(guest)
    pedal.plug()
    header.clock_out(23, 24, 25)
    station.configure(GAUGE + usb_pedal(pedal.path), PLAN)
    station.start()

    # Four times F, the sign, six digits, the number of decimals, and the unit: 0 is mm and 1 is inch.
    for nibbles, size in [("FFFF001234520", "123.45"), ("FFFF012358730", "123.587"), ("FFFF048600051", "123.444")]:
        header.frame(on_the_wire(nibbles))
        station.expect_result(pedal.press, size, "accept")
        expect("the request after a reading", header.high({"request": 25}), set())

    header.frame(on_the_wire("6FFF001234520"))
    station.expect_alarm("instrument-error", "held", pedal.press)
    header.frame(on_the_wire("FFFF001234520")[1:])
    station.expect_alarm("instrument-garbled", press=pedal.press)
    header.frame(on_the_wire("FFFF001235520"))
    station.expect_result(pedal.press, "123.55", "accept")
