"""What is slow to make is kept outside the checkout, under a hash of what it was made from."""

import fcntl
import hashlib
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from library.checks import Failure

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "gauge-station-rig"


def cached(name: str, sources: Sequence[Path], make: Callable[[Path], None]) -> Path:
    """The folder that make has filled. Of two runs at once, one makes it and the other waits."""
    digest = hashlib.sha256(b"".join(source.read_bytes() for source in sources))
    folder = CACHE / f"{name}-{digest.hexdigest()[:12]}"
    folder.mkdir(parents=True, exist_ok=True)
    with open(folder.with_suffix(".lock"), "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (folder / "done").exists():
            print(f"Making {folder} ...", file=sys.stderr)
            shutil.rmtree(folder)
            folder.mkdir()
            make(folder)
            (folder / "done").write_text(folder.name)
        (folder / "done").touch()
    return folder


def remove_unused(name: str, days: int) -> None:
    for done in CACHE.glob(f"{name}-*/done"):
        if time.time() - done.stat().st_mtime > days * 86400:
            shutil.rmtree(done.parent, ignore_errors=True)


def run_logged(command: Sequence[str | Path], folder: Path) -> None:
    with open(folder / "make.log", "a") as log:
        status = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log).returncode
    if status != 0:
        raise Failure(f"{command[0]} failed:\n{(folder / 'make.log').read_text(errors='replace')[-2000:]}")
