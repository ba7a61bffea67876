"""A DS18B20 on the part, read by the kernel's own driver."""

import time
from decimal import Decimal

from library.checks import expect, wait_for
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import MULTIPLEXER, REWORK, SHAFT, Event, Station, usb_pedal
from library.usb import UsbKeys

SENSOR = "28-000000000001"
PLAN = f'{SHAFT}\n[temperature]\npart = "part"\ngauge = 20\npart_material = 23\ngauge_material = 11.5\n'
FRESH_SECONDS = 15  # for so long, the manual lets the last sound value stand


def run(rig: Rig) -> None:
    guest = rig.boot()
    gauge, pedal, station = Multiplexer(guest), UsbKeys(guest), Station(guest)

    def sensor(parameter: str, value: int) -> None:
        guest.run(f"echo {value} >/sys/module/ds18b20_bus/parameters/{parameter}")

    def result_if_any() -> Event | None:
        outcome = station.outcome(pedal.press)
        return outcome if outcome["type"] == "result" else None

    def expect_corrected(celsius: Decimal) -> None:
        feature = wait_for("a verdict", result_if_any, every=2)["features"][0]
        expect("the part's temperature", feature["fixture"]["part_c"], celsius)
        at_20 = Decimal(REWORK) / (1 + Decimal("23e-6") * (celsius - 20))
        expect(f"{feature['value_mm']} is {at_20:.5f}, rounded", abs(feature["value_mm"] - at_20) <= 0.0005, True)

    gauge.size = REWORK
    gauge.plug()
    pedal.plug()
    sensor("sixteenths", 0x01E8)
    wait_for("the sensor", lambda: guest.succeeds(f"test -e /sys/bus/w1/devices/{SENSOR}/w1_slave"))
    station.configure(f'{MULTIPLEXER}{usb_pedal(pedal.path)}[thermometers.part]\ndevice = "{SENSOR}"\n', PLAN)
    station.start()
    expect_corrected(Decimal("30.5"))

    for parameter, bad, celsius in [("garbled", 1, 35), ("converts", 0, 12), ("wired", 0, 40)]:
        sensor(parameter, bad)
        sensor("sixteenths", 16 * celsius)
        time.sleep(FRESH_SECONDS + 5)
        station.expect_alarm("temperature-missing", press=pedal.press)
        sensor(parameter, 1 - bad)
        expect_corrected(Decimal(celsius))
