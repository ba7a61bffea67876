// A 1-wire bus with one DS18B20, after Maxim's data sheet. The kernel's own w1_therm reads it.
#include <linux/module.h>
#include <linux/w1.h>

#define CONVERT_T 0x44
#define MATCH_ROM 0x55
#define READ_SCRATCHPAD 0xbe

static int sixteenths = 20 * 16; // of a degree Celsius
module_param(sixteenths, int, 0644);
static bool wired = true;
module_param(wired, bool, 0644);
static bool converts = true; // one that loses its supply answers with the power-on value
module_param(converts, bool, 0644);
static bool garbled;
module_param(garbled, bool, 0644);

static const u8 power_on[8] = { 0x50, 0x05, 0x4b, 0x46, 0x7f, 0xff, 0x0c, 0x10 };
static u8 scratchpad[9];
static int address_left, next = sizeof(scratchpad);

static void convert(void)
{
	memcpy(scratchpad, power_on, sizeof(power_on));
	if (converts) {
		scratchpad[0] = sixteenths;
		scratchpad[1] = sixteenths >> 8;
		scratchpad[6] = 0x10 - (sixteenths & 0x0f);
	}
	scratchpad[8] = w1_calc_crc8(scratchpad, 8);
	scratchpad[0] ^= garbled ? 0x40 : 0;
}

static u8 reset_bus(void *data)
{
	address_left = 0;
	next = sizeof(scratchpad);
	return !wired;
}

static void write_byte(void *data, u8 byte)
{
	if (address_left)
		address_left--;
	else if (byte == MATCH_ROM)
		address_left = 8;
	else if (byte == CONVERT_T)
		convert();
	else if (byte == READ_SCRATCHPAD)
		next = 0;
}

static u8 read_byte(void *data)
{
	return wired && next < sizeof(scratchpad) ? scratchpad[next++] : 0xff;
}

// A high bit means "I have a supply of my own", and "the conversion is done".
static u8 touch_bit(void *data, u8 bit)
{
	return bit;
}

static void search(void *data, struct w1_master *master, u8 type, w1_slave_found_callback found)
{
	u8 rom[8] = { 0x28, 0x01 }; // 28-000000000001

	rom[7] = w1_calc_crc8(rom, 7);
	if (wired)
		found(master, le64_to_cpup((__le64 *)rom));
}

static struct w1_bus_master bus = {
	.reset_bus = reset_bus, .write_byte = write_byte, .read_byte = read_byte,
	.touch_bit = touch_bit, .search = search,
};

static int __init start(void)
{
	convert();
	return w1_add_master_device(&bus);
}
module_init(start);
MODULE_LICENSE("GPL");
