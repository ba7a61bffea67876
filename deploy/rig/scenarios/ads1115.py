"""An analog probe on an ADS1115, through the kernel's I2C device."""

from library.converter import CONVERTER, Converter
from library.rig import Rig
from library.station import GOOD, REWORK, SCRAP, Station, usb_pedal
from library.usb import UsbKeys


def run(rig: Rig) -> None:
    guest = rig.boot()
    probe, pedal, station = Converter(guest), UsbKeys(guest), Station(guest)
    pedal.plug()
    station.configure(CONVERTER + usb_pedal(pedal.path))
    station.start()
    for size, disposition in [(GOOD, "accept"), (SCRAP, "scrap"), (REWORK, "rework")]:
        probe.show(size)
        station.expect_result(pedal.press, size, disposition)

    probe.apply(3_125_000)  # the amplifier's 10 V, behind 22 kΩ and 10 kΩ
    station.expect_alarm("instrument-error", "clipped", pedal.press)

    probe.show(GOOD)
    probe.wire(False)
    station.expect_alarm("instrument-disconnected", "SDA and SCL", pedal.press)
    probe.wire(True)
    station.next("connected")
    station.expect_result(pedal.press, GOOD, "accept")
