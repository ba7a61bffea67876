"""The installed station: its files, its services, and what it says and stores."""

import json
import time
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from library import multiplexer
from library.checks import Failure, expect, expect_in, wait_for
from library.guest import Guest

Event = dict[str, Any]

FOLDER = "/var/lib/gauge-station"
HEADLESS = "gauge-station"
KIOSK = "gauge-station-kiosk"
OUTCOMES = ("result", "mastered", "alarm")

MULTIPLEXER = f"""
[instruments.gauge]
driver = "mitutoyo-mux"
port = "{multiplexer.PORT}"
timeout_ms = 10000
"""

# By ISO 286, 25 k6 is 25.002 to 25.015. A shaft that is too large can be reworked.
SHAFT = """
part = "Shaft 4711"

[[features]]
name = "Bearing seat"
size = "25 k6"
instrument = "gauge"
"""
GOOD, REWORK, SCRAP = "25.008", "25.019", "24.996"


def usb_pedal(path: str) -> str:
    return f'[footswitch]\ndriver = "evdev"\ndevice = "{path}"\n'


def parse_events(lines: list[str]) -> list[Event]:
    """The station's events among other lines. A power cut can leave half a line before an event."""
    starts = ((line, line.rfind('{"schema":')) for line in lines)
    return [json.loads(line[at:], parse_float=Decimal) for line, at in starts if at >= 0 and line.endswith("}")]


class Station:
    def __init__(self, guest: Guest, unit: str = HEADLESS, log: str = "journal") -> None:
        self.guest = guest
        self.unit = unit
        self._log = log
        self._seen = 0

    def configure(self, tables: str, plan: str = SHAFT) -> None:
        self.guest.write(f"{FOLDER}/station.toml", f'id = "bench"\n{tables}')
        self.guest.write(f"{FOLDER}/plans/shaft.toml", plan)

    def start(self) -> None:
        """Returns when the station has told systemd that it is ready."""
        self.skip_events()
        self.guest.run(f"systemctl restart {self.unit}")
        if self.unit == HEADLESS:
            self.next("ready")

    def override(self, settings: str) -> None:
        """Adds to the unit, as "systemctl edit" does."""
        self.guest.write(f"/etc/systemd/system/{self.unit}.service.d/rig.conf", settings)
        self.guest.run("systemctl daemon-reload")

    def stop(self) -> None:
        self.guest.run(f"systemctl stop {self.unit}")

    def unit_property(self, name: str) -> str:
        return self.guest.run(f"systemctl show --value --property {name} {self.unit}")

    def command(self, arguments: str) -> tuple[int, str]:
        return self.guest.attempt(f"cd {FOLDER}; umask 002; runuser -u gauge-station -- gauge-station {arguments}")

    def query(self, sql: str, database: str = f"{FOLDER}/station.db") -> list[str]:
        return self.guest.run(f"runuser -u gauge-station -- sqlite3 -readonly {database}", sql.encode()).splitlines()

    def stored(self, database: str = f"{FOLDER}/station.db") -> list[Event]:
        """The results, read without the product's help."""
        return parse_events(self.query("select json from events where type = 'result' order by position", database))

    def events(self, *types: str) -> list[Event]:
        """What the headless station has printed."""
        return [event for event in parse_events(self.guest.log(self._log)) if not types or event["type"] in types]

    def skip_events(self) -> None:
        self._seen = len(self.events())

    def next(self, *types: str) -> Event:
        """Waits for the next event of these types. To pass over a result on the way is a failure."""

        def look() -> Event | None:
            for event in self.events()[self._seen:]:
                self._seen += 1
                if event["type"] in types:
                    return event
                if event["type"] == "result":
                    raise Failure(f"a result came in place of {' or '.join(types)}: {event}")
            return None

        return wait_for(f"the event {' or '.join(types)}", look, every=0.05)

    def expect_result(self, press: Callable[[], None], size: str, disposition: str) -> Event:
        result = self.outcome(press)
        expect(f"the outcome for {size}", result.get("message", result["type"]), "result")
        expect("size", result["features"][0]["value_mm"], Decimal(size))
        expect(f"disposition of {size}", result["disposition"], disposition)
        return result

    def expect_alarm(self, code: str, words: str = "", press: Callable[[], None] | None = None) -> None:
        alarm = self.outcome(press) if press else self.next("alarm")
        expect(f"the alarm's code in {alarm}", alarm.get("code"), code)
        expect_in("the alarm", alarm["message"], words)

    def outcome(self, press: Callable[[], None]) -> Event:
        """What comes of a press. One that the slow board refuses as late is repeated, as an operator would."""

        def stored() -> list[Event]:
            return parse_events(self.query(f"select json from events where type in {OUTCOMES} order by position"))

        def attempt() -> Event | None:
            time.sleep(0.5)  # a pedal must have been up for rearm_ms
            if self.unit == KIOSK:  # which prints no events
                before = len(stored())
                press()
                event = wait_for("a stored outcome", lambda: stored()[before:], every=1)[0]
            else:
                press()
                event = self.next(*OUTCOMES)
            return None if event.get("code") == "press-late" else event

        return wait_for("a press that is not too late", attempt)
