"""Early keys, Scroll Lock, the kernel's messages and blanking leave nothing untrue on tty1."""

import time

from library.checks import expect, wait_for
from library.kiosk import Kiosk, is_green, is_red
from library.rig import Rig
from library.station import GOOD, SCRAP
from library.usb import Keyboard


def keys_during_the_start(kiosk: Kiosk) -> None:
    """Until the station has grabbed it, the pedal types into tty1."""
    kiosk.guest.run(f"systemctl start --no-block {kiosk.station.unit}")
    wait_for("the process", lambda: kiosk.station.unit_property("MainPID") != "0")
    for key in ("spc", "spc", "q"):
        time.sleep(1.2)
        kiosk.pedal.press(key)
    expect("the service after those keys", kiosk.station.unit_property("SubState"), "start")
    kiosk.sees("Put the next part in")
    kiosk.judge(GOOD, "GO · No. 1")
    expect("results, and restarts", (len(kiosk.station.stored()), kiosk.station.unit_property("NRestarts")), (1, "0"))


def scroll_lock(kiosk: Kiosk) -> None:
    Keyboard(kiosk.guest).press("scroll_lock")
    kiosk.judge(SCRAP, "scrap · No. 2")
    wait_for("red", lambda: is_red(kiosk.banner()))
    kiosk.gauge.size = GOOD
    Keyboard(kiosk.guest).press("scroll_lock")
    time.sleep(5)
    expect("the results", [result["disposition"] for result in kiosk.station.stored()], ["accept", "scrap"])


def kernel_messages(kiosk: Kiosk) -> None:
    before = kiosk.guest.screen()
    garbled = kiosk.guest.run("""
        for n in 1 2 3 4 5; do echo '<2>usb 1-1: fault' >/dev/kmsg; tr -cd ' -~' </dev/vcs1; done
        """)
    expect("whether the messages reached tty1", "usb 1-1: fault" in garbled, True)
    wait_for("the picture as it was", lambda: kiosk.guest.screen() == before)


def blanking(kiosk: Kiosk) -> None:
    """A blanked console keeps its last picture on a monitor that cannot be switched off."""
    kiosk.guest.run(r"printf '\033[9;1]' >/dev/tty1")
    expect("seconds until it blanks", kiosk.guest.run("cat /sys/module/kernel/parameters/consoleblank"), "60")
    time.sleep(70)
    kiosk.judge(GOOD, "GO · No. 3")
    wait_for("green", lambda: is_green(kiosk.banner()))


def run(rig: Rig) -> None:
    kiosk = Kiosk(rig.boot())
    keys_during_the_start(kiosk)
    scroll_lock(kiosk)
    kernel_messages(kiosk)
    blanking(kiosk)
