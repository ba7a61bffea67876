"""No verdict stays on tty1 after the station has ended, and the reason can be read there."""

from library.checks import expect, expect_in, wait_for
from library.kiosk import Kiosk, is_green
from library.rig import Rig
from library.station import FOLDER, GOOD, SHAFT


def expect_wiped(kiosk: Kiosk, cause: str) -> None:
    kiosk.sees(cause)
    text = kiosk.guest.screen_text()
    expect_in("tty1", text, "Gauge Station has stopped")
    expect("what is left of the picture", [word for word in ("GO", "pedal ok", "█") if word in text], [])
    wait_for("all green to go", lambda: not any(map(is_green, kiosk.guest.screen().colours())))


def killed(kiosk: Kiosk) -> None:
    kiosk.judge(GOOD, "GO · No. 1")
    kiosk.guest.run(f"kill -9 {kiosk.station.unit_property('MainPID')}")
    expect_wiped(kiosk, "signal KILL")
    kiosk.sees("Put the next part in")
    expect("whether the old verdict is back", is_green(kiosk.banner()), False)


def stuck_screen(kiosk: Kiosk) -> None:
    """Only the thread that writes is frozen, so the cycle goes on turning."""
    kiosk.judge(GOOD, "GO · No. 2")
    kiosk.guest.run(f"""
        mkdir /run/freezer; mount -t cgroup -o freezer none /run/freezer; mkdir /run/freezer/screen
        thread=$(grep -l '^screen writer' /proc/{kiosk.station.unit_property('MainPID')}/task/*/comm | cut -d/ -f5)
        echo "$thread" >/run/freezer/screen/tasks; echo FROZEN >/run/freezer/screen/freezer.state
        """)
    wait_for("the watchdog", lambda: any("Watchdog timeout" in line for line in kiosk.guest.log()))
    kiosk.guest.run("echo THAWED >/run/freezer/screen/freezer.state")
    expect_wiped(kiosk, "watchdog")


def bad_plan(kiosk: Kiosk) -> None:
    kiosk.guest.write(f"{FOLDER}/plans/shaft.toml", SHAFT.replace("25 k6", "25 q6"))
    kiosk.guest.run(f"systemctl restart --no-block {kiosk.station.unit}")
    expect_wiped(kiosk, "shaft.toml:6")
    restarts = kiosk.station.unit_property("NRestarts")
    wait_for("the next start", lambda: kiosk.station.unit_property("NRestarts") != restarts)
    wait_for("its process", lambda: kiosk.station.unit_property("SubState") == "start")
    expect_in("tty1 during the next start", kiosk.guest.screen_text(), "shaft.toml:6")


def run(rig: Rig) -> None:
    kiosk = Kiosk(rig.boot())
    kiosk.station.override("[Service]\nWatchdogSec=30\n")
    kiosk.start()
    killed(kiosk)
    stuck_screen(kiosk)
    bad_plan(kiosk)
