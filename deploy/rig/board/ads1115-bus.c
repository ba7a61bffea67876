// I2C bus 1 with an ADS1115 at 0x48, after TI's data sheet. The kernel's i2c-stub offers only SMBus.
#include <linux/i2c.h>
#include <linux/module.h>

enum { CONVERSION, CONFIG };
#define START 0x8000

static int microvolts[4]; // at AIN0 to AIN3
module_param_array(microvolts, int, NULL, 0644);
static bool wired = true;
module_param(wired, bool, 0644);

static u16 registers[4] = { 0, 0x8583, 0x8000, 0x7fff };
static u8 pointer;

static s16 convert(u16 config)
{
	static const int full_scale_mv[] = { 6144, 4096, 2048, 1024, 512, 256, 256, 256 };
	static const int plus[] = { 0, 0, 1, 2 }, minus[] = { 1, 3, 3, 3 };
	int mux = config >> 12 & 7;
	s64 input = mux >= 4 ? microvolts[mux - 4] : microvolts[plus[mux]] - microvolts[minus[mux]];

	return clamp(input * 32768 / (full_scale_mv[config >> 9 & 7] * 1000LL), -32768LL, 32767LL);
}

static void write_register(u16 value)
{
	if (pointer == CONFIG) {
		if (value & START)
			registers[CONVERSION] = convert(value);
		value |= START; // read back, this bit says that the conversion is done
	}
	if (pointer != CONVERSION)
		registers[pointer] = value;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_msg *message;
	int i;

	for (message = messages; message < messages + count; message++) {
		if (!wired || message->addr != 0x48)
			return -EREMOTEIO; // as the Pi's controller reports a missing acknowledge
		if (message->flags & I2C_M_RD) {
			for (i = 0; i < message->len; i++)
				message->buf[i] = registers[pointer] >> (i % 2 ? 0 : 8);
			continue;
		}
		if (message->len >= 1)
			pointer = message->buf[0] & 3;
		if (message->len >= 3)
			write_register(message->buf[1] << 8 | message->buf[2]);
	}
	return count;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm algorithm = { .master_xfer = transfer, .functionality = functionality };
static struct i2c_adapter bus = { .owner = THIS_MODULE, .algo = &algorithm, .nr = 1, .name = "ads1115-bus" };

static int __init start(void)
{
	return i2c_add_numbered_adapter(&bus);
}
module_init(start);
MODULE_LICENSE("GPL");
