"""A USB cable that types its gauge's value at the data button."""

from library.checks import expect
from library.rig import Rig
from library.station import GOOD, REWORK, SCRAP, Station
from library.usb import UsbKeys


def run(rig: Rig) -> None:
    guest = rig.boot()
    cable, station = UsbKeys(guest, "CABLE"), Station(guest)
    cable.plug()
    station.configure(f'[instruments.gauge]\ndriver = "keyboard"\ndevice = "{cable.path}"\ntrigger = "button"\n')
    station.start()
    station.expect_result(lambda: cable.type("25.008\n"), GOOD, "accept")
    station.expect_result(lambda: cable.type("24,996\n"), SCRAP, "scrap")

    def number_pad() -> None:
        for key in ["2", "5", "decimal", "0", "1", "9", "enter"]:
            cable.press(f"kp_{key}")

    station.expect_result(number_pad, REWORK, "rework")
    expect("the login's line, which would echo the keys", guest.screen_text().split()[-2:], ["bench", "login:"])

    # Joined to what comes after the break, this would be a good part.
    cable.type("25.0")
    cable.unplug()
    station.expect_alarm("instrument-disconnected")
    cable.plug()
    station.next("connected")
    cable.type("08\n")
    station.expect_result(lambda: cable.type("24.996\n"), SCRAP, "scrap")
