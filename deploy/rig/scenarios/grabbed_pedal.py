"""A USB pedal that another program has grabbed is reported as lost, and taken over when it is free."""

from library.checks import expect, wait_for
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import GOOD, MULTIPLEXER, SCRAP, Station, usb_pedal
from library.usb import UsbKeys


def run(rig: Rig) -> None:
    guest = rig.boot()
    gauge, pedal, station = Multiplexer(guest), UsbKeys(guest), Station(guest)
    gauge.plug()
    pedal.plug()
    other = guest.run(f"/run/rig/grab {pedal.path} >/run/grab.out & echo $!")
    wait_for("the other program's grab", lambda: guest.succeeds("grep grabbed /run/grab.out"))
    station.configure(MULTIPLEXER + usb_pedal(pedal.path))
    station.start()
    station.expect_alarm("pedal-disconnected", "is in use")

    gauge.size = SCRAP
    pedal.press()
    guest.run(f"kill {other}")
    station.next("connected")
    gauge.size = GOOD
    station.expect_result(pedal.press, GOOD, "accept")
    expect("readings", gauge.requests, 1)
    expect("the status of a later grab", guest.attempt(f"timeout 10 /run/rig/grab {pedal.path}")[0], 1)
