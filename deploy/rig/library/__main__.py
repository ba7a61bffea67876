"""Runs scenarios, and prints a line for each."""

import argparse
import importlib
import shutil
import signal
import sys
import tempfile
import time
import traceback
from contextlib import closing
from pathlib import Path

from library import images, packages
from library.checks import Failure
from library.rig import Rig

SCENARIOS = Path(__file__).parents[1] / "scenarios"


def passes(name: str, deb: Path, evidence: Path) -> bool:
    shutil.rmtree(evidence, ignore_errors=True)
    evidence.mkdir(parents=True)
    began = time.monotonic()
    try:
        with tempfile.TemporaryDirectory(prefix="rig-") as work, closing(Rig(deb, Path(work), evidence)) as rig:
            importlib.import_module(f"scenarios.{name}").run(rig)
    except Exception as error:
        (evidence / "failure.txt").write_text(traceback.format_exc())
        reason = (str(error) or repr(error)).splitlines()[0][:300]
        print(f"FAIL  {name:24}{time.monotonic() - began:5.0f} s  {reason} (see {evidence})", flush=True)
        return False
    print(f"pass  {name:24}{time.monotonic() - began:5.0f} s", flush=True)
    return True


def main() -> int:
    known = sorted(file.stem for file in SCENARIOS.glob("[a-z]*.py"))
    parser = argparse.ArgumentParser("deploy/rig/run", description="Tries the package on an emulated arm64 board.")
    parser.add_argument("--deb", type=Path, help="a package to try, in place of building this checkout's")
    parser.add_argument("--out", type=Path, default=packages.PROJECT / "deploy/target/rig", help="for logs and screens")
    parser.add_argument("scenario", nargs="*", help=f"default: all of {', '.join(known)}")
    options = parser.parse_args()
    if unknown := set(options.scenario) - set(known):
        parser.error(f"There is no scenario {', '.join(sorted(unknown))}. Choose from {', '.join(known)}.")
    if options.deb and not options.deb.is_file():
        parser.error(f"There is no file {options.deb}.")

    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that no guest is left running
    with tempfile.TemporaryDirectory(prefix="rig-") as work:
        # A copy, since a build may replace the package during the run.
        deb = Path(shutil.copy(options.deb, work)) if options.deb else packages.build(packages.PROJECT, Path(work))
        images.installed(deb)
        results = [passes(name, deb, options.out / name) for name in options.scenario or known]
    return 0 if all(results) else 1


try:
    sys.exit(main())
except Failure as failure:
    sys.exit(str(failure))
except KeyboardInterrupt:
    sys.exit(130)
