// SPDX-License-Identifier: GPL-2.0-only
/* The settings of a screen: their spellings, and which values it can take. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "../render/screen.h"
#include "setting.h"

/* For each value in turn, all its spellings. The first is the one that is read back. */
#define WS0010_SETTING(field, ...) \
	{ offsetof(struct ws0010_settings, field), { __VA_ARGS__ } }

static const struct {
	size_t offset;
	const char *words[WS0010_TABLE_CHOICES + 1];	/* none for a number */
} ws0010_settings[] = {
	[WS0010_SET_TABLE] = WS0010_SETTING(table, "japanese 0", "european1 european-1 1",
					    "russian 2", "european2 european-2 3", "auto"),
	[WS0010_SET_POWER] = WS0010_SETTING(power, "off 0 no n false", "on 1 yes y true", "dim"),
	[WS0010_SET_GRAPHIC] = WS0010_SETTING(graphic, "0 off no n false", "1 on yes y true"),
	[WS0010_SET_ENCODING] = WS0010_SETTING(encoding, "utf-8 utf8",
					       "latin1 latin-1 iso-8859-1 iso8859-1 iso88591",
					       "raw"),
	[WS0010_SET_BLANK_TIMEOUT] = WS0010_SETTING(blank_timeout),
	[WS0010_SET_REFRESH_INTERVAL] = WS0010_SETTING(refresh_interval),
	[WS0010_SET_TEXT_MODE] = WS0010_SETTING(text_mode, "auto", "rom", "drawn"),
	[WS0010_SET_SCROLL_STEP] = WS0010_SETTING(scroll_step_ms),
};

static bool ws0010_is_among(const char *word, const char *spellings)
{
	while (*spellings) {
		size_t len = strcspn(spellings, " ");

		if (!strncasecmp(word, spellings, len) && !word[len])
			return true;
		spellings = skip_spaces(spellings + len);
	}

	return false;
}

int ws0010_setting_parse(enum ws0010_setting setting, const char *word, u32 *value)
{
	const char *const *words = ws0010_settings[setting].words;

	if (!words[0])
		return kstrtou32(word, 10, value) ? -EINVAL : 0;

	for (*value = 0; words[*value]; ++*value)
		if (ws0010_is_among(word, words[*value]))
			return 0;

	return -EINVAL;
}

void ws0010_setting_spell(enum ws0010_setting setting, u32 value, char word[WS0010_WORD_SIZE])
{
	const char *const *words = ws0010_settings[setting].words;

	if (words[0])
		strscpy(word, words[value], strcspn(words[value], " ") + 1);
	else
		snprintf(word, WS0010_WORD_SIZE, "%u", value);
}

u32 ws0010_setting_get(const struct ws0010_screen *screen, enum ws0010_setting setting)
{
	return *(const u32 *)((const void *)&screen->set + ws0010_settings[setting].offset);
}

static const char *ws0010_objection(const struct ws0010_screen *screen,
				    enum ws0010_setting setting, u32 value)
{
	if (setting == WS0010_SET_TABLE && !test_bit(value, &screen->allowed_tables))
		return "can freeze a 4-bit bus, so it needs winstar,all-font-tables";

	if (setting != WS0010_SET_TEXT_MODE || value != WS0010_TEXT_DRAWN)
		return NULL;
	if (!ws0010_screen_is_covered(screen))
		return "text reaches only 20 columns and 2 rows";
	if (screen->set.encoding == WS0010_ENCODING_RAW)
		return "text cannot show the ROM codes of the raw encoding";

	return NULL;
}

int ws0010_setting_set(struct device *dev, const char *source, struct ws0010_screen *screen,
		       enum ws0010_setting setting, u32 value)
{
	const char *objection = ws0010_objection(screen, setting, value);
	char word[WS0010_WORD_SIZE];

	if (objection) {
		ws0010_setting_spell(setting, value, word);
		dev_warn_ratelimited(dev, "%s: %s %s\n", source, word, objection);
		return -EINVAL;
	}

	*(u32 *)((void *)&screen->set + ws0010_settings[setting].offset) = value;

	if (setting == WS0010_SET_ENCODING)
		screen->epoch++;
	/* Whoever asks for light wants it, blanked or not. */
	if (setting == WS0010_SET_POWER || setting == WS0010_SET_BLANK_TIMEOUT)
		screen->wakes++;

	return 0;
}
