// Tells the kernel what a time server's client tells it once the clock is right.
#include <err.h>
#include <sys/timex.h>

int main(void)
{
	if (adjtimex(&(struct timex){ .modes = ADJ_STATUS | ADJ_MAXERROR, .status = STA_PLL }) < 0)
		err(1, "adjtimex");
	return 0;
}
