"""On a board without a battery clock, results are marked until the time has been set."""

from library.board import Board
from library.checks import expect
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import GOOD, MULTIPLEXER, Station, usb_pedal
from library.usb import UsbKeys


def run(rig: Rig) -> None:
    guest = rig.boot(Board(battery_clock=False))
    pedal, station = UsbKeys(guest), Station(guest)

    def is_marked() -> bool:
        return bool(station.expect_result(pedal.press, GOOD, "accept").get("clock_unset"))

    expect("clocks", guest.run("ls /sys/class/rtc"), "")
    guest.run("date -us '2026-12-01 06:00'")  # a Pi starts from the time at which it was switched off
    Multiplexer(guest).plug()
    pedal.plug()
    station.configure(MULTIPLEXER + usb_pedal(pedal.path))
    station.start()
    expect("the mark with a stale time", [is_marked(), is_marked()], [True, True])

    guest.run("date -s '+1 day'")
    change = station.next("clock-changed")
    expect("the shift in hours", round(change["shift_s"] / 3600, 2), 24)
    expect("the results that it concerns", (change["first_seq"], change["last_seq"]), (1, 2))
    expect("the mark after the clock was set by hand", is_marked(), False)

    station.start()
    expect("the mark after a restart", is_marked(), True)
    guest.run("/run/rig/time-server")
    expect("the mark after a time server has answered", is_marked(), False)
