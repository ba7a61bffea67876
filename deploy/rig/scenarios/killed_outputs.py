"""After kill -9, lamps and gate go off without waiting for the station's next start."""

from library.checks import expect, wait_for
from library.header import GPIO_PEDAL, OUTPUT_PINS, OUTPUTS, Header
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import GOOD, HEADLESS, KIOSK, MULTIPLEXER, Station


def kill_after_a_good_part(station: Station, header: Header, active_low: bool) -> None:
    def lit() -> set[str]:
        return set(OUTPUT_PINS) - header.high() if active_low else header.high()

    station.configure(f"{MULTIPLEXER}{GPIO_PEDAL}{OUTPUTS}gate_ms = 600000\nactive_low = {str(active_low).lower()}\n")
    station.override("[Service]\nRestartSec=1h\n")
    station.start()
    station.expect_result(header.press, GOOD, "accept")
    wait_for("green and the gate", lambda: lit() == {"green", "gate"})
    station.guest.run(f"kill -9 {station.unit_property('MainPID')}")
    wait_for("systemd to clear up", lambda: station.unit_property("SubState") == "auto-restart", every=1)
    expect(f"outputs after a kill of {station.unit}, with active_low {active_low}", lit(), set())
    station.stop()


def run(rig: Rig) -> None:
    guest = rig.boot()
    header = Header(guest)
    Multiplexer(guest).plug()
    guest.run("gpioset pinctrl-bcm2711 5=1")
    expect("a pin whose program has ended, as on a Pi", header.high({"spare": 5}), {"spare"})
    kill_after_a_good_part(Station(guest, HEADLESS), header, active_low=False)
    kill_after_a_good_part(Station(guest, HEADLESS), header, active_low=True)
    kill_after_a_good_part(Station(guest, KIOSK), header, active_low=False)
