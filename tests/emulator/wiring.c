// SPDX-License-Identifier: GPL-2.0-only
/* The modules that can be attached, and the parser for the keys of the attach command. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "text.h"
#include "wiring.h"

#define I2C_HOSTS	(BIT(EMU_BUS_I2C0) | BIT(EMU_BUS_I2C1))
#define SPI_HOSTS	(BIT(EMU_BUS_SPI0) | BIT(EMU_BUS_SPI1))
#define I2C_BUSES	(I2C_HOSTS | BIT(EMU_BUS_I2C_GPIO))
#define PARALLEL	(BIT(EMU_BUS_8080) | BIT(EMU_BUS_6800))
#define ALL_BUSES	GENMASK(EMU_NUM_BUSES - 1, 0)

#define MAX_RESET_MS	60000

/**
 * struct emu_module - a module that the attach command knows by name
 * @name: the value of the key "module"
 * @sheet: the datasheet of its controller
 * @width: width of the glass, in pixels
 * @height: height of the glass, in pixels
 * @column: how many pixels of a RAM line come before the glass when it is upright
 * @com: the lowest COM that is connected to the glass
 * @sequential: the glass needs the sequential COM pads, and not the alternate ones
 * @dual: it needs the dual COM pads
 * @no_remap: it is upright without the segment remap
 * @no_reverse: it is upright without the reverse COM scan
 * @two_segs: two SEG pins drive each pixel
 * @red_on_a: the SA pins drive red, and not the SC pins
 * @no_iref_resistor: it has no resistor on IREF
 * @no_pump: it needs an external VCC
 * @no_3wire: its connector does not offer 3-wire SPI
 * @no_parallel: its connector does not offer the 8080 and 6800 buses
 */
struct emu_module {
	const char *name;
	const struct emu_datasheet *sheet;
	u16 width;
	u16 height;
	u16 column;
	u16 com;
	bool sequential;
	bool dual;
	bool no_remap;
	bool no_reverse;
	bool two_segs;
	bool red_on_a;
	bool no_iref_resistor;
	bool no_pump;
	bool no_3wire;
	bool no_parallel;
};

static const struct emu_module emu_modules[] = {
	{ "hicenda", &emu_st7315, 72, 40, 28,
	  .no_iref_resistor = true, .no_3wire = true, .no_parallel = true },
	{ "univision", &emu_ssd1306, 64, 48, 32, .no_3wire = true },
	{ "dep", &emu_ch1115, 128, 32, 0, 16, .no_pump = true, .no_parallel = true },
	{ "allvision", &emu_sh1106, 128, 64, 2 },
	{ "wisevision", &emu_ssd1315, 128, 64 },
	{ "ssd1306", &emu_ssd1306, 128, 64 },
	{ "ssd1306-128x32", &emu_ssd1306, 128, 32, .sequential = true },
	{ "ssd1306-72x40", &emu_ssd1306b, 72, 40, 28, .no_iref_resistor = true },
	{ "ssd1306-64x48", &emu_ssd1306, 64, 48, 32 },
	{ "ssd1306-64x32", &emu_ssd1306, 64, 32, 32 },
	{ "ssd1306-96x16", &emu_ssd1306, 96, 16, .sequential = true },
	{ "sh1106", &emu_sh1106, 128, 64, 2 },
	{ "ssd1309", &emu_ssd1309, 128, 64, .no_pump = true },
	{ "ssd1306b", &emu_ssd1306b, 128, 64 },
	{ "ssd1315", &emu_ssd1315, 128, 64 },
	{ "st7315", &emu_st7315, 128, 64 },
	{ "ch1115", &emu_ch1115, 128, 64 },
	{ "sh1106-turned", &emu_sh1106, 128, 64, 2, .no_remap = true, .no_reverse = true },
	{ "ssd1305", &emu_ssd1305, 128, 64, 2, .no_pump = true },
	{ "ssd1305-128x32", &emu_ssd1305, 128, 32, 4, .no_pump = true },
	{ "sh1107", &emu_sh1107, 128, 128,
	  .sequential = true, .no_remap = true, .no_reverse = true, .no_pump = true },
	{ "sh1107-128x64", &emu_sh1107, 128, 64, 0, 32,
	  .sequential = true, .no_remap = true, .no_pump = true },
	{ "sh1107-64x128", &emu_sh1107, 64, 128, 0, 32,
	  .sequential = true, .no_remap = true, .no_reverse = true, .no_pump = true },
	{ "sh1107-80x128", &emu_sh1107, 80, 128, 0, 24,
	  .sequential = true, .no_remap = true, .no_reverse = true, .no_pump = true },
	{ "sh1122", &emu_sh1122, 256, 64,
	  .sequential = true, .no_remap = true, .no_reverse = true, .no_pump = true },
	{ "ssd1322", &emu_ssd1322, 256, 64, 112, .dual = true, .no_remap = true, .no_pump = true },
	{ "ssd1322-128x64", &emu_ssd1322, 128, 64, 112,
	  .dual = true, .two_segs = true, .no_pump = true },
	{ "ssd1322-zjy", &emu_ssd1322, 256, 64, 96, .dual = true, .no_pump = true },
	{ "ssd1325", &emu_ssd1325, 128, 64, 0, 12, .no_remap = true, .no_pump = true },
	{ "ssd1327", &emu_ssd1327, 128, 128, .no_pump = true },
	{ "ssd1327-96x96", &emu_ssd1327, 96, 96, 16, 32, .no_pump = true },
	{ "ssd1331", &emu_ssd1331, 96, 64, .no_pump = true },
	{ "ssd1351", &emu_ssd1351, 128, 128, .no_remap = true, .red_on_a = true, .no_pump = true },
	{ "ssd1351-128x96", &emu_ssd1351, 128, 96,
	  .no_remap = true, .red_on_a = true, .no_pump = true },
};

