"""The package is installed over a running 0.1.0, with its records and settings."""

from library import images, packages
from library.checks import expect
from library.multiplexer import Multiplexer
from library.rig import Rig
from library.station import FOLDER, GOOD, MULTIPLEXER, REWORK, SCRAP, Station, usb_pedal
from library.usb import UsbKeys

JAR = "sha256sum /usr/lib/gauge-station/gauge-station.jar"
SETTINGS = f"cat {FOLDER}/station.toml {FOLDER}/plans/* /etc/default/gauge-station"


def run(rig: Rig) -> None:
    guest = rig.boot(disk=images.installed(packages.first_release()))
    gauge, pedal, station = Multiplexer(guest), UsbKeys(guest), Station(guest)
    gauge.plug()
    pedal.plug()
    station.configure(MULTIPLEXER + usb_pedal(pedal.path))
    guest.run("sed -i 's/^RUN_OPTIONS=.*/RUN_OPTIONS=--lot L-7/' /etc/default/gauge-station")
    guest.run("systemctl enable gauge-station")
    station.start()
    results = [station.expect_result(pedal.press, GOOD, "accept")]
    gauge.size = SCRAP
    results.append(station.expect_result(pedal.press, SCRAP, "scrap"))
    guest.run("systemctl start gauge-station-backup")
    backup = guest.run("ls /var/backups/gauge-station/*.db | tail -1")
    jar, settings = guest.run(JAR), guest.run(SETTINGS)

    guest.install(rig.deb)
    expect("the program is another", guest.run(JAR) != jar, True)
    station.next("ready")
    expect("the settings", guest.run(SETTINGS), settings)
    expect("the service", guest.run("systemctl is-enabled gauge-station"), "enabled")
    gauge.size = REWORK
    results.append(station.expect_result(pedal.press, REWORK, "rework"))
    expect("numbers and lots", [(result["seq"], result["lot"]) for result in results], [(n, "L-7") for n in (1, 2, 3)])
    expect("the records", station.stored(), results)

    station.stop()
    for command in ["check", f"restore {backup}"]:
        status, output = station.command(command)
        expect(f"the status of {command}, which said {output!r}", status, 0)
    expect("the records of 0.1.0's backup", station.stored(), results[:2])
