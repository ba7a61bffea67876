"""A contact on a serial port's CTS."""

from library.board import Board
from library.checks import expect
from library.converter import CONVERTER, Converter
from library.multiplexer import PORT, Multiplexer
from library.rig import Rig
from library.station import GOOD, SCRAP, Station

# QEMU cannot move a handshake line from outside. In a 16550's loop mode, CTS follows the register's RTS bit.
UART = Board(devices=("-chardev", "null,id=uart", "-device", "pci-serial,chardev=uart"))
MODEM_CONTROL = "/sys/class/tty/ttyS0/device/resource0 bs=1 count=1 status=none"
DTR, RTS, OUT2, LOOP = 0x01, 0x02, 0x08, 0x10

PEDAL = '[footswitch]\ndriver = "serial"\n'


def run(rig: Rig) -> None:
    guest = rig.boot(UART)
    probe, station = Converter(guest), Station(guest)

    def contact(closed: bool) -> None:
        guest.run(f"dd of={MODEM_CONTROL} seek=4 conv=notrunc", bytes([LOOP | OUT2 | DTR | RTS * closed]))

    station.configure(f'{CONVERTER}{PEDAL}port = "/dev/ttyS0"\n')
    probe.show("24.990")
    station.start()  # with CTS on, which is a pedal that is held down
    register = int(guest.run(f"dd if={MODEM_CONTROL} skip=4 | od -An -tu1"))
    expect("DTR, which feeds the contact", register & DTR, DTR)
    for size, disposition in [(GOOD, "accept"), (SCRAP, "scrap")]:
        contact(False)
        probe.show(size)
        station.expect_result(lambda: contact(True), size, disposition)

    # The FTDI adapter's CTS is always on, as with a normally closed pedal at rest. Pulling it out is no press.
    adapter = Multiplexer(guest)
    adapter.plug()
    station.configure(f'{CONVERTER}{PEDAL}port = "{PORT}"\nnormally_closed = true\ndebounce_ms = 1\n')
    probe.show(GOOD)
    station.start()
    for _ in range(5):
        adapter.unplug()
        station.expect_alarm("pedal-disconnected")
        adapter.plug()
        station.next("connected")
    expect("stored", [result["disposition"] for result in station.stored()], ["accept", "scrap"])
