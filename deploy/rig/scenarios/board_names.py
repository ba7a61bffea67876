"""GPIO and I2C work on each Raspberry Pi, whatever its name, and are left alone on other boards."""

from library.board import Board
from library.checks import expect, expect_in
from library.converter import CONVERTER, Converter
from library.header import GPIO_PEDAL, Header
from library.rig import Rig
from library.station import GOOD, Station

PIS = [
    Board("Raspberry Pi Zero 2 W Rev 1.0", "raspberrypi,model-zero-2-w brcm,bcm2837", "pinctrl-bcm2835"),
    Board("Raspberry Pi Compute Module 5 Rev 1.0", "raspberrypi,5-compute-module brcm,bcm2712", "pinctrl-rp1"),
    Board("Raspberry Pi 9 Model B Rev 1.0", "raspberrypi,9-model-b brcm,bcm9999", "pinctrl-rp9"),  # invented
]


def run(rig: Rig) -> None:
    for board in PIS:
        guest = rig.boot(board)
        station = Station(guest)
        station.configure(CONVERTER + GPIO_PEDAL)
        Converter(guest).show(GOOD)
        station.start()
        station.expect_result(Header(guest).press, GOOD, "accept")
        guest.cut_power()

    station = Station(rig.boot(Board("Pine64 Rock64", "pine64,rock64 rockchip,rk3328")))
    station.configure(CONVERTER + GPIO_PEDAL)
    status, output = station.command("run")
    expect("the status on another board", status, 2)
    expect_in("the reason", output, "needs a Raspberry Pi")
