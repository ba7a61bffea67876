"""A multiplexer on an FTDI adapter and a USB pedal, each pulled out and plugged in again."""

from library.checks import expect, wait_for
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import GOOD, MULTIPLEXER, REWORK, SCRAP, Station, usb_pedal
from library.usb import Keyboard, UsbKeys


def run(rig: Rig) -> None:
    guest = rig.boot()
    gauge, pedal, station = Multiplexer(guest), UsbKeys(guest), Station(guest)
    gauge.plug()
    pedal.plug()
    station.configure(MULTIPLEXER + usb_pedal(pedal.path))
    station.start()
    station.expect_result(pedal.press, GOOD, "accept")

    gauge.size = None
    station.expect_alarm("instrument-error", "911", pedal.press)

    gauge.unplug()
    station.expect_alarm("instrument-disconnected")
    gauge.size = SCRAP
    gauge.plug()
    station.next("connected")
    station.expect_result(pedal.press, SCRAP, "scrap")
    expect("the adapter's delay", guest.run("cat /sys/bus/usb-serial/devices/*/latency_timer"), "1")

    pedal.unplug()
    station.expect_alarm("pedal-disconnected")
    pedal.plug()
    station.next("connected")
    gauge.size = REWORK
    station.expect_result(pedal.press, REWORK, "rework")

    # The login on tty1 would echo a key that the station has not grabbed.
    station.expect_result(lambda: pedal.press("backslash"), REWORK, "rework")
    Keyboard(guest).type("zzz")
    wait_for("the keyboard's echo", lambda: "zzz" in guest.screen_text())
    expect("the pedal's echo", guest.screen_text().count("\\"), 0)
    expect("stored", [result["disposition"] for result in station.stored()], ["accept", "scrap", "rework", "rework"])
