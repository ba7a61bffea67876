"""The emulated computer, and the device tree that makes it pass for a Raspberry Pi."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

QEMU = (
    "qemu-system-aarch64 -machine virt -cpu cortex-a72 -smp 2 -m 1024 -nodefaults -nic none -display none"
).split()

# Page table isolation, which a random kernel address also turns on, is very slow under emulation.
KERNEL_OPTIONS = "quiet panic=-1 mitigations=off nokaslr"


@dataclass(frozen=True)
class Board:
    model: str = "Raspberry Pi 4 Model B Rev 1.4"
    compatible: str = "raspberrypi,4-model-b brcm,bcm2711"
    gpio_label: str = "pinctrl-bcm2711"
    battery_clock: bool = True
    screen: tuple[int, int] = (1024, 768)
    devices: tuple[str, ...] = ()  # further options for QEMU

    def write_device_tree(self, file: Path) -> None:
        subprocess.run([*QEMU, "-machine", f"dumpdtb={file}"], check=True, capture_output=True)
        edits = [
            ["-ts", "/", "model", self.model],
            ["-ts", "/", "compatible", *self.compatible.split()],
            ["-ts", "/header", "compatible", "gpio-simulator"],
            ["-ts", "/header/bank", "gpio-sim,label", self.gpio_label],
            ["-ti", "/header/bank", "ngpios", "28"],
            ["-ts", "/pl031@9010000", "status", "okay" if self.battery_clock else "disabled"],
        ]
        for kind, *edit in edits:
            subprocess.run(["fdtput", "--auto-path", kind, str(file), *edit], check=True)
