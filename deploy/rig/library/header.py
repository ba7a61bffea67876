"""The board's GPIO header, from the outside."""

from library.guest import Guest

# As hardware.md wires them.
PEDAL_PIN = 17
OUTPUT_PINS = {"green": 12, "amber": 13, "red": 16, "buzzer": 19, "gate": 26}

GPIO_PEDAL = f'[footswitch]\ndriver = "gpio"\npin = {PEDAL_PIN}\n'
OUTPUTS = "[outputs]\n" + "".join(f"{name} = {pin}\n" for name, pin in OUTPUT_PINS.items())


class Header:
    def __init__(self, guest: Guest) -> None:
        self._guest = guest
        self.folder = guest.run("echo /sys/devices/platform/header/gpiochip*")

    def high(self, pins: dict[str, int] = OUTPUT_PINS) -> set[str]:
        """The names of those pins that are high."""
        levels = self._guest.run("cat " + " ".join(f"{self.folder}/sim_gpio{pin}/value" for pin in pins.values()))
        return {name for name, level in zip(pins, levels.split(), strict=True) if level == "1"}

    def pulses(self, pin: int, *microseconds: int) -> None:
        """Grounds the pin for the first time, lets it go for the second, and so on."""
        self._guest.run(f"/run/rig/contact {self.folder} {pin} {' '.join(map(str, microseconds))}")

    def press(self) -> None:
        self.pulses(PEDAL_PIN, 1_500_000)

    def clock_out(self, *pins: int) -> None:
        """Starts a gauge on a clock pin, a data pin and perhaps a request pin. It is silent until it has a frame."""
        clock, data, *request = map(str, pins)
        self.frame("")
        self._guest.run(f"/run/rig/clocked-gauge {self.folder} {clock} {data} /run/frame {' '.join(request)} &")

    def frame(self, bits: str) -> None:
        self._guest.run(f"printf '{bits}' >/run/frame.new; mv /run/frame.new /run/frame")
