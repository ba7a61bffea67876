"""A contact on the header takes parts, and the outputs follow the table in docs/reference/station.md."""

from library.checks import expect, wait_for
from library.header import GPIO_PEDAL, OUTPUTS, PEDAL_PIN, Header
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import GOOD, MULTIPLEXER, REWORK, SCRAP, Station

# Size, disposition, what goes on, and what stays on.
PARTS = [
    (GOOD, "accept", {"green", "gate"}, {"green"}),
    (SCRAP, "scrap", {"red", "buzzer"}, {"red"}),
    (REWORK, "rework", {"red", "amber", "buzzer"}, {"red", "amber"}),
    ("25.015", "accept", {"green", "amber", "gate"}, {"green", "amber"}),
]
BOUNCE = [1000] * 10


def run(rig: Rig) -> None:
    guest = rig.boot()
    header, gauge, station = Header(guest), Multiplexer(guest), Station(guest)
    gauge.plug()
    # Long times, since a loaded host stretches a glitch, and could miss a short signal.
    station.configure(f"{MULTIPLEXER}{GPIO_PEDAL}debounce_ms = 500\n{OUTPUTS}gate_ms = 10000\nbuzzer_ms = 10000\n")
    station.start()
    expect("outputs at the start", header.high(), set())

    gauge.size = "24.990"
    header.pulses(PEDAL_PIN, *[2000, 300_000] * 10)
    for size, disposition, first, then in PARTS:
        gauge.size = size
        station.expect_result(lambda: header.pulses(PEDAL_PIN, *BOUNCE, 2_000_000, *BOUNCE), size, disposition)
        wait_for(f"just {first} for {size}", lambda: header.high() == first, 30)
        wait_for(f"just {then} for {size}", lambda: header.high() == then, 60)
    expect("readings, after glitches and bounces", gauge.requests, len(PARTS))

    gauge.size = None
    station.expect_alarm("instrument-error", "911", header.press)
    expect("outputs without a verdict", header.high(), set())

    gauge.size = GOOD
    station.expect_result(header.press, GOOD, "accept")
    wait_for("the green lamp", lambda: "green" in header.high())
    station.stop()
    expect("outputs after a stop", header.high(), set())
