/* SPDX-License-Identifier: GPL-2.0-only */
/* Bytes become characters, by the driver's own reader. */
#ifndef CTL_DECODE_H
#define CTL_DECODE_H

#include "../base/util.h"

#define MAX_DECODED	4		/* characters that one byte can complete */
#define BAD_BYTE	0x110000	/* in place of a byte that is not UTF-8 */

struct ws0010_reader;

/* Give it to g_free() after use. */
struct ws0010_reader *decoder_new(void);

/*
 * Fills @characters, and returns how many. Terminal codes and controls are left out, apart
 * from \n, \r, \b, and \f for a new screen. Such a control always comes last. At the end of a
 * text, give a NUL, which ends any unfinished character.
 */
int decode_byte(struct ws0010_reader *reader, u8 byte, u32 characters[MAX_DECODED]);

#endif