const char *const emu_bus_names[EMU_NUM_BUSES] = {
	"i2c0", "i2c1", "spi0", "spi1", "i2c-gpio", "spi-gpio", "8080", "6800"
};

/* The keys that connect one pin to one GPIO line, and the buses on which each is valid. */
static const struct emu_pin_key {
	const char *key;
	u32 pin;
	u32 buses;
	const char *default_value;
	const char *unwired_word;	/* the value that means "no line", if one is allowed */
} pin_keys[] = {
	{ "dc", EMU_PIN_DC, SPI_HOSTS | BIT(EMU_BUS_SPI_GPIO), "24", "none" },
	{ "dc", EMU_PIN_DC, PARALLEL, "24" },
	{ "cs", EMU_PIN_CS, BIT(EMU_BUS_SPI_GPIO), "8" },
	{ "cs", EMU_PIN_CS, PARALLEL, "none", "none" },
	{ "sda", EMU_PIN_SERIAL, BIT(EMU_BUS_I2C_GPIO), "2" },
	{ "scl", EMU_PIN_CLOCK, BIT(EMU_BUS_I2C_GPIO), "3" },
	{ "mosi", EMU_PIN_SERIAL, BIT(EMU_BUS_SPI_GPIO), "10" },
	{ "sck", EMU_PIN_CLOCK, BIT(EMU_BUS_SPI_GPIO), "11" },
	{ "wr", EMU_PIN_WR, BIT(EMU_BUS_8080), "23" },
	{ "rd", EMU_PIN_RD, BIT(EMU_BUS_8080), "none", "none" },
	{ "e", EMU_PIN_E, BIT(EMU_BUS_6800), "23" },
	{ "rw", EMU_PIN_RW, BIT(EMU_BUS_6800), "none", "none" },
	{ "reset", EMU_PIN_RESET, ALL_BUSES, "none", "none" },
	{ "vdd", EMU_PIN_VDD, ALL_BUSES, "on", "on" },
};

/*
 * The KEY=VALUE pairs of one attach command. Each parser marks the keys that it takes,
 * so a key that is still unused at the end is an error.
 */
struct emu_settings {
	unsigned int count;
	struct {
		char *key;
		char *value;
		bool used;
	} item[24];
};

/* Returns the value of @key, or NULL, and marks the key as used. */
static char *take_value(struct emu_settings *settings, const char *key)
{
	unsigned int i;

	for (i = 0; i < settings->count; i++) {
		if (!strcmp(settings->item[i].key, key)) {
			settings->item[i].used = true;
			return settings->item[i].value;
		}
	}

	return NULL;
}

static int add_setting(void *context, char *key, char *value)
{
	struct emu_settings *settings = context;

	if (take_value(settings, key))
		return emu_invalid("%s is given twice", key);
	if (settings->count == ARRAY_SIZE(settings->item))
		return emu_invalid("more than %u keys", settings->count);

	settings->item[settings->count].key = key;
	settings->item[settings->count++].value = value;
	return 0;
}

