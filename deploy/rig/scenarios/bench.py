"""The README's steps from the package to the kiosk, done by an ordinary user."""

import csv
import re
import shlex
from functools import partial

from library import images
from library.checks import expect, expect_in, wait_for
from library.multiplexer import PORT, Multiplexer
from library.packages import PROJECT
from library.rig import Rig
from library.station import FOLDER, KIOSK, Station
from library.usb import Keyboard


def as_setter(script: str) -> str:
    """Each is a new login."""
    return f"runuser -u setter -- env HOME=/home/setter USER=setter bash -ec {shlex.quote(script)}"


def run(rig: Rig) -> None:
    guest = rig.boot(disk=images.bare())
    gauge, station = Multiplexer(guest), Station(guest, log="events")
    gauge.size = "0.000"
    gauge.plug()
    delay = "cat /sys/bus/usb-serial/devices/*/latency_timer"
    expect("the adapter comes with another delay", guest.run(delay) != "1", True)

    guest.copy_in(rig.deb, "/tmp/gauge-station.deb")
    guest.run(as_setter("sudo apt install -y /tmp/gauge-station.deb"), seconds=1200)
    guest.run("udevadm settle")
    expect("the delay of an adapter that was plugged in already", guest.run(delay), "1")
    guest.run(as_setter("sudo usermod -aG gauge-station,dialout,input,gpio,i2c $USER"))

    def step(script: str) -> str:
        return guest.run(as_setter(f"cd {FOLDER}; {script}"))

    expect_in("the ports", step("gauge-station probe"), PORT)
    found = step(f"gauge-station probe {PORT}")
    expect_in("the table to paste", found, 'driver = "mitutoyo-mux"')
    keys = re.findall(r"^\w+ = .*$", found[found.index("[instruments."):], re.MULTILINE)
    table = "\n".join(["[instruments.minimeter]", *keys])
    plan = (PROJECT / "README.md").read_text().split("```toml\n")[1].split("```")[0]
    step(f"sed -i '/^\\[instruments/,$d' station.toml; echo {shlex.quote(table)} >>station.toml")
    step(f"echo {shlex.quote(plan)} >plans/shaft.toml; gauge-station check")

    command = as_setter(f"cd {FOLDER}; gauge-station run")
    guest.run(f"mkfifo /run/lines; ({command} <>/run/lines; echo status $?) >/dev/virtio-ports/events 2>&1 &")
    station.next("ready")
    press = partial(guest.write, "/run/lines", "press\n")
    expect("the first press", station.outcome(press)["type"], "mastered")
    gauge.size = "0.008"
    station.expect_result(press, "25.008", "accept")
    guest.run("echo quit >/run/lines")
    wait_for("the station to end well", lambda: "status 0" in guest.log("events"))

    step("gauge-station export --out ~/results.csv")
    rows = csv.DictReader(guest.run("cat /home/setter/results.csv").splitlines())
    expect("the exported sizes", [row["value_mm"] for row in rows], ["25.008"])

    # The service's user must be able to go on with the records that the setter began.
    step(f"sudo systemctl enable --now {KIOSK}")
    guest.shut_down()
    guest.power_on()
    gauge.plug()
    wait_for("the kiosk after a boot", lambda: guest.succeeds(f"systemctl is-active {KIOSK}"), every=2)
    wait_for("the kiosk to ask for the master", lambda: "master" in guest.screen_text().lower(), every=1)
    kiosk, keyboard = Station(guest, KIOSK), Keyboard(guest)
    gauge.size = "0.001"
    expect("the kiosk's first press", kiosk.outcome(keyboard.press)["type"], "mastered")
    gauge.size = "-0.003"
    expect("the next part's number", kiosk.expect_result(keyboard.press, "24.996", "scrap")["seq"], 2)
