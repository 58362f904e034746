/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated WS0010 module: the least forgiving chip that the datasheets and
 * reports from real panels allow. It sees pin levels and time, nothing else,
 * and shares no code or constant with the driver.
 */
#ifndef _SIM_PANEL_H
#define _SIM_PANEL_H

#include <linux/bits.h>
#include <linux/prandom.h>
#include <linux/types.h>

/* Bit numbers in a word of pin levels. DB0 to DB7 come first. */
enum sim_pin {
	SIM_RS = 8,
	SIM_RW,		/* /WR on an 8080 bus */
	SIM_E,		/* /RD on an 8080 bus */
	SIM_CS,
	SIM_SCL,
	SIM_SDI,
	SIM_SDO,
	SIM_VDD,
	SIM_PINS
};

enum sim_bus { SIM_6800, SIM_8080, SIM_SERIAL };

/* What the host reads on a line that nothing drives. */
enum sim_loose { SIM_LOOSE_LOW, SIM_LOOSE_HIGH, SIM_LOOSE_KEEPS };

/* For open_lines: a new random value at each strobe. */
#define SIM_ANYTHING	(-1)

/* The address in a status read in graphic mode, which no datasheet defines. */
enum sim_answer { SIM_TEXT_ADDRESS, SIM_COLUMN, SIM_ZERO };

enum sim_light { SIM_DARK, SIM_DIM, SIM_LIT };

enum sim_violation {
	SIM_WHILE_BUSY,
	SIM_SETUP,
	SIM_HOLD,
	SIM_PULSE,
	SIM_CYCLE,
	SIM_EARLY_READ,
	SIM_CONTENTION,
	SIM_FLOATING,		/* a write from lines that nobody drives */
	SIM_OVERVOLTAGE,	/* a read on a wiring that cannot take 5 V */
	SIM_BAD_FRAME,
	SIM_FIVE_ZEROS,
	SIM_TOO_EARLY,		/* an instruction before the first Function Set */
	SIM_BACKFEED,		/* an input stays high after the supply is cut */
	SIM_UNDEFINED,		/* an operation that no datasheet defines */
	SIM_VIOLATIONS
};

/* One-off mishaps, and the end of a lasting one. */
enum sim_fault { SIM_NO_FAULT, SIM_LOST, SIM_EXTRA, SIM_NOISE, SIM_BROWNOUT, SIM_REVIVAL };

/* Lasting ones. Only a power cycle ends SIM_WEDGED. */
enum sim_health { SIM_HEALTHY, SIM_STUCK, SIM_WEDGED, SIM_UNPLUGGED };

/* What a host's restart can leave behind. */
#define SIM_WARM_HALF_BYTE	BIT(0)
#define SIM_WARM_OTHER_WIDTH	BIT(1)
#define SIM_WARM_GRAPHIC	BIT(2)
#define SIM_WARM_NO_CONVERTER	BIT(3)
#define SIM_WARM_SHIFTED	BIT(4)
#define SIM_WARM_REVERSED	BIT(5)
#define SIM_WARM_STALLED	BIT(6)	/* dark until the converter is cycled */

/* Both in nanoseconds. */
struct sim_time {
	u64 wall;	/* judges how long instructions take */
	u64 edge;	/* judges the spacing of edges; see clock.c */
};

/* How the module is built and wired. All ints, to be set by name. */
struct sim_module {
	int bus;
	int columns;
	int rows;
	int width;		/* in dots, of graphic glass; else 0 */
	int data_wires;		/* mask of the DB pins that are connected */
	int open_lines;		/* what the chip reads on the others */
	int loose_level;	/* enum sim_loose */
	int graphic_status;	/* enum sim_answer */
	int late_edges;		/* 3.3 V into a 5 V module: all times double */
	int weak_high;		/* the host pulls high as a PCF8574 does */
	int may_drive;		/* the host can take a read */
	int padded;		/* the host's SPI has whole bytes only */
	int loses_first;	/* the first serial frame is lost, not shifted */
	int instruction_us;	/* zero in Winstar's sheets, 600 in Newhaven's */
	int any_table;		/* survives tables 1 and 3 on a 4-bit bus */
	int takes_zeros;	/* zero nibbles of data never resync it */
	int lenient;		/* the kinder reading of pages and of a later Function Set */
	int steady_rows;	/* no Function Set swaps them */
	int bad_cycles;		/* one short cycle of the converter in so many does not mend them */
	int one_table;		/* keeps its font table, whatever Function Set says */
	int slow_4bit_us;	/* replaces the 4-bit bus's 100 and 200 us */
	int hd44780;		/* as kind as an HD44780, for the kernel's driver */
	int seed;
};

