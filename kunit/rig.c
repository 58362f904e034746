// SPDX-License-Identifier: GPL-2.0-only
/* Wires the driver to the simulated panel, without a device tree. */

#include <kunit/test.h>
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/spi/spi_gpio.h>
#include <linux/string.h>

#include "rig.h"
#include "sim/board.h"

#define MAX_LOOKUPS	14
#define SELECT_LINE	12
#define BITBANG_BUS	7

struct rig {
	const struct rig_wiring *wiring;
	struct rig_options options;
	struct gpiod_lookup_table *lookups;
	unsigned int lookup_count;
	char wires[160];

	struct platform_device *gpio, *bus, *parallel;
	struct i2c_client *expander;
	struct spi_controller *controller;
	struct spi_device *serial;
	struct property_entry properties[8];
	struct software_node node;
	struct device *panel;

	struct sim_frame frame;
	struct sim_counts counts;
};

/* Connect the panel's @pin to a line, and offer that line as a GPIO. */
static void wire(struct rig *rig, const char *pin, unsigned int line,
		 const char *function, unsigned int index, unsigned long flags)
{
	bool expander = rig->wiring->link == RIG_EXPANDER;
	size_t len = strlen(rig->wires);

	snprintf(rig->wires + len, sizeof(rig->wires) - len, " %s=%u", pin,
		 line + (expander ? SIM_EXPANDER_LINE : 0));
	if (function)
		rig->lookups->table[rig->lookup_count++] =
			GPIO_LOOKUP_IDX(expander ? "pcf8574" : "ws0010-sim",
					line, function, index, flags);
}

static void wire_parallel(struct rig *rig)
{
	const struct rig_wiring *wiring = rig->wiring;
	unsigned int i;

	rig->lookups->dev_id = "ws0010-gpio";
	wire(rig, "rs", 0, "rs", 0, 0);

	if (wiring->link == RIG_8080) {
		wire(rig, "bus=8080 rw", 1, "wr", 0, GPIO_ACTIVE_LOW);
		if (wiring->read_line)
			wire(rig, "e", 2, "rd", 0, GPIO_ACTIVE_LOW);
	} else {
		wire(rig, "e", 2, "enable", 0, 0);
		if (wiring->read_line)
			wire(rig, "rw", 1, "rw", 0, 0);
	}

	for (i = 0; i < wiring->data_lines; i++) {
		char pin[] = { 'd', '8' - wiring->data_lines + i, '\0' };

		wire(rig, pin, 4 + i, "data", i, 0);
	}

	for (i = 0; wiring->two_chips && i < 2; i++)
		rig->lookups->table[rig->lookup_count++] =
			GPIO_LOOKUP_IDX("ws0010-sim", SELECT_LINE + i, "cs", i, GPIO_ACTIVE_LOW);
}

static void wire_serial(struct rig *rig)
{
	bool pins = rig->wiring->link == RIG_SPI_GPIO;

	rig->lookups->dev_id = "spi_gpio." __stringify(BITBANG_BUS);
	wire(rig, "bus=serial scl", pins ? 0 : SIM_SPI_SCLK, pins ? "sck" : NULL, 0, 0);
	wire(rig, "sdi", pins ? 1 : SIM_SPI_MOSI, pins ? "mosi" : NULL, 0, 0);
	wire(rig, "cs", pins ? 2 : SIM_SPI_CE0, pins ? "cs" : NULL, 0, 0);
	if (rig->wiring->read_line)
		wire(rig, "sdo", pins ? 3 : SIM_SPI_MISO, pins ? "miso" : NULL, 0, 0);
}

static struct platform_device *add_device(struct kunit *test, struct platform_device_info info)
{
	struct platform_device *pdev = platform_device_register_full(&info);

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, pdev);
	return pdev;
}

