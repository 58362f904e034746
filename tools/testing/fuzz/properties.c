// SPDX-License-Identifier: GPL-2.0-only
/*
 * What must hold for any tags, feed message, format or settings file. Each input is also
 * laid out, on a panel that its first byte chooses, so that the sanitizers see that code too.
 */

#include <assert.h>
#include <glib.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "properties.h"
#include "screens/clock.h"
#include "screens/default-page.h"
#include "screens/format-check.h"
#include "screens/page.h"
#include "settings/settings.h"
#include "sources/choice.h"
#include "sources/feed.h"
#include "sources/tidy.h"

static struct panel panel = { .path = "/nonexistent", .bitmap_fd = -1 };
static struct own_values own;

static void choose_panel(u8 choice)
{
	/* Columns, rows, width and height. */
	static const u8 sizes[][4] = {
		{ 16, 2, 80, 16 }, { 20, 4, 100, 16 }, { 8, 1, 40, 8 }, { 16, 2, 100, 16 },
		{ 16, 4, 100, 32 }, { 64, 2, 100, 16 }, { 1, 1, 5, 8 }, { 2, 4, 11, 32 },
	};
	const u8 *size = sizes[choice % ARRAY_SIZE(sizes)];

	panel.columns = size[0];
	panel.rows = size[1];
	panel.width = size[2];
	panel.height = size[3];
}

static void assert_is_one_line_of_text(const char *text)
{
	assert(g_utf8_validate(text, -1, NULL));
	for (; *text; text = g_utf8_next_char(text))
		assert(!g_unichar_iscntrl(g_utf8_get_char(text)));
}

/* Where it usually is, and moved aside. A @page of NULL is the default one. */
static void lay_out(const struct page *page, const struct song *song)
{
	struct fields fields = { .panel = &panel, .song = song, .own = &own };
	struct page usual = default_page(&panel, song);
	static struct song_screen screen;

	for (int seconds = 0; seconds <= 120; seconds += 120) {
		screen.moves_from = seconds_now() - seconds;
		page_frame(&screen, &panel, page ?: &usual, &fields, CELL_SECONDS);
	}
	song_screen_clear(&screen);
}

static void check_song(const struct song *song)
{
	for (int i = 0; i < MAX_TAGS; i++)
		assert_is_one_line_of_text(song->tags[i] ?: "");
	assert(song_elapsed(song) >= 0 && song->duration >= 0);
	assert(song->volume >= 0 && song->volume <= 100);
	lay_out(NULL, song);
}

static const struct song *sample_song(void)
{
	static struct song song;

	if (!song.duration) {
		song_set_tag(&song, "title", "Été, and a title that is too long for its row");
		song_set_tag(&song, "artist", "שלום");
		song_set_tag(&song, "album", "바다");
		song_set_tag(&song, "track", "-12.5");
		song_set_state(&song, PLAYING);
		song_set_elapsed(&song, 72);
		song_set_duration(&song, 200);
	}

	return &song;
}

/* Returns the word at *@words, and moves on to the next. After the last, all are empty. */
static const char *take_word(const char **words)
{
	const char *word = *words;

	*words += strlen(word) + !!word[0];
	return word;
}

static void check_tags_as_sent(const char *words, u8 choice)
{
	static const char *const names[] = { "title", "file", "artist", "name", "album", "source" };
	struct song song = { .is_from_web_page = choice & 0x10, .duration = choice & 0x20 };

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		song_set_tag(&song, names[i], take_word(&words));
	song_tidy(&song);
	check_song(&song);
	song_clear_tags(&song);
}

/* The key depends on the input, so that no input can spell it by itself. */
static void check_that_no_key_shows(const char *words, u8 choice)
{
	struct song song = { .is_from_web_page = choice & 0x10, .duration = choice & 0x20 };
	/* Cleaned, or a terminal escape in the path could swallow the "?" after it. */
	char *before = clean_value(take_word(&words));
	const char *after = take_word(&words);
	char key[24], text[2 * MAX_FEED_BYTES];

	snprintf(key, sizeof(key), "k%08x%08x", g_str_hash(before), g_str_hash(after));
	snprintf(text, sizeof(text), "%s http://ann:%s@host/%s?%s#%s %s", before, key, key, key, key,
		 after);
	song_set_tag(&song, "title", text);
	snprintf(text, sizeof(text), "http://ann:%s@host/%s?%s#%s", key, before, key, key);
	song_set_tag(&song, "file", text);

	song_tidy(&song);
	for (int i = 0; i < MAX_TAGS; i++)
		assert(!song.tags[i] || !strstr(song.tags[i], key));
	song_clear_tags(&song);
	free(before);
}

