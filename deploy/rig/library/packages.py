"""Builds the Debian packages that the rig tries."""

import shutil
import subprocess
from pathlib import Path

from library.cache import cached, run_logged

PROJECT = Path(__file__).parents[3]
RELEASE_0_1_0 = "57718a5"


def build(checkout: Path, folder: Path) -> Path:
    run_logged(["mvn", "--batch-mode", "-Dquick", "--file", checkout / "pom.xml", "package"], folder)
    newest = max((checkout / "deploy/target").glob("*.deb"), key=lambda deb: deb.stat().st_mtime)
    return Path(shutil.copy(newest, folder / "package.deb"))


def first_release() -> Path:
    def make(folder: Path) -> None:
        checkout = folder / "checkout"
        checkout.mkdir()
        sources = subprocess.run(["git", "-C", PROJECT, "archive", RELEASE_0_1_0], check=True, stdout=subprocess.PIPE)
        subprocess.run(["tar", "-xC", checkout], input=sources.stdout, check=True)
        build(checkout, folder)
        shutil.rmtree(checkout)

    return cached(f"release-{RELEASE_0_1_0}", [], make) / "package.deb"
