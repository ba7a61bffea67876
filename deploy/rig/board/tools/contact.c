// Usage: contact CHIP PIN MICROSECONDS...
// A contact to ground that is closed for the first time, open for the second, and so on. It ends open.
#include "pins.h"

int main(int count, char **arguments)
{
	int pin = open_pin(arguments[1], arguments[2], "pull", O_WRONLY);

	keep_time();
	for (int i = 3; i < count; i++) {
		drive(pin, i % 2 == 0);
		usleep(atoi(arguments[i]));
	}
	drive(pin, 1);
	return 0;
}