static int take_number(struct emu_settings *settings, const char *key, u32 min, u32 max,
		       u16 *result)
{
	const char *word = take_value(settings, key);
	u32 number = *result;
	int error = word ? emu_parse_number(key, word, min, max, &number) : 0;

	*result = number;
	return error;
}

static int take_choice(struct emu_settings *settings, const char *key, const char *const *choices,
		       size_t count, u8 *result)
{
	const char *word = take_value(settings, key);
	int index;

	if (!word)
		return 0;

	index = match_string(choices, count, word);
	if (index < 0)
		return emu_invalid("%s=%s is not a choice on this chip", key, word);

	*result = index;
	return 0;
}

/* Returns the number of choices of a key, which is 1 on a chip without the register @reg. */
static size_t count_choices(const struct emu_chip_config *config, enum emu_register reg)
{
	return config->registers & BIT_ULL(reg) ? 2 : 1;
}

static int parse_glass(struct emu_chip_config *config, struct emu_settings *settings)
{
	static const char *const com_pads[] = {
		"sequential", "alternate", "sequential-swapped", "alternate-swapped", "dual"
	};
	static const char *const seg_pads[] = { "even-left", "even-right" };
	static const char *const iref[] = { "resistor", "none" };
	static const char *const color_order[] = { "rgb", "bgr" };
	static const char *const vcc_switch[] = { "none", "gpio" };
	unsigned int layouts = emu_largest_value(config->sheet, EMU_COM_PADS);
	u8 no_resistor = config->no_iref_resistor, bgr = 0, gpio = 0;
	int error;

	/* A chip without the register has no choice of COM pads. Only the SSD1322 has "dual". */
	if (layouts)
		layouts = layouts & EMU_COM_DUAL ? 5 : 4;

	error = take_choice(settings, "com-pads", com_pads, layouts, &config->com_pads) ?:
		take_choice(settings, "seg-pads", seg_pads, count_choices(config, EMU_SEG_PADS),
			    &config->seg_pads) ?:
		take_choice(settings, "iref", iref, count_choices(config, EMU_IREF_MICROAMP),
			    &no_resistor) ?:
		take_choice(settings, "color-order", color_order,
			    count_choices(config, EMU_COLOR_REMAP), &bgr) ?:
		take_choice(settings, "vcc-switch", vcc_switch, count_choices(config, EMU_GPIO),
			    &gpio) ?:
		take_number(settings, "segments-per-pixel", 1,
			    config->sheet == &emu_ssd1322 ? 2 : 1, &config->segs_per_pixel);

	config->no_iref_resistor = no_resistor;
	config->red_on_a ^= bgr;
	config->gpio_switches_vcc = gpio;
	return error;
}

static int parse_size(struct emu_chip_config *config, struct emu_settings *settings)
{
	const struct emu_datasheet *sheet = config->sheet;
	unsigned int coms = config->com_pads & EMU_COM_DUAL ? sheet->lines / 2 : sheet->lines;
	bool was_along_coms = sheet->columns_are_lines && config->width <= config->height;
	unsigned int segs;
	int error;

	error = take_number(settings, "width", 1, sheet->segs, &config->width) ?:
		take_number(settings, "height", 1, sheet->lines, &config->height) ?:
		take_number(settings, "column", 0, sheet->segs - 1, &config->column) ?:
		take_number(settings, "com", 0, sheet->lines - 1, &config->com);
	if (error)
		return error;

	/*
	 * On the SH1107, glass that is wider than tall lies sideways. Turning it by a
	 * quarter exchanges the axes and reverses one of them.
	 */
	config->x_along_coms = sheet->columns_are_lines && config->width <= config->height;
	config->upright_reverse ^= config->x_along_coms != was_along_coms;

	segs = emu_glass_row_pixels(config) * config->segs_per_pixel;
	if (config->column + segs > sheet->segs)
		return emu_invalid("column %u and %s %u exceed the %u columns of %s",
				   config->column, config->x_along_coms ? "height" : "width", segs,
				   sheet->segs, sheet->name);
	if (config->com + emu_glass_rows(config) > coms)
		return emu_invalid("com %u and %s %u exceed the %u COMs", config->com,
				   config->x_along_coms ? "width" : "height",
				   emu_glass_rows(config), coms);

	return 0;
}

