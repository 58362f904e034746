// SPDX-License-Identifier: GPL-2.0-only
/*
 * The simulated board's SPI controllers. They turn words into pin levels, and
 * take as long as the bits would. Like the Pi's up to the 4, they have 8-bit
 * words only. If the node says "any-word-size", they are like the Pi 5's, which
 * sets the clock's idle level only after it has selected the chip, and cannot
 * clock with none selected.
 */

#include <linux/delay.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "board.h"

/* spi-bcm2835 polls for transfers up to this long, and sleeps for the rest. */
#define POLL_LIMIT_NS	30000

static unsigned int line(struct spi_device *spi, unsigned int spi0_line)
{
	u32 *bus = spi_controller_get_devdata(spi->controller);

	return spi0_line + *bus * SIM_SPI_STRIDE;
}

/* chip_select is a byte on older kernels, and an array of them on newer ones. */
static unsigned int select_line(struct spi_device *spi)
{
	return line(spi, SIM_SPI_CE0 + *(u8 *)&spi->chip_select);
}

static int sim_spi_set_polarity(struct spi_controller *controller, struct spi_message *message)
{
	spin_lock(&sim_board.lock);
	sim_board_tick();
	sim_board_set(line(message->spi, SIM_SPI_SCLK), true, message->spi->mode & SPI_CPOL);
	sim_board_apply();
	spin_unlock(&sim_board.lock);

	return 0;
}

static void sim_spi_set_cs(struct spi_device *spi, bool level)
{
	spin_lock(&sim_board.lock);
	sim_board_tick();
	sim_clock_post(false);
	sim_board_set(select_line(spi), true, level);
	sim_board_apply();
	spin_unlock(&sim_board.lock);
}

static void half_period(struct spi_device *spi, bool clock, u32 ns)
{
	sim_board_set(line(spi, SIM_SPI_SCLK), true, clock);
	sim_board_apply();
	sim_board_pass(ns);
}

static u32 shift_word(struct spi_device *spi, u32 out, unsigned int bits, u32 half_ns)
{
	bool first = !(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA);
	u32 in = 0;

	while (bits--) {
		sim_board_set(line(spi, SIM_SPI_MOSI), true, out & BIT(bits));
		half_period(spi, first, half_ns);
		half_period(spi, !first, half_ns);
		in = in << 1 | sim_board_get(line(spi, SIM_SPI_MISO));
	}

	return in;
}

static void wait_until(u64 end)
{
	s64 left = end - ktime_get_ns();

	if (left > POLL_LIMIT_NS)
		usleep_range((u32)left / NSEC_PER_USEC, (u32)left / NSEC_PER_USEC);

	/* No cpu_relax(): that makes an emulator visit every other CPU. */
	while (ktime_get_ns() < end)
		;
}

static int sim_spi_transfer(struct spi_controller *controller, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	u32 half_ns = NSEC_PER_SEC / 2 / transfer->speed_hz;
	unsigned int i, size = transfer->bits_per_word > 8 ? 2 : 1;
	u64 end;

	if (sim_board_transfer_fails())
		return -EIO;
	if (transfer->cs_off && !controller->prepare_message)
		return -ETIMEDOUT;

	spin_lock(&sim_board.lock);
	sim_board_tick();
	sim_board.chosen->panel.counts.transfers++;
	if (sim_board.level[line(spi, SIM_SPI_SCLK)] != !!(spi->mode & SPI_CPOL))
		half_period(spi, spi->mode & SPI_CPOL, half_ns);

	for (i = 0; i < transfer->len; i += size) {
		const void *tx = transfer->tx_buf + i;
		u32 word = size == 2 ? *(const u16 *)tx : *(const u8 *)tx;

		word = shift_word(spi, word, transfer->bits_per_word, half_ns);
		if (transfer->rx_buf && size == 2)
			*(u16 *)(transfer->rx_buf + i) = word;
		else if (transfer->rx_buf)
			*(u8 *)(transfer->rx_buf + i) = word;
	}

	half_period(spi, spi->mode & SPI_CPOL, 0);
	end = sim_board.chosen->panel.now.wall;
	spin_unlock(&sim_board.lock);

	wait_until(end);
	return 0;
}

static int sim_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct spi_controller *controller = devm_spi_alloc_host(dev, sizeof(u32));

	if (!controller)
		return -ENOMEM;

	device_property_read_u32(dev, "bus-index", spi_controller_get_devdata(controller));
	/* Not a managed software node: some kernels free one for each device that shares it. */
	device_set_node(&controller->dev, of_fwnode_handle(dev->of_node));
	controller->bus_num = -1;
	controller->num_chipselect = 3;
	controller->mode_bits = SPI_CPOL | SPI_CPHA;
	controller->flags = SPI_CONTROLLER_MUST_TX;
	controller->max_speed_hz = 125000000;
	controller->bits_per_word_mask = device_property_present(dev, "any-word-size") ?
					 SPI_BPW_RANGE_MASK(4, 16) : SPI_BPW_MASK(8);
	if (!device_property_present(dev, "any-word-size"))
		controller->prepare_message = sim_spi_set_polarity;
	controller->set_cs = sim_spi_set_cs;
	controller->transfer_one = sim_spi_transfer;
	platform_set_drvdata(pdev, controller);

	return devm_spi_register_controller(dev, controller);
}

struct platform_driver sim_spi_driver = {
	.driver.name = "ws0010-sim-spi",
	.driver.of_match_table = (const struct of_device_id[]){
		{ .compatible = "ws0010-sim-spi" }, { }
	},
	.probe = sim_spi_probe,
};