struct sim_controller {
	u8 text[128], glyphs[64], pixels[2][100];
	bool eight_bit, two_lines, tall, graphic, converter;
	bool display, underline, blink, forwards, auto_shift;
	bool in_glyphs, loaded, swapped, stalled, configured;
	bool function_locked;	/* another instruction has run since Function Set */
	bool running;		/* its display or converter has been on */
	bool had_odd_table;	/* on 4 bits, since it last entered graphic mode */
	bool ram_is_graphic;
	u8 table, address, column, page, origin;
	u64 converter_off_at, busy_until, fragile_until;

	bool half, half_rs;
	u8 held;
	unsigned int zeros;
	bool zeros_in_data;
};

struct sim_port {
	u32 levels, driven;
	u64 changed_at[SIM_PINS];	/* DB0 stands for all the data pins */
	u8 output;

	/* parallel */
	bool inherited, wrote;
	u64 started_at, ended_at;

	/* serial */
	bool greeted, frame_rs, frame_read, sdo;
	unsigned int bits;
	u8 shifter;
	u64 rose_at;
};

/* What an onlooker sees. What cannot be seen is zero. */
struct sim_frame {
	u8 light, graphic, table, tall;
	u8 underline, blink, cursor;
	u8 cells[128];		/* in reading order; 0 to 7 are glyphs */
	u8 glyphs[64];
	u8 pixels[2][100];
};

struct sim_counts {
	unsigned int violations[SIM_VIOLATIONS];
	unsigned int bytes, data_bytes, reads, clears, clocks, transfers, power_ups, faults;
	unsigned int function_sets, length_changes;
	unsigned int other_functions;	/* sent, whether or not they counted */
	unsigned int allocated;
	u64 last_cycle_at;
};

struct sim_panel {
	struct sim_module module;
	struct sim_controller chip;
	struct sim_port port;
	struct sim_counts counts;
	struct sim_time now;
	struct rnd_state random;
	bool powered;
	bool drained;			/* without power for long enough to reset */
	bool fed;			/* an input is high */
	u64 fed_changed_at;		/* or the supply was cut; 0 if neither */
	int health;
	int fault, fault_after;		/* strikes after that many bus cycles */
	void (*watch)(struct sim_panel *panel);
};

static inline void sim_violate(struct sim_panel *panel, enum sim_violation kind)
{
	panel->counts.violations[kind]++;
}

/* Count @kind unless @min_ns have passed since the edge at @since. */
static inline void sim_require(struct sim_panel *panel, u64 since, u64 min_ns,
			       enum sim_violation kind)
{
	if (panel->now.edge - since < min_ns << panel->module.late_edges)
		sim_violate(panel, kind);
}

/* controller.c */
void sim_controller_reset(struct sim_panel *panel, u64 busy_ns);
u8 sim_controller_function(const struct sim_controller *chip);
void sim_controller_execute(struct sim_panel *panel, bool rs, u8 byte);
void sim_controller_write(struct sim_panel *panel, bool rs, u8 lines);
u8 sim_controller_read(struct sim_panel *panel, bool rs);

/* glass.c */
void sim_glass_look(const struct sim_panel *panel, struct sim_frame *frame);

/* mishap.c */
void sim_panel_strike(struct sim_panel *panel, enum sim_fault fault);
unsigned int sim_panel_cycle(struct sim_panel *panel);

/* panel.c */
void sim_panel_init(struct sim_panel *panel, u32 levels, u32 driven);
void sim_panel_power(struct sim_panel *panel, bool on);
void sim_panel_warm(struct sim_panel *panel, unsigned int leftovers, u8 held);
void sim_panel_pins(struct sim_panel *panel, u32 levels, u32 driven);
bool sim_panel_sense(struct sim_panel *panel, unsigned int pin);

/* parallel.c and serial.c */
void sim_parallel_pins(struct sim_panel *panel, u32 levels, u32 driven);
bool sim_parallel_driving(const struct sim_panel *panel);
void sim_serial_pins(struct sim_panel *panel, u32 levels);

#endif
