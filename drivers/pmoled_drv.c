// SPDX-License-Identifier: GPL-2.0-only
/*
 * DRM driver for small passive-matrix OLED modules: probe, suspend and removal.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/pm.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_probe_helper.h>

#include "kms/pmoled_backlight.h"
#include "kms/pmoled_debugfs.h"
#include "kms/pmoled_fbdev.h"
#include "kms/pmoled_kms.h"
#include "kms/pmoled_sysfs.h"
#include "panel/pmoled_forced_off.h"
#include "pmoled_compat.h"
#include "pmoled_device.h"
#include "pmoled_drv.h"
#include "pmoled_properties.h"

/**
 * DOC: overview
 *
 * These controllers scan the glass from their own display RAM, and sit on a slow bus
 * that usually cannot be read. So the driver keeps a copy of that RAM and sends only
 * what has changed. It also sends everything again from time to time, in case the
 * controller has lost its state. That is called the resync.
 *
 * A frame passes down through five layers, each in its own folder. A layer calls only
 * those below it.
 *
 * kms/
 *	Shows the panel to user space, as a KMS card, a framebuffer device, a backlight
 *	and sysfs files. It hands damaged pixels and new settings to the panel.
 *
 * panel/
 *	Keeps the requested state, and runs the one worker that uses the bus. The worker
 *	follows the datasheets' power order, and recovers from errors.
 *
 * ram/
 *	Converts pixels to the controller's layout of display RAM, compares them with the
 *	copy, and plans the cheapest writes. Each layout is a &struct pmoled_ram_ops.
 *
 * chips/
 *	Knows the commands, with a &struct pmoled_cmdset for each family. Controllers and
 *	modules are constant data, so no code asks which one it is driving.
 *
 * bus/
 *	Retries failed transfers, and frames the bytes for I2C, SPI or a parallel bus.
 */

DEFINE_DRM_GEM_FOPS(pmoled_fops);

static const struct drm_driver pmoled_driver = {
	.driver_features = DRIVER_ATOMIC | DRIVER_GEM | DRIVER_MODESET,
	DRM_GEM_SHMEM_DRIVER_OPS,
#if IS_ENABLED(CONFIG_DRM_FBDEV_EMULATION) && defined(PMOLED_HAVE_FBDEV_PROBE)
	.fbdev_probe = pmoled_fbdev_probe,
#endif
	.debugfs_init = pmoled_debugfs_init,
	.fops = &pmoled_fops,
	.name = "pmoled",
	.desc = "Passive-matrix OLED panels",
#ifdef PMOLED_DRIVER_DATE
	.date = PMOLED_DRIVER_DATE,
#endif
	.major = 1,
};

static int pmoled_check_bus(struct pmoled_bus *bus, const struct pmoled_model *model)
{
	unsigned long buses = model->buses;
	unsigned int type;
	char names[48];
	int len = 0;

	if (buses & BIT(bus->type))
		return 0;

	for_each_set_bit(type, &buses, BITS_PER_TYPE(model->buses))
		len += scnprintf(names + len, sizeof(names) - len, "%s%s", len ? ", " : "",
				 pmoled_bus_name(type));

	return dev_err_probe(bus->dev, -EINVAL, "%s has no %s bus%s; its connector has %s\n",
			     model->compatible, pmoled_bus_name(bus->type),
			     bus->type == PMOLED_BUS_SPI_3WIRE ? " (is dc-gpios missing?)" : "",
			     names);
}

static void pmoled_unregister(void *drm)
{
	drm_dev_unplug(drm);
	drm_kms_helper_poll_fini(drm);
	drm_atomic_helper_shutdown(drm);
}

/**
 * pmoled_probe - Bring up a panel
 * @bus: the transport, with its device, type and init()
 * @part: the name that the bus matched, or NULL to go by the compatible alone
 *
 * Every resource is device-managed, so a transport needs no remove(). The panel
 * powers up in the background, after this function has returned.
 *
 * Return: 0 or a negative error code.
 */
int pmoled_probe(struct pmoled_bus *bus, const char *part)
{
	const struct pmoled_model *model = pmoled_model_find(bus->dev, part);
	struct device *dev = bus->dev;
	struct pmoled_device *pmoled;
	int ret;

	if (!model)
		return dev_err_probe(dev, -ENODEV, "unknown model\n");

	ret = pmoled_check_bus(bus, model);
	if (ret)
		return ret;

	pmoled = devm_drm_dev_alloc(dev, &pmoled_driver, struct pmoled_device, drm);
	if (IS_ERR(pmoled))
		return PTR_ERR(pmoled);

	pmoled->bus = bus;
	dev_set_drvdata(dev, pmoled);

	ret = pmoled_read_properties(&pmoled->panel.config, dev, model, part);
	if (ret)
		return ret;

	ret = bus->init(bus, &model->controller->limits);
	if (ret)
		return ret;

	ret = pmoled_panel_init(&pmoled->panel, bus);
	if (ret)
		return ret;

	ret = pmoled_kms_init(pmoled);
	if (ret)
		return ret;

	ret = pmoled_sysfs_init(pmoled);
	if (ret)
		return ret;

	ret = pmoled_backlight_init(pmoled);
	if (ret)
		return ret;

	ret = drm_dev_register(&pmoled->drm, 0);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, pmoled_unregister, &pmoled->drm);
	if (ret)
		return ret;

	/* Nothing is polled, but this sends a hotplug event when a user forces the connector. */
	drm_kms_helper_poll_init(&pmoled->drm);

	/* This comes before the start, so that its modeset does not wait for the power-up. */
	ret = pmoled_fbdev_init(pmoled);
	if (ret)
		return ret;

	pmoled_panel_start(&pmoled->panel);

	return 0;
}
EXPORT_SYMBOL_GPL(pmoled_probe);

/* Disabling the CRTC would not be enough, because the console may set a mode again. */
void pmoled_shutdown(struct device *dev)
{
	struct pmoled_device *pmoled = dev_get_drvdata(dev);

	pmoled_panel_stop(&pmoled->panel);
}
EXPORT_SYMBOL_GPL(pmoled_shutdown);

static int pmoled_suspend(struct device *dev)
{
	struct pmoled_device *pmoled = dev_get_drvdata(dev);
	int ret;

	pmoled_fbdev_flush(pmoled);

	ret = drm_mode_config_helper_suspend(&pmoled->drm);
	if (ret)
		return ret;

	pmoled_panel_stop(&pmoled->panel);

	return 0;
}

static int pmoled_resume(struct device *dev)
{
	struct pmoled_device *pmoled = dev_get_drvdata(dev);
	int ret;

	/* As at probe, the modeset comes first so that it does not wait for the power-up. */
	ret = drm_mode_config_helper_resume(&pmoled->drm);
	pmoled_panel_start(&pmoled->panel);

	return ret;
}

const struct dev_pm_ops pmoled_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(pmoled_suspend, pmoled_resume)
};
EXPORT_SYMBOL_GPL(pmoled_pm_ops);

static void __exit pmoled_exit(void)
{
	pmoled_forced_off_exit();
}
module_exit(pmoled_exit);

MODULE_DESCRIPTION("DRM driver for small passive-matrix OLED modules");
MODULE_AUTHOR("The pmoled project");
MODULE_LICENSE("GPL");
