// SPDX-License-Identifier: GPL-2.0-only
#include "catalogue.h"

#define NO_I2C BIT(I2C)
#define NO_3WIRE BIT(SPI_3WIRE)
#define NO_PARALLEL (BIT(PARALLEL_8080) | BIT(PARALLEL_6800))
#define SOLOMON (ADDRESS_MODES | COM_PADS | SCROLL)
#define SINO_WEALTH (PUMP | ANALOG_NEEDS_OFF | PUMP_FROM_RESET)

const struct bus_info buses[] = {
	[I2C]		= { "i2c", "i2c", "i2c", "pmoled-i2c" },
	[SPI]		= { "spi", "spi-4wire", "spi", "pmoled-spi" },
	[SPI_3WIRE]	= { "spi-3wire", "spi-3wire", "spi", "pmoled-spi" },
	[PARALLEL_8080]	= { "8080", "8080", "platform", "pmoled-parallel" },
	[PARALLEL_6800]	= { "6800", "6800", "platform", "pmoled-parallel" },
};

const struct controller controllers[] = {
	[SSD1306] = { "ssd1306", "solomon,ssd1306-panel", SOLOMON | PUMP | FADE,
		      true, MONO, .lines = 64, .spi_khz = 10000 },
	[SSD1309] = { "ssd1309", "solomon,ssd1309-panel", SOLOMON | LOCK | LIT_AT_CONTRAST_0,
		      true, MONO, .lines = 64, .spi_khz = 10000 },
	[SSD1315] = { "ssd1315", "solomon,ssd1315-panel", SOLOMON | PUMP | FADE | IREF,
		      true, MONO, .lines = 64, .spi_khz = 10000 },
	[ST7315]  = { "st7315", "sitronix,st7315-panel", SOLOMON | PUMP | FADE | IREF,
		      false, MONO, .lines = 64, .spi_khz = 10000 },
	[SH1106]  = { "sh1106", "sinowealth,sh1106-panel", SINO_WEALTH | COM_PADS,
		      true, MONO, .lines = 64, .spi_khz = 4000 },
	[CH1115]  = { "ch1115", "chipwealth,ch1115-panel",
		      SINO_WEALTH | SEG_PADS | SCROLL | FADE,
		      false, MONO, .lines = 64, .spi_khz = 4000 },
	[SSD1305] = { "ssd1305", "solomon,ssd1305-panel", SOLOMON,
		      true, MONO, .lines = 64, .spi_khz = 4000, NO_3WIRE },
	[SH1107]  = { "sh1107", "sinowealth,sh1107-panel", SINO_WEALTH,
		      false, MONO, .lines = 128, .spi_khz = 4000 },
	[SSD1327] = { "ssd1327", "solomon,ssd1327-panel", WINDOW | SCROLL | LOCK,
		      true, GREY, .lines = 128, .spi_khz = 6250 },
	[SSD1325] = { "ssd1325", "solomon,ssd1325-panel", WINDOW | SHORT_CONTRAST,
		      true, GREY, .lines = 80, .spi_khz = 4000, NO_I2C | NO_3WIRE },
	[SSD1322] = { "ssd1322", "solomon,ssd1322-panel", WINDOW | LOCK,
		      true, GREY, .lines = 128, .spi_khz = 10000, NO_I2C },
	[SH1122]  = { "sh1122", "sinowealth,sh1122-panel", SINO_WEALTH,
		      false, GREY, .lines = 64, .spi_khz = 4000 },
	[SSD1351] = { "ssd1351", "solomon,ssd1351-panel", WINDOW | SCROLL | LOCK,
		      true, COLOUR, .lines = 128, .spi_khz = 4545, NO_I2C },
	[SSD1331] = { "ssd1331", "solomon,ssd1331-panel", WINDOW | SCROLL | LOCK,
		      true, COLOUR, .lines = 64, .spi_khz = 6667, NO_I2C | NO_3WIRE },
};

const struct module models[] = {
	[HICENDA] = {
		"hg7240", "hicenda", "hicenda,hg-7240hw04216p01",
		ST7315, .width = 72, .height = 40, .missing_buses = NO_3WIRE | NO_PARALLEL,
	},
	[UNIVISION] = {
		"ug6448", "univision", "univision,ug-6448ksweg03",
		SSD1306, .width = 64, .height = 48, .missing_buses = NO_3WIRE,
	},
	[DEP] = {
		"dep128032", "dep", "display-elektronik,dep128032g1-w",
		CH1115, .width = 128, .height = 32, .missing_buses = NO_PARALLEL, .needs_vcc = true,
	},
	[ALLVISION] = {
		"qg2864", "allvision", "allvision,qg-2864kswlg01",
		SH1106, .width = 128, .height = 64,
	},
	[WISEVISION] = {
		"x096", "wisevision", "wisevision,x096-2864kswpg01",
		SSD1315, .width = 128, .height = 64,
	},
};

