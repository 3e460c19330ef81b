// SPDX-License-Identifier: GPL-2.0-only
/* The advice that depends on which controller a panel has. */

#include <stdio.h>

#include "doctor.h"

/*
 * @pump: the driver starts the chip's charge pump, unless it is told that VCC is external.
 * @i2c: the chip has that bus. All of them have SPI.
 * @gpio_vcc: some modules switch their boost converter with the chip's own GPIO pin.
 * @hint: what else to try when such a module stays dark.
 */
static const struct controller {
	const char *name;
	bool pump, i2c, gpio_vcc;
	const char *hint;
} controllers[] = {
	{ "ch1115", .pump = true, .i2c = true },
	{ "sh1106", .pump = true, .i2c = true },
	{ "sh1107", .i2c = true },
	{ "sh1122", .i2c = true },
	{ "ssd1305", .i2c = true },
	{ "ssd1306", .pump = true, .i2c = true },
	{ "ssd1309", .i2c = true },
	{ "ssd1315", .pump = true, .i2c = true },
	{ "ssd1322", .gpio_vcc = true,
	  .hint = "Many modules come set to a parallel bus, and need a resistor moved for SPI." },
	{ "ssd1325", .hint = "Newer 2.7\" modules have an SSD1322: try ssd1322-128x64." },
	{ "ssd1327", .i2c = true, .gpio_vcc = true },
	{ "ssd1331", .i2c = false },
	{ "ssd1351", .gpio_vcc = true },
	{ "st7315", .pump = true, .i2c = true },
};

/* @text is a controller's name, or a compatible string that contains one. */
static const struct controller *find_controller(const char *text)
{
	static const struct controller unknown = { "", .pump = true, .i2c = true };

	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		if (strstr(text, controllers[i].name))
			return &controllers[i];

	return &unknown;
}

void advise_moving_to_pmoled(const char *compatible)
{
	const struct controller *controller = find_controller(compatible);

	advise("to use pmoled, replace its overlay with %s",
	       controller->i2c ? OVERLAYS : SPI_OVERLAY);
	if (controller->pump)
		advise("if the glass has an external VCC, add external_vcc to keep the pump off");
}

void explain_dark_glass(const char *panel_name, const char *controller_name)
{
	const struct controller *controller = find_controller(controller_name);

	printf("\nIf %s (%s) is still dark:\n", panel_name, controller_name);
	if (controller->pump)
		puts("Try the other controller, ssd1306 for sh1106 or the reverse. If the\n"
		     "glass has an external VCC, first add external_vcc or keep vcc_pin, even\n"
		     "if your model needed neither: otherwise the charge pump would work\n"
		     "against that supply.");
	else
		puts("Its glass needs a high voltage, VCC, from the module's boost converter or\n"
		     "from outside. If that has an enable pin on a GPIO, give it as vcc_pin=.");

	if (controller->gpio_vcc)
		puts("Some modules enable their converter from the controller: try gpio_vcc.");
	if (controller->hint)
		puts(controller->hint);
}
