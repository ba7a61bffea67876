"""USB keyboards, and devices that pass for one. Keys have QEMU's names, such as spc, ret and scroll_lock."""

import time

from library.checks import wait_for
from library.guest import Guest

# As on a US keyboard.
KEYS = {" ": "spc", "\n": "ret", "\t": "tab", "-": "minus", ".": "dot", ",": "comma", "/": "slash", "+": "shift+equal"}


class Keys:
    def __init__(self, guest: Guest, target: dict[str, str]) -> None:
        self._guest = guest
        self._target = target

    def press(self, chord: str = "spc") -> None:
        """A key, or several at once, as in "alt+f2"."""
        keys = chord.split("+")
        self._send([(key, True) for key in keys] + [(key, False) for key in reversed(keys)])

    def hold(self, key: str = "spc") -> None:
        self._send([(key, True)])

    def release(self, key: str = "spc") -> None:
        self._send([(key, False)])

    def type(self, text: str) -> None:
        for letter in text:
            self.press(KEYS.get(letter, f"shift+{letter.lower()}" if letter.isupper() else letter))

    def _send(self, changes: list[tuple[str, bool]]) -> None:
        events = [
            {"type": "key", "data": {"down": down, "key": {"type": "qcode", "data": key}}} for key, down in changes
        ]
        self._guest.monitor.call("input-send-event", events=events, **self._target)
        time.sleep(0.05)  # QEMU queues only 16 changes


class Keyboard(Keys):
    """The operator's keyboard, which is always plugged in."""

    def __init__(self, guest: Guest) -> None:
        super().__init__(guest, {"device": "screen"})


class UsbKeys(Keys):
    """A pedal or a typing cable. QEMU gives all keys to the one that was plugged in last."""

    def __init__(self, guest: Guest, name: str = "PEDAL") -> None:
        super().__init__(guest, {})
        self._name = name
        self.path = f"/dev/input/by-id/usb-QEMU_QEMU_USB_Keyboard_{name}-event-kbd"

    def plug(self, wait: bool = True) -> None:
        self._guest.monitor.call("device_add", driver="usb-kbd", id=self._name, serial=self._name)
        if wait:
            wait_for(self.path, lambda: self._guest.succeeds(f"test -e {self.path}"))

    def unplug(self) -> None:
        self._guest.monitor.call("device_del", id=self._name)
        wait_for(f"{self.path} to go", lambda: self._guest.succeeds(f"test ! -e {self.path}"))
