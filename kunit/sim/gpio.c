// SPDX-License-Identifier: GPL-2.0-only
/* The simulated board's GPIO controller. Like the Pi's, it moves one line at a time. */

#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "board.h"

static int drive(unsigned int line, bool driven, bool level)
{
	spin_lock(&sim_board.lock);
	sim_board_tick();
	sim_clock_post(true);
	sim_board_set(line, driven, level);
	sim_board_apply();
	spin_unlock(&sim_board.lock);

	return 0;
}

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	return drive(line, false, false);
}

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int level)
{
	return drive(line, true, level);
}

static int sim_gpio_set_checked(struct gpio_chip *chip, unsigned int line, int level)
{
	return drive(line, sim_board.driven[line], level);
}

static void sim_gpio_set(struct gpio_chip *chip, unsigned int line, int level)
{
	sim_gpio_set_checked(chip, line, level);
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	bool level;

	spin_lock(&sim_board.lock);
	sim_board_tick();
	sim_clock_post(false);
	level = sim_board.driven[line] ? sim_board.level[line] : sim_board_get(line);
	spin_unlock(&sim_board.lock);

	return level;
}

static int sim_gpio_request(struct gpio_chip *chip, unsigned int line)
{
	if (sim_board.refuse_request && !--sim_board.refuse_request)
		return -EIO;

	sim_board.requested++;
	return 0;
}

static void sim_gpio_free(struct gpio_chip *chip, unsigned int line)
{
	sim_board.requested--;
}

static int sim_gpio_probe(struct platform_device *pdev)
{
	struct gpio_chip *chip = devm_kzalloc(&pdev->dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return -ENOMEM;

	chip->label = "ws0010-sim";
	chip->parent = &pdev->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = SIM_GPIOS;
	chip->request = sim_gpio_request;
	chip->free = sim_gpio_free;
	chip->direction_input = sim_gpio_input;
	chip->direction_output = sim_gpio_output;
	chip->get = sim_gpio_get;
	/* Its type differs between kernels. */
	chip->set = __builtin_choose_expr(__same_type(chip->set, &sim_gpio_set),
					  sim_gpio_set, sim_gpio_set_checked);

	return devm_gpiochip_add_data(&pdev->dev, chip, NULL);
}

struct platform_driver sim_gpio_driver = {
	.driver.name = "ws0010-sim-gpio",
	.driver.of_match_table = (const struct of_device_id[]){
		{ .compatible = "ws0010-sim-gpio" }, { }
	},
	.probe = sim_gpio_probe,
	.shutdown = sim_report_shutdown,
};
