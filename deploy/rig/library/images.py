"""The guest's kernel and disks. Each cached folder's file "done" names it, for those that are made from it."""

import shutil
import tempfile
from pathlib import Path

from library.board import KERNEL_OPTIONS, QEMU, Board
from library.cache import cached, remove_unused, run_logged
from library.checks import Failure
from library.guest import Guest

IMAGE = Path(__file__).parents[1] / "image"
BOARD = Path(__file__).parents[1] / "board"


def downloads() -> Path:
    return cached("downloads", [IMAGE / "download"], lambda folder: run_logged([IMAGE / "download", folder], folder))


def boot() -> Path:
    """The folder with vmlinuz and initrd."""
    fetched = downloads()
    sources = [fetched / "done", IMAGE / "initramfs", *sorted(file for file in BOARD.rglob("*") if file.is_file())]
    return cached("boot", sources, lambda folder: run_logged([IMAGE / "initramfs", fetched / "kernel", folder], folder))


def bare() -> Path:
    """Debian with Java, without the station."""
    fetched, kernel = downloads(), boot()

    def make(folder: Path) -> None:
        run_logged(["fakeroot", IMAGE / "unpack", fetched / "debs", folder / "disk.img"], folder)
        run_logged([
            *QEMU, "-no-reboot", "-serial", "stdio", "-kernel", kernel / "vmlinuz", "-initrd", kernel / "initrd",
            "-append", f"console=ttyAMA0 first=/configure {KERNEL_OPTIONS}",
            "-drive", f"file={folder}/disk.img,format=raw,if=virtio,cache=unsafe",
        ], folder)
        if "The guest is configured." not in (folder / "make.log").read_text(errors="replace"):
            raise Failure(f"The guest could not install its packages. See {folder}/make.log.")

    return cached("bare", [fetched / "done", IMAGE / "unpack", IMAGE / "configure"], make) / "disk.img"


def installed(deb: Path) -> Path:
    """The bare disk with this package installed."""
    kernel, disk = boot(), bare()

    def make(folder: Path) -> None:
        with tempfile.TemporaryDirectory(prefix="rig-") as work:
            guest = Guest(Path(work), kernel, disk, Board())
            try:
                guest.power_on()
                guest.install(deb)
                guest.shut_down()
            finally:
                guest.cut_power()
            shutil.move(guest.overlay, folder)

    remove_unused("installed", days=2)
    return cached("installed", [disk.with_name("done"), deb], make) / "disk.qcow2"