static void check_tags(const char *words, size_t size, u8 choice)
{
	(void)size;
	check_tags_as_sent(words, choice);
	check_that_no_key_shows(words, choice);
}

static void check_own_value(void *name G_GNUC_UNUSED, void *value, void *data G_GNUC_UNUSED)
{
	assert_is_one_line_of_text(((struct own_value *)value)->text);
}

/* Messages add up, as they do in the service. */
static void check_feed(const char *message, size_t size, u8 choice)
{
	static struct source source = { .ops = &feed_source, .own = &own };
	size_t before = own.values ? g_hash_table_size(own.values) : 0;
	struct song song = { };
	struct choice best;

	(void)size;
	(void)choice;
	if (!feed_take_message(&source, message))
		assert(g_hash_table_size(own.values) <= before);
	assert(g_hash_table_size(own.values) <= MAX_OWN_VALUES);
	g_hash_table_foreach(own.values, check_own_value, NULL);

	best = choose_player(&source, 1);
	choice_to_song(&best, &song);
	check_song(&song);
	song_clear_tags(&song);
}

static void check_format(const char *typed, size_t size, u8 choice)
{
	struct fields fields = { .panel = &panel, .song = sample_song(), .own = &own };
	struct line line __cleanup(line_free) = line_from(typed);
	g_autofree char *format = line_to_utf8(line);
	struct remark remark __cleanup(remark_free) =
		format_check(format, choice & 0x10 ? FORMAT_CONDITION : FORMAT_SHOWN);
	g_autofree char *escaped = g_malloc0(2 * strlen(format) + 1);
	struct expansion all;

	(void)size;
	if (line.len > MAX_FORMAT)
		return;

	lay_out(&(struct page){ .rows = { format, format } }, fields.song);
	lay_out(&(struct page){ .big = format }, fields.song);
	assert(!remark.is_mistake || strstr(format, remark.word));

	/* With a # before each of its own characters, any format is plain text. */
	for (size_t i = 0, len = 0; format[i]; i++) {
		if (strchr("[]|&%#\\", format[i]))
			escaped[len++] = '#';
		escaped[len++] = format[i];
	}
	assert(!format_check(escaped, FORMAT_SHOWN).word);
	all = format_expand(escaped, field_names(&fields));
	assert(!all.found && g_str_equal(all.text->str, format));
	expansion_free(&all);
}

static void check_settings(const char *text, size_t size, u8 choice)
{
	int fd = memfd_create("settings", 0);
	unsigned int messages = message_count;
	static struct config config, before;
	char path[32];

	snprintf(path, sizeof(path), "/proc/self/fd/%d", fd);
	assert(write(fd, text, size) == (ssize_t)size);
	before = config;

	/* A file is taken whole, or refused with a reason. */
	if (!settings_read(&config, path)) {
		assert(message_count > messages && !memcmp(&config, &before, sizeof(config)));
	} else {
		assert(config.scroll_seconds > 0 && config.page_seconds >= 1);
		for (int state = 0; state < PLAY_STATES; state++)
			for (int i = 0; i < MAX_PAGES; i++)
				if (page_has_content(&config.pages[state][i]))
					lay_out(&config.pages[state][i], sample_song());
		clock_frame(&panel, choice & 0x10);
	}
	close(fd);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static const struct {
		const char *name;
		void (*check)(const char *bytes, size_t size, u8 choice);
	} targets[] = {
		{ "tags", check_tags }, { "feed", check_feed }, { "formats", check_format },
		{ "settings", check_settings },
	};
	size_t target = 0;
	char *bytes;

	while (g_strcmp0(targets[target].name, getenv("FUZZ_TARGET")))
		if (++target == ARRAY_SIZE(targets))
			die("set FUZZ_TARGET to tags, feed, formats or settings");
	if (!size || size > MAX_FEED_BYTES)
		return 0;

	/* Two NULs end a list of words. */
	bytes = memcpy(g_malloc0(size + 1), data + 1, size - 1);
	choose_panel(data[0]);
	targets[target].check(bytes, size - 1, data[0]);
	free(bytes);

	return 0;
}
