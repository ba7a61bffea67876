// The outside of the simulated GPIO chip, whose folder in /sys is the first argument of each tool.
#include <err.h>
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static inline int open_pin(const char *chip, const char *pin, const char *file, int mode)
{
	char path[256];
	snprintf(path, sizeof(path), "%s/sim_gpio%s/%s", chip, pin, file);
	int fd = open(path, mode);
	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

static inline void drive(int pull, int high)
{
	const char *word = high ? "pull-up" : "pull-down";
	if (pwrite(pull, word, strlen(word), 0) < 0)
		err(1, "%s", word);
}

static inline int is_high(int value)
{
	char level;
	if (pread(value, &level, 1, 0) != 1)
		err(1, "value");
	return level == '1';
}

static inline void keep_time(void)
{
	if (sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 10 }) < 0)
		err(1, "SCHED_FIFO");
}
