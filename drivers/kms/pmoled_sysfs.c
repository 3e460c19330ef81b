// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sysfs files of the panel's I2C, SPI or platform device.
 */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "kms/pmoled_connector.h"
#include "kms/pmoled_fbdev.h"
#include "kms/pmoled_plane.h"
#include "kms/pmoled_sysfs.h"
#include "pmoled_device.h"

struct pmoled_attribute {
	struct device_attribute attr;
	enum pmoled_setting setting;
};

static ssize_t pmoled_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	enum pmoled_setting setting = container_of(attr, struct pmoled_attribute, attr)->setting;
	struct pmoled_device *pmoled = dev_get_drvdata(dev);

	return pmoled_setting_print(setting, pmoled_panel_get(&pmoled->panel, setting), buf);
}

static ssize_t pmoled_setting_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	enum pmoled_setting setting = container_of(attr, struct pmoled_attribute, attr)->setting;
	struct pmoled_device *pmoled = dev_get_drvdata(dev);
	unsigned int value;
	int ret;

	ret = pmoled_setting_parse(setting, buf, &value);
	if (ret)
		return ret;

	ret = pmoled_panel_set(&pmoled->panel, setting, value);
	if (ret)
		return ret;

	if (setting == PMOLED_MONO_MODE)
		ret = pmoled_plane_redraw(pmoled);
	else if (setting == PMOLED_MMAP_DELAY_MS)
		pmoled_fbdev_update_mmap_delay(pmoled);
	else if (setting == PMOLED_NON_DESKTOP)
		pmoled_connector_update_non_desktop(pmoled);
	pmoled_panel_wait(&pmoled->panel);

	return ret ?: count;
}

#define PMOLED_SETTING_ATTR(name, id)						\
	struct pmoled_attribute pmoled_attr_##name = {				\
		__ATTR(name, 0644, pmoled_setting_show, pmoled_setting_store), id	\
	}

static PMOLED_SETTING_ATTR(resync_ms, PMOLED_RESYNC_MS);
static PMOLED_SETTING_ATTR(idle_dim_ms, PMOLED_IDLE_DIM_MS);
static PMOLED_SETTING_ATTR(idle_off_ms, PMOLED_IDLE_OFF_MS);
static PMOLED_SETTING_ATTR(pixel_shift_ms, PMOLED_PIXEL_SHIFT_MS);
static PMOLED_SETTING_ATTR(invert, PMOLED_INVERT);
static PMOLED_SETTING_ATTR(upside_down, PMOLED_UPSIDE_DOWN);
static PMOLED_SETTING_ATTR(mono_mode, PMOLED_MONO_MODE);
static PMOLED_SETTING_ATTR(mmap_delay_ms, PMOLED_MMAP_DELAY_MS);
static PMOLED_SETTING_ATTR(non_desktop, PMOLED_NON_DESKTOP);
static PMOLED_SETTING_ATTR(forced_off, PMOLED_FORCED_OFF);

static ssize_t model_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct pmoled_device *pmoled = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", pmoled->panel.config.model->compatible);
}
static DEVICE_ATTR_RO(model);

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct pmoled_device *pmoled = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", pmoled->panel.config.controller->name);
}
static DEVICE_ATTR_RO(controller);

static ssize_t pixel_format_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const names[] = {
		[PMOLED_PIXEL_R1] = "R1",
		[PMOLED_PIXEL_R4] = "R4",
		[PMOLED_PIXEL_RGB565] = "RGB565",
	};
	struct pmoled_device *pmoled = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", names[pmoled->panel.config.controller->pixel_format]);
}
static DEVICE_ATTR_RO(pixel_format);

static ssize_t bus_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct pmoled_device *pmoled = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", pmoled_bus_name(pmoled->bus->type));
}
static DEVICE_ATTR_RO(bus);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const char *label = "";

	device_property_read_string(dev, "label", &label);

	return sysfs_emit(buf, "%s\n", label);
}
static DEVICE_ATTR_RO(label);

static ssize_t health_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const names[] = {
		[PMOLED_HEALTH_OK] = "ok",
		[PMOLED_HEALTH_FAILING] = "failing",
		[PMOLED_HEALTH_ABSENT] = "absent",
	};
	struct pmoled_device *pmoled = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", names[READ_ONCE(pmoled->panel.sequencer.health.state)]);
}
static DEVICE_ATTR_RO(health);

static ssize_t panel_state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const names[] = {
		[PMOLED_PANEL_OFF] = "off",
		[PMOLED_PANEL_ON] = "on",
		[PMOLED_PANEL_DIMMED] = "dimmed",
		[PMOLED_PANEL_ASLEEP] = "asleep",
	};
	struct pmoled_device *pmoled = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", names[READ_ONCE(pmoled->panel.state)]);
}
static DEVICE_ATTR_RO(panel_state);

static struct attribute *pmoled_attrs[] = {
	&pmoled_attr_resync_ms.attr.attr,
	&pmoled_attr_idle_dim_ms.attr.attr,
	&pmoled_attr_idle_off_ms.attr.attr,
	&pmoled_attr_pixel_shift_ms.attr.attr,
	&pmoled_attr_invert.attr.attr,
	&pmoled_attr_upside_down.attr.attr,
	&pmoled_attr_mono_mode.attr.attr,
	&pmoled_attr_mmap_delay_ms.attr.attr,
	&pmoled_attr_non_desktop.attr.attr,
	&pmoled_attr_forced_off.attr.attr,
	&dev_attr_model.attr,
	&dev_attr_controller.attr,
	&dev_attr_pixel_format.attr,
	&dev_attr_bus.attr,
	&dev_attr_label.attr,
	&dev_attr_health.attr,
	&dev_attr_panel_state.attr,
	NULL
};

static const struct attribute_group pmoled_group = {
	.attrs = pmoled_attrs,
};

/*
 * udev reads the label as soon as the card and the framebuffer appear, which is during
 * probe. The driver core would add dev_groups only after probe, which is too late.
 */
int pmoled_sysfs_init(struct pmoled_device *pmoled)
{
	return devm_device_add_group(pmoled->drm.dev, &pmoled_group);
}
