// Usage: clocked-gauge CHIP CLOCK DATA FILE [REQUEST]
// Clocks out the ones and zeros in FILE, again and again. Data is steady across both of its clock's edges.
// With REQUEST it is a Digimatic gauge, and sends only when that pin is high. Without, it is a caliper
// behind transistors, which turn both lines over.
#include "pins.h"

#define PHASE_US 500 // slower than most gauges, for the emulated processor's sake

int main(int count, char **arguments)
{
	int clock = open_pin(arguments[1], arguments[2], "pull", O_WRONLY);
	int data = open_pin(arguments[1], arguments[3], "pull", O_WRONLY);
	int request = count > 5 ? open_pin(arguments[1], arguments[5], "value", O_RDONLY) : -1;
	int inverted = request < 0;

	keep_time();
	for (;;) {
		char bits[64] = "";

		drive(clock, !inverted);
		drive(data, !inverted);
		usleep(100000);
		while (request >= 0 && !is_high(request))
			usleep(10000);
		int file = open(arguments[4], O_RDONLY);
		if (read(file, bits, sizeof(bits) - 1) < 0)
			err(1, "%s", arguments[4]);
		close(file);
		for (char *bit = bits; *bit; bit++) {
			drive(data, (*bit == '1') != inverted);
			usleep(PHASE_US);
			drive(clock, inverted);
			usleep(PHASE_US);
			drive(clock, !inverted);
			usleep(PHASE_US);
		}
	}
}
