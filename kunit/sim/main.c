// SPDX-License-Identifier: GPL-2.0-only
/* Loading and unloading the simulated board. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "board.h"

static struct platform_driver *const sim_drivers[] = {
	&sim_gpio_driver, &sim_i2c_driver, &sim_spi_driver, &sim_supply_driver,
};

static int __init sim_init(void)
{
	int ret;

	ret = sim_clock_start() ?: sim_memory_start() ?: sim_command("new plug") ?:
	      sim_film_init();
	if (ret)
		goto stop_probes;

	ret = platform_register_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	if (ret)
		goto free_film;

	ret = sim_neighbour_register();
	if (ret)
		goto unregister;

	sim_report_init();
	return 0;

unregister:
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
free_film:
	sim_film_exit();
stop_probes:
	sim_memory_stop();
	sim_clock_stop();
	return ret;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_report_exit();
	sim_neighbour_unregister();
	platform_unregister_drivers(sim_drivers, ARRAY_SIZE(sim_drivers));
	sim_film_exit();
	sim_memory_stop();
	sim_clock_stop();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("A simulated WS0010 panel, and a board to wire it to");
MODULE_LICENSE("GPL");
