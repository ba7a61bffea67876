// Usage: grab DEVICE
// Another program that holds an input device for itself, until it is stopped.
#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(int count, char **arguments)
{
	if (count != 2 || ioctl(open(arguments[1], O_RDONLY), EVIOCGRAB, 1) < 0) {
		perror("grab");
		return 1;
	}
	puts("grabbed");
	fflush(stdout);
	return pause();
}