static void add_expander(struct kunit *test, struct rig *rig)
{
	struct i2c_board_info info = { I2C_BOARD_INFO("pcf8574", SIM_EXPANDER_ADDRESS) };

	rig->bus = add_device(test, (struct platform_device_info){ .name = "ws0010-sim-i2c" });
	rig->expander = i2c_new_client_device(platform_get_drvdata(rig->bus), &info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, rig->expander);
}

static int is_spi_controller(struct device *dev, void *found)
{
	if (!strcmp(dev_name(dev), "spi" __stringify(BITBANG_BUS)))
		*(struct spi_controller **)found = container_of(dev, struct spi_controller, dev);

	return 0;
}

static void add_spi(struct kunit *test, struct rig *rig)
{
	static const struct property_entry any_size[] = {
		PROPERTY_ENTRY_BOOL("any-word-size"), { }
	};
	static const struct spi_gpio_platform_data bitbang = { .num_chipselect = 1 };

	if (rig->wiring->link == RIG_SPI_GPIO) {
		rig->bus = add_device(test, (struct platform_device_info){
			.name = "spi_gpio", .id = BITBANG_BUS,
			.data = &bitbang, .size_data = sizeof(bitbang),
		});
		device_for_each_child(&rig->bus->dev, &rig->controller, is_spi_controller);
	} else {
		rig->bus = add_device(test, (struct platform_device_info){
			.name = "ws0010-sim-spi",
			.properties = rig->wiring->link == RIG_SPI_10BIT ? any_size : NULL,
		});
		rig->controller = platform_get_drvdata(rig->bus);
	}

	KUNIT_ASSERT_NOT_NULL(test, rig->controller);
}

int rig_init(struct kunit *test)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	rig->lookups = kunit_kzalloc(test, struct_size(rig->lookups, table, MAX_LOOKUPS),
				     GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, rig->lookups);
	KUNIT_ASSERT_EQ(test, sim_command("new plug failing=0"), 0);

	rig->wiring = test->param_value;
	if (rig->wiring->data_lines)
		wire_parallel(rig);
	else
		wire_serial(rig);
	gpiod_add_lookup_table(rig->lookups);
	test->priv = rig;

	rig->gpio = add_device(test, (struct platform_device_info){ .name = "ws0010-sim-gpio" });
	if (rig->wiring->link == RIG_EXPANDER)
		add_expander(test, rig);
	else if (!rig->wiring->data_lines)
		add_spi(test, rig);

	return 0;
}

void rig_exit(struct kunit *test)
{
	struct rig *rig = test->priv;

	if (!rig)
		return;

	rig_unbind(test);
	i2c_unregister_device(rig->expander);
	platform_device_unregister(rig->bus);
	platform_device_unregister(rig->gpio);
	gpiod_remove_lookup_table(rig->lookups);

	/* The next wiring may use the same lines in another way. */
	sim_command("let_go");
}

void rig_plug(struct kunit *test, const struct rig_options *options, const char *settings)
{
	struct rig *rig = test->priv;
	bool two_chips = rig->wiring->two_chips;
	unsigned int chip;

	rig->options = *options;
	for (chip = 0; chip <= two_chips; chip++) {
		KUNIT_ASSERT_EQ(test, 0,
				sim_command("%s %s columns=%u rows=%u may_drive=%d padded=%d %s",
					    chip ? "next" : "new", rig->wires, options->columns,
					    options->rows >> two_chips, rig->wiring->readback,
					    rig->wiring->link == RIG_SPI_8BIT, settings));
		if (two_chips)
			sim_command("width=100 cs=%u seed=%u", SELECT_LINE + chip, chip);
		sim_command("plug");
	}
}

