/* SPDX-License-Identifier: GPL-2.0-only */
/* The settings of a screen: their spellings, and which values it can take. */
#ifndef _WS0010_SETTING_H
#define _WS0010_SETTING_H

#include <linux/types.h>

struct device;
struct ws0010_screen;

enum ws0010_setting {
	WS0010_SET_TABLE,
	WS0010_SET_POWER,
	WS0010_SET_GRAPHIC,
	WS0010_SET_ENCODING,
	WS0010_SET_BLANK_TIMEOUT,
	WS0010_SET_REFRESH_INTERVAL,
	WS0010_SET_TEXT_MODE,
	WS0010_SET_SCROLL_STEP,
};

#define WS0010_WORD_SIZE	16

int ws0010_setting_parse(enum ws0010_setting setting, const char *word, u32 *value);
void ws0010_setting_spell(enum ws0010_setting setting, u32 value, char word[WS0010_WORD_SIZE]);
u32 ws0010_setting_get(const struct ws0010_screen *screen, enum ws0010_setting setting);

/* If this panel cannot take @value, the log says why, under the name @source. */
int ws0010_setting_set(struct device *dev, const char *source, struct ws0010_screen *screen,
		       enum ws0010_setting setting, u32 value);

#endif
