"""The hub's unit is off until enabled, outlasts a late database, serves a station, and keeps its data."""

from library.checks import expect, expect_in, wait_for
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import FOLDER, MULTIPLEXER, SHAFT, Station

UNIT = "gauge-station-hub"
HUB = "/var/lib/gauge-station-hub"
BACKUPS = "/var/backups/gauge-station-hub"
DEFAULTS = "/etc/default/gauge-station-hub"
RECEIPTS = "select count(*) from events where type = 'plan-received'"


def run(rig: Rig) -> None:
    guest = rig.boot()
    station, hub = Station(guest), Station(guest, UNIT)
    expect("the hub after the install", hub.unit_property("ActiveState"), "inactive")
    expect("the mode of its passwords", guest.run(f"stat -c %a {DEFAULTS}"), "600")

    guest.write("/etc/mosquitto/mosquitto.conf", "listener 1883 127.0.0.1\nallow_anonymous true\n")
    guest.run("systemctl start mosquitto")
    guest.run(f"echo 'HUB_OPTIONS=--database jdbc:postgresql://127.0.0.1/plant?user=hub' >>{DEFAULTS}")
    guest.run(f"systemctl enable --now --no-block {UNIT}")
    wait_for("a second try without a database", lambda: hub.unit_property("NRestarts") != "0", 300)
    guest.run(f"sed -i '$d' {DEFAULTS}")
    wait_for("the hub", lambda: hub.unit_property("ActiveState") == "active", 300)

    Multiplexer(guest).plug()
    guest.write(f"{HUB}/plans/other.toml", SHAFT)
    station.configure(f'{MULTIPLEXER}[mqtt]\nurl = "tcp://127.0.0.1:1883"\nhub = true\n')
    station.start()
    wait_for("the hub's plan", lambda: guest.succeeds(f"cmp {HUB}/plans/other.toml {FOLDER}/plans/other.toml"), 300)
    query = f'runuser -u {UNIT} -- sqlite3 -readonly {HUB}/hub.db "{RECEIPTS}"'
    wait_for("its receipt at the hub", lambda: guest.run(query) == "1", 300)

    process = hub.unit_property("MainPID")
    status = guest.run(f"cat /proc/{process}/status")
    for line in [f"Uid:\t{guest.run(f'id -u {UNIT}')}\t", "NoNewPrivs:\t1", "Seccomp:\t2"]:
        expect_in("the hub's process", status, line)
    places = [HUB, BACKUPS, FOLDER, "/etc", "/home"]
    found = {place for place in places if guest.succeeds(f"nsenter -m -t {process} test -w {place}")}
    expect("where even root can write in the hub's unit", found, {HUB})

    expect("the timer", guest.run(f"systemctl is-active {UNIT}-backup.timer"), "active")
    guest.run(f"systemctl start {UNIT}-backup")
    guest.run("dpkg --purge gauge-station")
    expect("the hub after a purge", hub.unit_property("MainPID"), "0")
    guest.run(f"ls {HUB}/hub.db {HUB}/plans/other.toml {BACKUPS}/*.db")
