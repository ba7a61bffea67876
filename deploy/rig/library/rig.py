"""What a scenario is given."""

import shutil
from pathlib import Path

from library import images
from library.board import Board
from library.guest import LOGS, Guest


class Rig:
    def __init__(self, deb: Path, work: Path, evidence: Path) -> None:
        self.deb = deb
        self.evidence = evidence  # a folder that is kept after the run
        self._work = work
        self._guests: list[Guest] = []

    def boot(self, board: Board = Board(), disk: Path | None = None) -> Guest:
        """A fresh guest that has booted. The usual disk has the package under test installed."""
        folder = self._work / str(len(self._guests) + 1)
        folder.mkdir()
        guest = Guest(folder, images.boot(), disk or images.installed(self.deb), board)
        self._guests.append(guest)
        guest.power_on()
        guest.run("systemctl is-system-running --wait")
        return guest

    def close(self) -> None:
        """Keeps each guest's logs and last screen."""
        try:
            for guest in filter(Guest.is_on, self._guests):
                guest.save_screen(self.evidence / f"{guest.folder.name}-screen.png")
        finally:
            for guest in self._guests:
                guest.cut_power()
        for guest in self._guests:
            for log in (guest.folder / f"{name}.log" for name in LOGS):
                if log.exists() and log.stat().st_size:
                    shutil.copy(log, self.evidence / f"{guest.folder.name}-{log.name}")
