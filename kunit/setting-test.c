// SPDX-License-Identifier: GPL-2.0-only
/* The spellings of the settings. */

#include "../model/setting.h"
#include "table.h"

static const struct spelling_case {
	const char *name;
	const char *words;
	const char *read_back;	/* NULL if they are refused */
} spelling_cases[] = {
	{ "graphic_mode", "1 on YES y true", "1" },
	{ "graphic_mode", "0 off no N False", "0" },
	{ "graphic_mode", "2 10 ye" },
	{ "panel_power", "0 off no false", "off" },
	{ "panel_power", "1 on yes true", "on" },
	{ "panel_power", "2 onn 01 bright" },
	{ "encoding", "latin-1 ISO-8859-1 iso8859-1", "latin1" },
	{ "encoding", "utf8 UTF8", "utf-8" },
	{ "encoding", "0 utf-16" },
	{ "font_table", "european-2 3 European2", "european2" },
	{ "font_table", "4 -1 japan russian2" },
	{ "blank_timeout", "4294967295", "4294967295" },
	{ "blank_timeout", "-1 1.5 5s 4294967296 auto" },
	{ "write_delay_us", "auto AUTO", "auto" },
	{ "write_delay_us", "10000", "10000" },
	{ "write_delay_us", "10001 4294967295 -1" },
};

TABLE(spelling);

static void words_become_values(struct kunit *test)
{
	const struct spelling_case *row = test->param_value;
	const struct ws0010_setting *setting = ws0010_settings;
	char words[64], *rest = words, *word, spelled[WS0010_WORD_SIZE];
	u32 value;

	while (strcmp(setting->name, row->name))
		setting++;

	strscpy(words, row->words, sizeof(words));
	while ((word = strsep(&rest, " "))) {
		KUNIT_ASSERT_EQ_MSG(test, ws0010_setting_parse(setting, word, &value),
				    row->read_back ? 0 : -EINVAL, "%s", word);
		if (!row->read_back)
			continue;

		ws0010_setting_spell(setting, value, spelled);
		KUNIT_EXPECT_STREQ(test, &spelled[0], row->read_back);
	}
}

static struct kunit_case setting_tests[] = {
	KUNIT_CASE_PARAM(words_become_values, spelling_gen_params),
	{ }
};

static struct kunit_suite setting_suite = { .name = "ws0010-setting", .test_cases = setting_tests };

kunit_test_suite(setting_suite);
