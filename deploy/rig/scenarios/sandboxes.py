"""Each unit does its work, and can write nowhere else."""

from library.checks import expect, expect_in, wait_for
from library.guest import Guest
from library.header import GPIO_PEDAL, OUTPUTS, Header
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import FOLDER, GOOD, HEADLESS, KIOSK, MULTIPLEXER, Station

BACKUPS = "/var/backups/gauge-station"
BACKUP = "gauge-station-backup"


def expect_confined(guest: Guest, unit: str, writable: set[str]) -> None:
    process = guest.run(f"systemctl show --value --property MainPID {unit}")
    status = guest.run(f"cat /proc/{process}/status")
    for line in [f"Uid:\t{guest.run('id -u gauge-station')}\t", "NoNewPrivs:\t1", "Seccomp:\t2", f"CapBnd:\t{0:016}"]:
        expect_in(f"{unit}'s process", status, line)
    places = [FOLDER, BACKUPS, "/mnt", "/etc", "/usr/lib/gauge-station", "/home"]
    found = {place for place in places if guest.succeeds(f"nsenter -m -t {process} test -w {place}")}
    expect(f"where even root can write in {unit}", found, writable)


def serves(station: Station, header: Header) -> None:
    station.start()
    result = station.expect_result(header.press, GOOD, "accept")
    expect("the mark of an unset clock, on a board with a battery", result.get("clock_unset"), None)
    wait_for("the green lamp", lambda: "green" in header.high())
    expect_confined(station.guest, station.unit, {FOLDER})
    fed = station.unit_property("WatchdogTimestampMonotonic")
    wait_for("the watchdog to be fed", lambda: station.unit_property("WatchdogTimestampMonotonic") != fed)
    expect("restarts", station.unit_property("NRestarts"), "0")


def run(rig: Rig) -> None:
    guest = rig.boot()
    header, headless, kiosk = Header(guest), Station(guest, HEADLESS), Station(guest, KIOSK)
    Multiplexer(guest).plug()
    headless.configure(MULTIPLEXER + GPIO_PEDAL + OUTPUTS)
    serves(headless, header)
    serves(kiosk, header)
    expect("the headless unit beside the kiosk", headless.unit_property("ActiveState"), "inactive")

    expect("the timer", guest.run(f"systemctl is-active {BACKUP}.timer"), "active")
    guest.run(f"systemctl start {BACKUP}")
    expect("the backup's results", kiosk.stored(guest.run(f"ls {BACKUPS}/*.db | tail -1")), kiosk.stored())

    # It waits for a stick that is not there, and so stays long enough to be looked at.
    guest.run("mkdir /mnt/stick; echo 'BACKUP_OPTIONS=--out /mnt/stick' >>/etc/default/gauge-station")
    guest.run(f"systemctl start --no-block {BACKUP}")
    wait_for("the backup's Java", lambda: guest.succeeds("pgrep -f '[.]jar backup'"))
    expect_confined(guest, BACKUP, {FOLDER, BACKUPS, "/mnt"})
