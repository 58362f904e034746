/* SPDX-License-Identifier: GPL-2.0-only */
/* The simulated board: two panels at most, and the controllers that they can hang on. */
#ifndef _SIM_BOARD_H
#define _SIM_BOARD_H

#include <linux/compiler.h>
#include <linux/spinlock.h>

#include "panel.h"

struct platform_device;

/* Host lines: the GPIOs, then the expander's port, then SPI0's pins. */
#define SIM_GPIOS		54
#define SIM_EXPANDER_LINE	64
#define SIM_SPI_SCLK		80
#define SIM_SPI_MOSI		81
#define SIM_SPI_MISO		82
#define SIM_SPI_CE0		83
#define SIM_SPI_CE1		84
/* Each further SPI controller has the same pins, this much further on. */
#define SIM_SPI_STRIDE		8
#define SIM_SPI_BUSES		3
#define SIM_LINES		(SIM_SPI_SCLK + SIM_SPI_BUSES * SIM_SPI_STRIDE)

/* A PCF8574 has the first eight expander lines, and one just below it the rest. */
#define SIM_EXPANDER_ADDRESS	0x27
#define SIM_MCP_ADDRESS		0x20

#define SIM_SOCKETS		2

/* One chip, and how it is wired. A 100x32 module is two on the same lines. */
struct sim_socket {
	struct sim_panel panel;
	int wire[SIM_PINS];		/* each panel pin's host line, or -1 */
	u32 pin_of[SIM_LINES];		/* the reverse of wire[], as a mask */
	u32 pin_levels;
	u32 pins_driven;
};

struct sim_board {
	spinlock_t lock;		/* guards all of the board */
	struct sim_socket sockets[SIM_SOCKETS];
	struct sim_socket *end;		/* of those in use */
	struct sim_socket *chosen;	/* for commands and reports */
	bool level[SIM_LINES];
	bool driven[SIM_LINES];

	int mcp_lines;			/* 8 or 16, if the expander is an MCP230xx */
	int failing;			/* SPI and I2C transfers fail */
	int fail_transfer;		/* only the n-th of them from now fails */
	int refuse_request;		/* the n-th GPIO request from now fails */
	int supply_fails;		/* the regulator of supply.c does not come on */
	int requested;			/* GPIOs that are held */
	int wall_edges;			/* judge edges by the wall clock */
};

extern struct sim_board sim_board;

#define SIM_COMMAND_SIZE	512

#define for_each_socket() \
	for (struct sim_socket *socket = sim_board.sockets; socket < sim_board.end; socket++)

/* board.c; these need the lock */
void sim_board_connect(void);
void sim_board_tick(void);
void sim_board_pass(u32 ns);
void sim_board_set(unsigned int line, bool driven, bool level);
void sim_board_apply(void);
bool sim_board_get(unsigned int line);

/* What the glass does not show of a chip. */
struct sim_registers {
	u8 function;
	bool swapped;
};

/* board.c; these take the lock */
void sim_look(struct sim_frame *frame, struct sim_counts *counts);
struct sim_registers sim_peek(void);
bool sim_board_transfer_fails(void);

/* clock.c */
int sim_clock_start(void);
void sim_clock_stop(void);
u64 sim_clock_read(void);
void sim_clock_advance(u64 ns);
void sim_clock_post(bool in_flight);
void sim_clock_hurry(bool on);

/* control.c */
__printf(1, 2) int sim_command(const char *format, ...);

/* film.c */
struct sim_shot {
	u64 at;
	struct sim_frame frame;
};

int sim_film_init(void);
void sim_film_exit(void);
void sim_film_start(void);
int sim_film_end(const struct sim_shot **first);

/* memory.c */
int sim_memory_start(void);
void sim_memory_stop(void);

/* neighbour.c */
int sim_neighbour_register(void);
void sim_neighbour_unregister(void);

/* replay.c */
struct sim_step {
	u16 line;
	u16 level;
	u32 hold_ns;
};

int sim_replay(const struct sim_step *steps, size_t count);

/* report.c */
extern const char *const sim_violation_names[SIM_VIOLATIONS];
void sim_report_init(void);
void sim_report_exit(void);
void sim_report_shutdown(struct platform_device *pdev);

extern struct platform_driver sim_gpio_driver, sim_i2c_driver, sim_spi_driver, sim_supply_driver;

#endif
