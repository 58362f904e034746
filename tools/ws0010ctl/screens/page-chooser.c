// SPDX-License-Identifier: GPL-2.0-only
/* Which screen the playing command has at each moment. */

#include <stdio.h>
#include <string.h>

#include "../base/host.h"
#include "bar.h"
#include "clock.h"
#include "default-page.h"
#include "page-chooser.h"

#define VOLUME_SECONDS		2
#define NOTICE_SECONDS		5	/* for an error, and for the address */
#define ADDRESS_RETRY_SECONDS	2

/* Returns NULL if the settings have none for that state. */
static const struct page *given_page(const struct page_chooser *chooser, enum play_state state,
				     double *due)
{
	const struct config *config = chooser->config;
	double turns = floor((seconds_now() - chooser->pages_since) / config->page_seconds);
	const struct page *given[MAX_PAGES];
	int count = 0;

	/* Further pages alone are added to the usual first one. */
	for (int i = 0; i < MAX_PAGES; i++)
		if (!i || config->pages[state][i].is_given)
			given[count++] = &config->pages[state][i];

	if (count > 1)
		*due = MIN(*due, chooser->pages_since + (turns + 1) * config->page_seconds +
				 WAKE_SLACK);

	count = fmod(turns, count);
	return given[count]->is_given ? given[count] : NULL;
}

void page_chooser_follow(struct page_chooser *chooser)
{
	const struct song *song = &chooser->players->song;
	struct fields fields = { .song = song };
	const char *heading = field_text(&fields, "heading");

	if (song->state != chooser->state || !chooser->state_since)
		chooser->state_since = seconds_now();
	if (song->state != chooser->state || !chooser->pages_since ||
	    strncmp(heading, chooser->heading, MAX_TAG_BYTES))
		chooser->pages_since = seconds_now();
	if (song->state == PLAYING ||
	    (song->state != chooser->state && chooser->address_shown_at)) {
		chooser->address_until = 0;
		chooser->address_shown_at = 0;
	}

	chooser->state = song->state;
	snprintf(chooser->heading, sizeof(chooser->heading), "%.*s", MAX_TAG_BYTES, heading);
}

static bool lasts(double since, double seconds, double *due)
{
	if (!since || seconds_now() >= since + seconds)
		return false;

	*due = MIN(*due, since + seconds);
	return true;
}

/* At boot, the network may come well after this program. */
static bool shows_address(struct page_chooser *chooser, char *address, size_t size, double *due)
{
	if (seconds_now() < chooser->address_until) {
		host_address(address, size);
		if (address[0]) {
			chooser->address_until = 0;
			chooser->address_shown_at = seconds_now();
		}
		*due = MIN(*due, seconds_now() + ADDRESS_RETRY_SECONDS);
	}

	if (!lasts(chooser->address_shown_at, NOTICE_SECONDS, due))
		return false;

	host_address(address, size);
	return true;
}

static struct frame page_frame(struct page_chooser *chooser, struct panel *panel,
			       const struct page *page, const struct song *song, double *due)
{
	const struct config *config = chooser->config;
	struct fields fields = {
		.song = song, .own = &chooser->players->own, .twelve_hours = config->twelve_hours,
		.due = *due,
	};
	struct frame frame = song_frame(&chooser->screen, panel, page, &fields,
					song->state == PAUSED ? 0 : config->scroll_seconds);

	*due = fields.due;
	chooser->shows_bitrate = fields.has_bitrate;
	return frame;
}

/* The text is a tag's value, so that it can never pass for a format. */
static struct frame notice_frame(struct page_chooser *chooser, struct panel *panel,
				 char *label, const char *text, double *due)
{
	struct page page = { .rows = { label } };
	struct song notice = { };
	struct frame frame;

	page.rows[panel->rows > 1] = "%title%";
	song_set_tag(&notice, "title", text);
	frame = page_frame(chooser, panel, &page, &notice, due);
	song_clear_tags(&notice);

	return frame;
}

static struct frame volume_frame(struct panel *panel, int volume)
{
	struct line label = line_from("Volume");
	struct frame frame = bar_frame(panel, label, volume);

	line_free(&label);
	return frame;
}

struct frame page_chooser_frame(struct page_chooser *chooser, struct panel *panel, double *due)
{
	const struct players *players = chooser->players;
	const struct config *config = chooser->config;
	enum play_state state = chooser->state;
	const struct page *page;
	struct page usual;
	char address[64];

	*due = INFINITY;
	if (lasts(players->volume_at, VOLUME_SECONDS, due))
		return volume_frame(panel, players->volume);
	if (lasts(players->error_at, NOTICE_SECONDS, due) && players->error[0])
		return notice_frame(chooser, panel, "MPD error", players->error, due);
	if (state != PLAYING && !lasts(chooser->state_since, config->dark_after, due))
		return frame_new(panel, CELLS);
	if (shows_address(chooser, address, sizeof(address), due))
		return notice_frame(chooser, panel, "%hostname%", address, due);

	page = given_page(chooser, state, due);
	if (!page && state == PAUSED && config->pages[PLAYING][0].is_given)
		page = &config->pages[PLAYING][0];
	usual = default_page(panel, &players->song);
	if (page || state != STOPPED)
		return page_frame(chooser, panel, page ?: &usual, &players->song, due);

	*due = MIN(*due, next_minute());
	return clock_frame(panel, config->twelve_hours);
}
