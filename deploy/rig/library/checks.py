"""How a scenario fails."""

import time
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")

# Seconds. A passing scenario never waits so long, and a loaded machine must not fail one.
PATIENCE = 300.0


class Failure(Exception):
    """The guest did not do what was expected."""


def expect(what: str, actual: object, expected: object) -> None:
    if actual != expected:
        raise Failure(f"{what}: expected {expected!r}, got {actual!r}")


def expect_in(what: str, text: str, part: str) -> None:
    if part not in text:
        raise Failure(f"{what}: expected {part!r} in {text!r}")


def wait_for(what: str, probe: Callable[[], T | None], seconds: float = PATIENCE, every: float = 0.2) -> T:
    """The probe's first answer that is neither None, false nor empty."""
    deadline = time.monotonic() + seconds
    while not (answer := probe()):
        if time.monotonic() > deadline:
            raise Failure(f"waited {seconds:.0f} s for {what}")
        time.sleep(every)
    return answer