static void describe(struct rig *rig)
{
	struct property_entry *next = rig->properties;

	*next++ = PROPERTY_ENTRY_U32("display-width-chars", rig->options.columns);
	*next++ = PROPERTY_ENTRY_U32("display-height-chars", rig->options.rows);
	if (rig->wiring->readback)
		*next++ = PROPERTY_ENTRY_BOOL("winstar,readback");
	if (rig->options.write_delay_us)
		*next++ = PROPERTY_ENTRY_U32("winstar,write-delay-us", rig->options.write_delay_us);
	if (rig->wiring->two_chips) {
		*next++ = PROPERTY_ENTRY_U32("winstar,width-dots", 100);
		*next++ = PROPERTY_ENTRY_U32("winstar,height-dots", 32);
		/* So that text can be judged by its cells. */
		*next++ = PROPERTY_ENTRY_STRING("winstar,text-mode", "rom");
	}
	*next = (struct property_entry){ };
	rig->node.properties = rig->properties;
}

void rig_bind(struct kunit *test)
{
	struct rig *rig = test->priv;
	struct spi_board_info info = {
		.modalias = "ws0010",
		.max_speed_hz = 3333333,
		.mode = rig->wiring->mode0 ? SPI_MODE_0 : SPI_MODE_3,
		.swnode = &rig->node,
	};

	describe(rig);

	if (rig->controller) {
		rig->serial = spi_new_device(rig->controller, &info);
		KUNIT_ASSERT_NOT_NULL(test, rig->serial);
	} else {
		rig->parallel = add_device(test, (struct platform_device_info){
			.name = "ws0010-gpio", .id = PLATFORM_DEVID_NONE,
			.properties = rig->properties,
		});
	}

	rig->panel = device_find_child_by_name(rig->serial ? &rig->serial->dev :
							     &rig->parallel->dev, "panel0");
	KUNIT_ASSERT_NOT_NULL(test, rig->panel);
}

void rig_unbind(struct kunit *test)
{
	struct rig *rig = test->priv;

	put_device(rig->panel);
	spi_unregister_device(rig->serial);
	platform_device_unregister(rig->parallel);
	rig->panel = NULL;
	rig->serial = NULL;
	rig->parallel = NULL;
}

static ssize_t write_in_group(struct device *panel, const struct attribute_group *group,
			      const char *file, char *bytes, size_t len)
{
	unsigned int i;

	for (i = 0; group->attrs && group->attrs[i]; i++) {
		struct device_attribute *attr;

		attr = container_of(group->attrs[i], struct device_attribute, attr);
		if (!strcmp(attr->attr.name, file))
			return attr->store(panel, attr, bytes, len);
	}

	for (i = 0; group->bin_attrs && group->bin_attrs[i]; i++) {
		typeof(group->bin_attrs[i]) attr = group->bin_attrs[i];

		if (!strcmp(attr->attr.name, file))
			return attr->write(NULL, &panel->kobj, attr, bytes, 0, len);
	}

	return -ENOENT;
}

/* KUnit may run with nothing mounted, so this calls the attribute itself. */
ssize_t rig_write(struct kunit *test, const char *file, const void *bytes, size_t len)
{
	struct rig *rig = test->priv;
	const struct attribute_group *const *group = rig->panel->groups;
	ssize_t ret = -ENOENT;

	for (; ret == -ENOENT && *group; group++)
		ret = write_in_group(rig->panel, *group, file, (char *)bytes, len);

	return ret;
}

void rig_echo(struct kunit *test, const char *file, const char *text)
{
	KUNIT_ASSERT_EQ_MSG(test, rig_write(test, file, text, strlen(text)), strlen(text),
			    "%s: %s", file, text);
}

const struct sim_frame *rig_look(struct kunit *test, unsigned int chip)
{
	struct rig *rig = test->priv;
	unsigned int i;

	sim_command("panel=%u", chip);
	sim_look(&rig->frame, &rig->counts);
	for (i = 0; i < SIM_VIOLATIONS; i++)
		KUNIT_ASSERT_EQ_MSG(test, rig->counts.violations[i], 0, "%s",
				    sim_violation_names[i]);

	return &rig->frame;
}

const struct sim_counts *rig_counts(struct kunit *test)
{
	rig_look(test, 0);

	return &((struct rig *)test->priv)->counts;
}