static int connect(struct emu_wiring *wiring, u32 pin, u32 line)
{
	/* VDD and the supply of the glass may share a line. No other pins may. */
	if (wiring->pins_of_line[line] &&
	    (wiring->pins_of_line[line] | pin) != (EMU_PIN_VDD | EMU_PIN_SUPPLY))
		return emu_invalid("line %u is wired to two pins", line);

	if (wiring->pins_of_line[line])
		wiring->config.supply_follows_vdd = true;
	wiring->pins_of_line[line] |= pin;
	wiring->wired |= pin;
	return 0;
}

static int parse_line(struct emu_wiring *wiring, const char *key, u32 pin, const char *word,
		      const char *unwired_word)
{
	u32 line;

	if (unwired_word && !strcmp(word, unwired_word))
		return 0;

	return emu_parse_number(key, word, 0, EMU_GPIO_LINES - 1, &line) ?:
	       connect(wiring, pin, line);
}

static int parse_data_lines(struct emu_wiring *wiring, struct emu_settings *settings)
{
	char *list = take_value(settings, "data");
	u32 first = 4;
	int bit, error = 0;

	if (list && strchr(list, ',')) {
		for (bit = 0; !error && list && bit < 8; bit++)
			error = parse_line(wiring, "data", BIT(bit), strsep(&list, ","), NULL);
		if (!error && (list || bit < 8))
			error = emu_invalid("data must list 8 lines");
		return error;
	}

	if (list)
		error = emu_parse_number("data", list, 0, EMU_GPIO_LINES - 8, &first);
	for (bit = 0; !error && bit < 8; bit++)
		error = connect(wiring, BIT(bit), first + bit);

	return error;
}

static int parse_gate(struct emu_wiring *wiring, struct emu_settings *settings)
{
	char *level = take_value(settings, "gate");
	const char *line = strsep(&level, ":");

	if (!line)
		return 0;

	return parse_line(wiring, "gate", EMU_PIN_GATE, line, NULL) ?:
	       emu_parse_number("gate's level", level ?: "", 0, 1, &wiring->gate_level);
}

static int parse_ack(struct emu_wiring *wiring, struct emu_settings *settings)
{
	const char *word = take_value(settings, "ack") ?: "normal";

	wiring->no_ack = !strcmp(word, "none");
	if (!wiring->no_ack && strcmp(word, "normal"))
		return emu_invalid("ack is '%s', must be normal or none", word);

	return 0;
}

static int parse_bus_keys(struct emu_wiring *wiring, struct emu_settings *settings)
{
	u32 bus = BIT(wiring->bus);
	const struct emu_pin_key *pin;
	int error = 0;

	if (bus & I2C_BUSES)
		error = emu_parse_number("addr", take_value(settings, "addr") ?: "0x3c", 0x08, 0x77,
					 &wiring->address) ?: parse_ack(wiring, settings);
	else if (bus & SPI_HOSTS)
		error = emu_parse_number("cs", take_value(settings, "cs") ?: "0", 0,
					 EMU_CHIP_SELECTS - 1, &wiring->address);
	else if (bus & PARALLEL)
		error = parse_data_lines(wiring, settings);

	if (!error && bus & I2C_HOSTS)
		error = parse_gate(wiring, settings);

	for (pin = pin_keys; !error && pin < pin_keys + ARRAY_SIZE(pin_keys); pin++)
		if (bus & pin->buses)
			error = parse_line(wiring, pin->key, pin->pin,
					   take_value(settings, pin->key) ?: pin->default_value,
					   pin->unwired_word);

	return error;
}

static int parse_supply(struct emu_wiring *wiring, struct emu_settings *settings,
			const struct emu_module *module)
{
	const char *vbat = take_value(settings, "vbat"), *vcc = take_value(settings, "vcc");

	if (vbat && vcc)
		return emu_invalid("vbat and vcc exclude each other");
	if (vbat && module->no_pump)
		return emu_invalid("%s has no pump to take vbat", module->name);

	wiring->config.external_vcc = vcc || module->no_pump;
	return parse_line(wiring, vcc ? "vcc" : "vbat", EMU_PIN_SUPPLY,
			  vcc ?: vbat ?: "on", "on");
}

