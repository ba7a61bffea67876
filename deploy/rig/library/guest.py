"""One board under QEMU, on a disk of its own."""

import shlex
import subprocess
from pathlib import Path

from library.board import KERNEL_OPTIONS, QEMU, Board
from library.channels import Monitor, Shell
from library.checks import PATIENCE, Failure, wait_for
from library.screen import Screen

# What the guest writes to /dev/virtio-ports/NAME reaches the host at once, and outlasts a power cut.
LOGS = ("journal", "events", "feed")


class Guest:
    def __init__(self, folder: Path, boot: Path, disk: Path, board: Board) -> None:
        """The folder takes its sockets and logs, and an overlay that leaves the disk as it is."""
        self.folder = folder
        self.board = board
        self.overlay = folder / "disk.qcow2"
        self._boot = boot
        self._qemu: subprocess.Popen[bytes] | None = None
        kind = "qcow2" if disk.suffix == ".qcow2" else "raw"
        subprocess.run(["qemu-img", "create", "-q", "-f", "qcow2", "-F", kind, "-b", disk, self.overlay], check=True)

    def power_on(self) -> None:
        """Returns at once. The first command waits for the boot."""
        self.board.write_device_tree(self.folder / "board.dtb")
        width, height = self.board.screen
        options = f"""
            -dtb board.dtb -drive file=disk.qcow2,if=virtio -no-reboot
            -qmp unix:monitor.sock,server=on,wait=off
            -device bochs-display,id=screen,romfile=,xres={width},yres={height}
            -device qemu-xhci,p2=8 -device usb-kbd,display=screen,serial=KEYBOARD
            -chardev socket,id=ftdi,path=ftdi.sock,server=on,wait=off -device usb-serial,chardev=ftdi,serial=GAUGE
            -device virtio-serial
            -chardev socket,id=shell,path=shell.sock,server=on,wait=off -device virtserialport,chardev=shell,name=shell
            -trace usb_serial_set_*,file=usb-serial.log
            """
        for log in LOGS:
            options += f" -chardev file,id={log},path={log}.log,append=on"
            options += f" -device virtserialport,chardev={log},name={log}"
        kernel = ["-kernel", str(self._boot / "vmlinuz"), "-initrd", str(self._boot / "initrd")]
        self._qemu = subprocess.Popen(
            [*QEMU, *kernel, "-append", f"console=tty1 {KERNEL_OPTIONS}", *options.split(), *self.board.devices],
            cwd=self.folder,
            stdin=subprocess.DEVNULL,
        )
        self.monitor = Monitor(self.folder / "monitor.sock")
        self._shell = Shell(self.folder / "shell.sock")

    def cut_power(self) -> None:
        """Whatever the guest has not written to its disk is lost."""
        if self._qemu:
            self._qemu.kill()
            self._qemu.wait()
            self._qemu = None
            self.monitor.close()
            self._shell.close()

    def shut_down(self) -> None:
        self.run("(sleep 1; systemctl poweroff) &")
        wait_for("the guest to switch off", lambda: not self.is_on())
        self.cut_power()

    def is_on(self) -> bool:
        return self._qemu is not None and self._qemu.poll() is None

    def attempt(self, script: str, given: bytes = b"", seconds: float = PATIENCE) -> tuple[int, str]:
        """Runs bash as root with "set -e". Gives the status, and both outputs in one."""
        try:
            return self._shell.run(script, given, seconds)
        except TimeoutError:
            raise Failure(f"the guest gave no answer to: {script}") from None

    def run(self, script: str, given: bytes = b"", seconds: float = PATIENCE) -> str:
        status, output = self.attempt(script, given, seconds)
        if status != 0:
            raise Failure(f"status {status} from: {script}\n{output}")
        return output.rstrip("\n")

    def succeeds(self, script: str) -> bool:
        return self.attempt(script)[0] == 0

    def write(self, path: str, content: str | bytes) -> None:
        data = content.encode() if isinstance(content, str) else content
        self.run(f'file={shlex.quote(path)}; mkdir -p "${{file%/*}}"; cat >"$file"', data)

    def copy_in(self, file: Path, path: str) -> None:
        self.write(path, file.read_bytes())

    def install(self, deb: Path) -> None:
        self.copy_in(deb, "/tmp/package.deb")
        self.run("dpkg --force-confold --install /tmp/package.deb", seconds=4 * PATIENCE)

    def log(self, name: str = "journal") -> list[str]:
        """The whole lines of one of LOGS, from all boots."""
        return (self.folder / f"{name}.log").read_text(errors="replace").split("\n")[:-1]

    def screen(self) -> Screen:
        file = self.folder / "screen.ppm"
        self.monitor.call("screendump", filename=str(file))
        return Screen.from_ppm(file.read_bytes())

    def save_screen(self, png: Path) -> None:
        self.monitor.call("screendump", filename=str(png.absolute()), format="png")

    def screen_text(self) -> str:
        """The characters on tty1, whatever the font makes of them."""
        return self.run("""
            read -r _ columns < <(stty -F /dev/tty1 size)
            iconv -f UTF-32LE -t UTF-8 /dev/vcsu1 | LC_ALL=C.UTF-8 sed -E "s/.{$columns}/&\\n/g"
            """)
