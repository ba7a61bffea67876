"""The power fails 30 times, in turn during presses, starts and backups."""

import random
import time
from decimal import Decimal

from library.checks import expect, wait_for
from library.guest import Guest
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import FOLDER, MULTIPLEXER, SHAFT, Station, parse_events, usb_pedal
from library.usb import UsbKeys

CUTS = 30
JOB = {"plan": "shaft", "lot": "L-7", "operator": "Night-shift"}
BACKUPS = "/var/backups/gauge-station"

# The broker loses its power too. So the subscriber is there before the station, and runs ahead of it.
BROKER = "listener 1883 127.0.0.1\nallow_anonymous true\nlog_dest file /run/mosquitto/log\nlog_type subscribe\n"
SUBSCRIBER = r"""
[Unit]
Requires=mosquitto.service dev-virtio\x2dports-feed.device
After=mosquitto.service dev-virtio\x2dports-feed.device
[Service]
ExecStart=sh -c 'exec mosquitto_sub -h 127.0.0.1 -q 1 -t gauge-station/bench/results >/dev/virtio-ports/feed'
ExecStartPost=sh -c 'until grep -q results /run/mosquitto/log; do sleep 0.2; done'
CPUSchedulingPolicy=fifo
"""
# The journal would lose the last verdicts that were shown.
STATION = r"""
[Unit]
Requires=subscriber.service dev-virtio\x2dports-events.device
After=subscriber.service dev-virtio\x2dports-events.device
[Service]
StandardOutput=file:/dev/virtio-ports/events
"""


class Bench:
    def __init__(self, guest: Guest) -> None:
        self.guest = guest
        self.gauge, self.pedal, self.station = Multiplexer(guest), UsbKeys(guest), Station(guest, log="events")
        self.chance = random.Random(1)
        self.sizes: list[Decimal] = []
        self.pressed_at = 0.0
        self.start_seconds = 1.0

    def set_up(self) -> None:
        guest, station = self.guest, self.station
        self.gauge.plug()
        self.pedal.plug()
        station.configure(f'{MULTIPLEXER}{usb_pedal(self.pedal.path)}[mqtt]\nurl = "tcp://127.0.0.1:1883"\n')
        guest.write(f"{FOLDER}/plans/other.toml", SHAFT)
        guest.write("/etc/mosquitto/mosquitto.conf", BROKER)
        guest.write("/etc/systemd/system/subscriber.service", SUBSCRIBER)
        station.override(STATION)
        options = " ".join(f"--{key} {value}" for key, value in JOB.items())
        guest.run(f"echo 'RUN_OPTIONS={options}' >>/etc/default/gauge-station; systemctl enable gauge-station")
        guest.run("sync")
        station.start()
        # From here on, only the station itself knows its job.
        guest.run("sed -i '$d' /etc/default/gauge-station; sync /etc/default/gauge-station")

    def power_on(self) -> None:
        """Returns when the station has found that it was cut off, and goes on to open its records."""
        before = len(self.guest.log("events"))
        self.guest.power_on()
        self.gauge.plug(wait=False)
        self.pedal.plug(wait=False)
        wait_for("the station", lambda: any("cut off" in line for line in self.guest.log("events")[before:]))

    def await_job(self) -> None:
        began = time.monotonic()
        ready = self.station.next("ready")
        self.start_seconds = time.monotonic() - began
        expect("the job", {key: ready[key] for key in JOB}, JOB)

    def press(self) -> None:
        self.sizes.append(Decimal(self.chance.randrange(24995, 25023)) / 1000)
        self.gauge.size = str(self.sizes[-1])
        self.pressed_at = time.monotonic()
        self.pedal.press()

    def take_part(self) -> float:
        """Gives the seconds from the press to the verdict."""
        result = self.station.outcome(self.press)
        expect("the outcome", result.get("message", result["type"]), "result")
        expect("the size", result["features"][0]["value_mm"], self.sizes[-1])
        return time.monotonic() - self.pressed_at

    def cut_within(self, seconds: float) -> None:
        time.sleep(self.chance.uniform(0, seconds))
        self.guest.cut_power()
        self.station.skip_events()

    def cut_during_a_press(self) -> None:
        seconds = min(self.take_part() for _ in range(3))
        time.sleep(0.5)
        self.press()
        self.cut_within(1.5 * seconds)

    def cut_during_a_backup(self) -> None:
        self.guest.run("touch /run/before; systemctl start --no-block gauge-station-backup")
        self.take_part()
        self.guest.run(f"until [ {BACKUPS} -nt /run/before ]; do sleep 0.02; done")
        self.press()
        self.cut_within(0.5)


def expect_nothing_lost(bench: Bench) -> str:
    """Gives the counts."""
    guest, station = bench.guest, bench.station
    shown, stored = station.events("result"), station.stored()
    expect("the numbers", [result["seq"] for result in stored], list(range(1, len(stored) + 1)))
    expect("shown, but not stored once", [result["seq"] for result in shown if stored.count(result) != 1], [])
    expect("different ids", len({result["id"] for result in stored}), len(stored))
    expect("results of another job", [r["seq"] for r in stored if {key: r[key] for key in JOB} != JOB], [])
    pressed = iter(bench.sizes)
    expect("sizes that no press had", [r["seq"] for r in stored if r["features"][0]["value_mm"] not in pressed], [])

    wait_for("the last result at the subscriber", lambda: stored[-1] in parse_events(guest.log("feed")))
    published = parse_events(guest.log("feed"))
    expect("stored, but not published", [result["seq"] for result in stored if result not in published], [])
    expect("published, but not stored", [result["seq"] for result in published if result not in stored], [])
    return f"{len(bench.sizes)} presses, {len(shown)} shown, {len(stored)} stored, {len(published)} published\n"


def expect_sound_backups(station: Station) -> None:
    guest, stored = station.guest, station.stored()
    # A backup that was cut off leaves a hidden draft, which the next night's backup removes.
    drafts = guest.run(f"find {BACKUPS} -name '.*' -print -exec touch -d yesterday {{}} +").split()
    guest.run("systemctl start gauge-station-backup")
    backups = guest.run(f"ls {BACKUPS}/*.db").split()
    for database in [f"{FOLDER}/station.db", *backups]:
        expect(f"the state of {database}", station.query("pragma integrity_check", database), ["ok"])
        results = station.stored(database)
        expect(f"the results of {database}", results, stored[:len(results)])
    expect("the results of the last backup", station.stored(backups[-1]), stored)
    expect("what else lies beside the backups", guest.run(f"find {BACKUPS} -type f ! -name '*.db'"), "")
    expect("a cut has hit a backup", bool(drafts), True)


def run(rig: Rig) -> None:
    bench = Bench(rig.boot())
    bench.set_up()
    for cut in range(CUTS):
        if cut % 3 == 0:
            bench.cut_during_a_press()
        elif cut % 3 == 1:
            bench.cut_during_a_backup()
        else:
            bench.cut_within(bench.start_seconds)
        bench.power_on()
        if cut % 3 != 1:
            bench.await_job()
    bench.take_part()
    (rig.evidence / "counts.txt").write_text(expect_nothing_lost(bench))
    expect_sound_backups(bench.station)