static int parse_reset_times(struct emu_wiring *wiring, struct emu_settings *settings)
{
	struct emu_chip_config *config = &wiring->config;
	int error;

	error = emu_parse_number("power-on-reset", take_value(settings, "power-on-reset") ?: "0", 0,
				 MAX_RESET_MS, &config->power_on_reset_ms) ?:
		emu_parse_number("reset-rc", take_value(settings, "reset-rc") ?: "0", 0,
				 MAX_RESET_MS, &config->reset_rc_ms);
	if (!error && config->reset_rc_ms && !(wiring->wired & EMU_PIN_RESET))
		return emu_invalid("reset-rc needs a reset line");

	return error;
}

static const struct emu_module *find_module(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(emu_modules); i++)
		if (!strcmp(emu_modules[i].name, name))
			return &emu_modules[i];

	return NULL;
}

static int check_connector(const struct emu_wiring *wiring, const struct emu_module *module)
{
	u32 bus = BIT(wiring->bus);

	if (module->no_parallel && bus & PARALLEL)
		return emu_invalid("%s has no parallel bus", module->name);
	if (module->sheet->no_i2c && bus & I2C_BUSES)
		return emu_invalid("%s has no I2C", module->name);
	if ((module->no_3wire || module->sheet->no_3wire) &&
	    bus & (SPI_HOSTS | BIT(EMU_BUS_SPI_GPIO)) && !(wiring->wired & EMU_PIN_DC))
		return emu_invalid("%s has no 3-wire SPI", module->name);

	return 0;
}

static u8 com_pads_of(const struct emu_module *module)
{
	if (module->dual)
		return EMU_COM_DUAL;

	return module->sequential ? 0 : EMU_COM_ALTERNATE;
}

/* Fills a zeroed @wiring from the keys of an attach command. */
int emu_wiring_parse(struct emu_wiring *wiring, char *text)
{
	struct emu_settings settings = {};
	const struct emu_module *module;
	const char *word;
	int i, bus, error;

	error = emu_parse_settings(text, add_setting, &settings);
	if (error)
		return error;

	word = take_value(&settings, "module") ?: "";
	module = find_module(word);
	if (!module)
		return emu_invalid("module='%s' names no module", word);

	word = take_value(&settings, "bus") ?: "";
	bus = match_string(emu_bus_names, EMU_NUM_BUSES, word);
	if (bus < 0)
		return emu_invalid("bus='%s' names no bus", word);

	wiring->bus = bus;
	wiring->config = (struct emu_chip_config) {
		.sheet = module->sheet,
		.registers = emu_writable_registers(module->sheet, 0),
		.width = module->width,
		.height = module->height,
		.column = module->column,
		.com = module->com,
		.upright_remap = !module->no_remap,
		.upright_reverse = !module->no_reverse,
		.segs_per_pixel = module->two_segs ? 2 : 1,
		.red_on_a = module->red_on_a,
		.com_pads = com_pads_of(module),
		.no_iref_resistor = module->no_iref_resistor,
	};

	error = parse_glass(&wiring->config, &settings) ?: parse_size(&wiring->config, &settings) ?:
		parse_bus_keys(wiring, &settings) ?:
		parse_supply(wiring, &settings, module) ?: parse_reset_times(wiring, &settings) ?:
		check_connector(wiring, module);
	if (error)
		return error;

	for (i = 0; i < settings.count; i++)
		if (!settings.item[i].used)
			return emu_invalid("'%s' is no key on %s", settings.item[i].key, word);

	wiring->config.supply_switched = wiring->wired & EMU_PIN_SUPPLY;
	wiring->config.reset_wired = wiring->wired & EMU_PIN_RESET;
	return 0;
}

/* Returns whether both panels would answer to the same address of one host. */
bool emu_wiring_collides(const struct emu_wiring *a, const struct emu_wiring *b)
{
	unsigned int line;

	if (a->bus != b->bus || a->address != b->address ||
	    !(BIT(a->bus) & (I2C_HOSTS | SPI_HOSTS)))
		return false;
	if (!(a->wired & b->wired & EMU_PIN_GATE))
		return true;

	/* Both are behind a mux. They collide only on the same channel of the same mux. */
	for (line = 0; line < EMU_GPIO_LINES; line++)
		if (a->pins_of_line[line] & b->pins_of_line[line] & EMU_PIN_GATE)
			return a->gate_level == b->gate_level;

	return false;
}
