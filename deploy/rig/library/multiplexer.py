"""A Mitutoyo multiplexer on the guest's FTDI adapter."""

import contextlib
import socket
import threading
from decimal import Decimal

from library.channels import connect
from library.checks import wait_for
from library.guest import Guest

PORT = "/dev/serial/by-id/usb-QEMU_QEMU_USB_SERIAL_GAUGE-if00-port0"


class Multiplexer:
    """Answers "1" and CR with "01A+0025.008" and CR, or with "911" while its gauge is off."""

    def __init__(self, guest: Guest) -> None:
        self.size: str | None = "25.008"
        self.requests = 0
        self._guest = guest

    def plug(self, wait: bool = True) -> None:
        """QEMU has the adapter plugged in for as long as its socket is connected."""
        self._link = connect(self._guest.folder / "ftdi.sock")
        threading.Thread(target=self._answer, args=[self._link], daemon=True).start()
        if wait:
            wait_for(PORT, lambda: self._guest.succeeds(f"test -e {PORT}"))

    def unplug(self) -> None:
        self._link.shutdown(socket.SHUT_RDWR)
        wait_for(f"{PORT} to go", lambda: self._guest.succeeds(f"test ! -e {PORT}"))

    def _answer(self, link: socket.socket) -> None:
        line = b""
        with link, contextlib.suppress(ConnectionError):
            while byte := link.recv(1):
                line += byte
                if line.endswith(b"1\r"):
                    self.requests += 1
                    size = self.size
                    link.sendall(b"911\r" if size is None else f"01A{Decimal(size):+09.3f}\r".encode())
                if byte == b"\r":
                    line = b""