const struct module generics[] = {
	[SSD1306] = { "ssd1306", "ssd1306", .controller = SSD1306, 128, 64 },
	[SSD1309] = { "ssd1309", "ssd1309", .controller = SSD1309, 128, 64, .needs_vcc = true },
	[SSD1315] = { "ssd1315", "ssd1315", .controller = SSD1315, 128, 64 },
	[ST7315]  = { "st7315", "st7315", .controller = ST7315, 128, 64 },
	[SH1106]  = { "sh1106", "sh1106", .controller = SH1106, 128, 64 },
	[CH1115]  = { "ch1115", "ch1115", .controller = CH1115, 128, 64 },
	[SSD1305] = { "ssd1305", "ssd1305", .controller = SSD1305, 128, 64, .needs_vcc = true },
	[SH1107]  = { "sh1107", "sh1107", .controller = SH1107, 128, 128, .needs_vcc = true },
	[SSD1327] = { "ssd1327", "ssd1327", .controller = SSD1327, 128, 128, .needs_vcc = true },
	[SSD1325] = { "ssd1325", "ssd1325", .controller = SSD1325, 128, 64, .needs_vcc = true },
	[SSD1322] = { "ssd1322", "ssd1322", .controller = SSD1322, 256, 64, .needs_vcc = true },
	[SH1122]  = { "sh1122", "sh1122", .controller = SH1122, 256, 64, .needs_vcc = true },
	[SSD1351] = { "ssd1351", "ssd1351", .controller = SSD1351, 128, 128, .needs_vcc = true },
	[SSD1331] = { "ssd1331", "ssd1331", .controller = SSD1331, 96, 64, .needs_vcc = true },
};

const struct module breakouts[] = {
	[SSD1306_128X32] = { "ssd1306-128x32", "ssd1306-128x32", .controller = SSD1306, 128, 32 },
	[SSD1306_72X40]	 = { "ssd1306-72x40", "ssd1306-72x40", .controller = SSD1306, 72, 40 },
	[SSD1306_64X48]	 = { "ssd1306-64x48", "ssd1306-64x48", .controller = SSD1306, 64, 48 },
	[SSD1306_64X32]	 = { "ssd1306-64x32", "ssd1306-64x32", .controller = SSD1306, 64, 32 },
	[SSD1306_96X16]	 = { "ssd1306-96x16", "ssd1306-96x16", .controller = SSD1306, 96, 16 },
	[SSD1305_128X32] = { "ssd1305-128x32", "ssd1305-128x32", .controller = SSD1305, 128, 32,
			     .needs_vcc = true },
	[SH1107_128X64]  = { "sh1107-128x64", "sh1107-128x64", .controller = SH1107, 128, 64,
			     .needs_vcc = true },
	[SH1107_64X128]  = { "sh1107-64x128", "sh1107-64x128", .controller = SH1107, 64, 128,
			     .needs_vcc = true },
	[SH1107_80X128]  = { "sh1107-80x128", "sh1107-80x128", .controller = SH1107, 80, 128,
			     .needs_vcc = true },
	[SSD1327_96X96]  = { "ssd1327-96x96", "ssd1327-96x96", .controller = SSD1327, 96, 96,
			     .needs_vcc = true },
	[SSD1322_128X64] = { "ssd1322-128x64", "ssd1322-128x64", .controller = SSD1322, 128, 64,
			     .needs_vcc = true },
	[SSD1351_128X96] = { "ssd1351-128x96", "ssd1351-128x96", .controller = SSD1351, 128, 96,
			     .needs_vcc = true },
};

#define OFF_CENTRE(chip, id, width, height, column, com) (&(const struct module){	\
	"small " #chip, #chip, .controller = id, width, height, .needs_vcc = true,	\
	.emu_keys = "column=" #column " com=" #com,					\
	.properties = "pmoled,column-offset = <" #column ">;"				\
		      "pmoled,first-com = <" #com ">;",					\
})

const struct module *const per_controller[] = {
	[SSD1306] = &models[UNIVISION],
	[SSD1309] = &generics[SSD1309],
	[SSD1315] = &models[WISEVISION],
	[ST7315]  = &models[HICENDA],
	[SH1106]  = &models[ALLVISION],
	[CH1115]  = &models[DEP],
	[SSD1305] = OFF_CENTRE(ssd1305, SSD1305, 45, 27, 9, 6),
	[SH1107]  = OFF_CENTRE(sh1107, SH1107, 45, 27, 9, 6),
	[SSD1327] = OFF_CENTRE(ssd1327, SSD1327, 46, 27, 10, 6),
	[SSD1325] = OFF_CENTRE(ssd1325, SSD1325, 46, 27, 10, 6),
	[SSD1322] = OFF_CENTRE(ssd1322, SSD1322, 44, 27, 12, 6),
	[SH1122]  = OFF_CENTRE(sh1122, SH1122, 46, 27, 10, 6),
	[SSD1351] = OFF_CENTRE(ssd1351, SSD1351, 45, 27, 9, 6),
	[SSD1331] = OFF_CENTRE(ssd1331, SSD1331, 45, 27, 9, 6),
};

const struct controller *module_chip(const struct module *module)
{
	return &controllers[module->controller];
}

const char *module_compatible(const struct module *module)
{
	return module->compatible ?: module_chip(module)->compatible;
}

bool module_has(const struct module *module, unsigned int features)
{
	return (module_chip(module)->features & features) == features;
}

bool module_has_bus(const struct module *module, enum bus bus)
{
	return !((module->missing_buses | module_chip(module)->missing_buses) & BIT(bus));
}

enum bus bus_or_spi(const struct module *module, enum bus wanted)
{
	return module_has_bus(module, wanted) ? wanted : SPI;
}
