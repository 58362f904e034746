// SPDX-License-Identifier: GPL-2.0-only
/* Stations put all sorts of things in a stream's title. */

#include <stdio.h>
#include <string.h>

#include "tidy.h"

#define LEAST_TILDES	3	/* fewer can be part of a real title */

/* Finds key="value" in a list such as: artist="Duo",title="Sun",url="x" */
static bool take_quoted(struct song *song, const char *list, const char *key, const char *tag)
{
	char start[16], value[MAX_TAG_BYTES + 1];
	const char *from = list, *end;

	snprintf(start, sizeof(start), "%s=\"", key);
	while ((from = strcasestr(from, start)) && from > list && !strchr(", ", from[-1]))
		from++;
	if (!from)
		return false;

	/* A quote inside the value is followed by neither a comma nor another key. */
	from += strlen(start);
	for (end = from; (end = strchr(end, '"')) && end[1] && end[1] != ','; end++)
		if (end[1] == ' ' && end[2 + strcspn(end + 2, " =\"")] == '=')
			break;

	snprintf(value, sizeof(value), "%.*s", (int)(end ? (size_t)(end - from) : strlen(from)),
		 from);
	song_set_tag(song, tag, value);
	return true;
}

/* As in: Duo~Sun~~~~~2020 */
static void take_tildes(struct song *song, char *list)
{
	int tildes = 0;

	for (const char *at = list; *at; at++)
		tildes += *at == '~';
	if (tildes < LEAST_TILDES || list[0] == '~')
		return;

	song_set_tag(song, "artist", strsep(&list, "~"));
	song_set_tag(song, "title", strsep(&list, "~"));
}

/* "Artist - Title" leaves its dash behind when either is empty. */
static char *trim_dashes(char *title)
{
	size_t len;

	if (!strncmp(title, "- ", 2))
		title += 2;
	len = strlen(title);
	if (len >= 2 && !strcmp(title + len - 2, " -"))
		title[len - 2] = '\0';

	return title[strspn(title, "- ")] ? title : title + strlen(title);
}

/* iHeart's stations put the artist first, and the title in a list: Duo - text="Sun" ... */
static bool take_text_key(struct song *song, char *sent)
{
	char *key = strstr(sent, "- text=\"");

	if (!key && strncmp(sent, "text=\"", 6))
		return false;

	take_quoted(song, key ?: sent, "text", "title");
	if (key && key > sent) {
		*key = '\0';
		song_set_tag(song, "artist", sent);
	}

	return true;
}

bool radio_split_quoted(struct song *song)
{
	char *sent = g_strdup(song_tag(song, "title"));
	bool found = take_text_key(song, sent);

	if (!found && take_quoted(song, sent, "title", "title")) {
		take_quoted(song, sent, "artist", "artist");
		found = true;
	}

	free(sent);
	return found;
}

void radio_split_plain(struct song *song)
{
	char *sent = g_strdup(song_tag(song, "title")), *title = trim_dashes(sent);

	song_set_tag(song, "title", title);
	take_tildes(song, title);
	free(sent);
}
