// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs with one poll, not one for each byte. A poll takes more CPU time than its
 * byte, which adds up for drawn text that scrolls without end.
 */

#include <linux/ktime.h>

#include "burst.h"
#include "image.h"
#include "wire.h"

/* Ends on an address that every datasheet has, and that no open bus reads as. */
#define WS0010_TRIAL_BYTES	0x21

/*
 * If the chip is ready as soon as it is asked about the first byte, the others go
 * at the pace of a bus without readback. Returns whether they did.
 */
bool ws0010_burst_write(struct ws0010_wire *wire, unsigned int index, const u8 *bytes, size_t len)
{
	ktime_t start;
	bool prompt;

	ws0010_wire_seek(wire, index);
	ws0010_wire_settle(wire);

	start = ktime_get();
	wire->was_busy = false;
	ws0010_wire_write(wire, index, bytes, 1);
	ws0010_wire_settle(wire);
	prompt = !wire->was_busy && ktime_us_delta(ktime_get(), start) <= WS0010_BLIND_US;

	wire->unpolled = prompt;
	if (len > 1)
		ws0010_wire_write(wire, index + 1, bytes + 1, len - 1);
	wire->unpolled = false;

	return prompt;
}

/*
 * Where that pace has no wait, a chip can be prompt and still refuse bytes. Only the
 * text mode's address shows whether it took them all. Spoils the text.
 */
bool ws0010_burst_try(struct ws0010_wire *wire)
{
	/* With no data line to change, equal bytes come fastest. */
	static const u8 run[WS0010_TRIAL_BYTES];

	/* A chip that has just started may count either way. */
	ws0010_wire_command(wire, WS0010_ENTRY_INCREMENT);
	if (!ws0010_burst_write(wire, WS0010_DDRAM_START, run, sizeof(run)))
		return false;

	/* The address moves on only after the flag has cleared. */
	ws0010_wire_settle(wire);
	return ws0010_wire_status(wire) == sizeof(run);
}
