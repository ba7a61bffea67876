"""The host's two ways into a guest: QEMU's monitor, and a shell on a virtio port."""

import base64
import json
import socket
from pathlib import Path
from typing import Any

from library.checks import PATIENCE, Failure, wait_for


def connect(path: Path) -> socket.socket:
    link = socket.socket(socket.AF_UNIX)
    wait_for(f"QEMU's {path.name}", lambda: link.connect_ex(str(path)) == 0, 60, 0.05)
    return link


class Monitor:
    def __init__(self, path: Path) -> None:
        with connect(path) as link:
            link.settimeout(PATIENCE)
            self._stream = link.makefile("rwb")
        self._stream.readline()
        self.call("qmp_capabilities")

    def call(self, command: str, **arguments: object) -> Any:
        self._stream.write(json.dumps({"execute": command, "arguments": arguments}).encode())
        self._stream.flush()
        while line := self._stream.readline():
            answer = json.loads(line)
            if "error" in answer:
                raise Failure(f"QEMU refused {command}: {answer['error']['desc']}")
            if "return" in answer:
                return answer["return"]
        raise Failure("QEMU has ended")

    def close(self) -> None:
        self._stream.close()


class Shell:
    """The other end is board/rig-shell."""

    def __init__(self, path: Path) -> None:
        self._link = connect(path)
        self._answers = self._link.makefile("rb")
        self._ready = False

    def await_boot(self) -> None:
        if not self._ready:
            self._link.settimeout(PATIENCE)
            self._line()
            self._ready = True

    def run(self, script: str, given: bytes, seconds: float) -> tuple[int, str]:
        self.await_boot()
        self._link.settimeout(seconds)
        self._link.sendall(b"%s %d\n%s" % (base64.b64encode(script.encode()), len(given), given))
        status, size = map(int, self._line().split())
        return status, self._answers.read(size).decode(errors="replace")

    def _line(self) -> bytes:
        line = self._answers.readline()
        if not line:
            raise Failure("the guest has ended")
        return line

    def close(self) -> None:
        self._answers.close()
        self._link.close()
