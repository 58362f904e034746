/* SPDX-License-Identifier: GPL-2.0-only */
/* What one player is playing, whichever source tells of it. */
#ifndef CTL_SONG_H
#define CTL_SONG_H

#include "../unicode/line.h"

#define MAX_TAGS	64
#define MAX_TAG_BYTES	1024	/* the rest of a longer one is dropped */
#define STOP_SECONDS	1.0	/* a shorter stop is a change of track */

enum play_state { STOPPED, PAUSED, PLAYING, PLAY_STATES };

/* Times are in seconds, and those that end in _at are by seconds_now(). All zeros is empty. */
struct song {
	char *tags[MAX_TAGS];	/* clean UTF-8, or NULL; see song_tag() */
	bool is_from_web_page;	/* the tags are escaped as HTML, and gaps are filled with words */
	enum play_state state;
	double changed_at;	/* when the state last changed */
	double started_at;	/* when it last began to play */
	double elapsed;
	double elapsed_at;	/* 0 if the player gives no time */
	double duration;	/* 0 if there is none */
	bool has_volume;
	int volume;		/* in percent */
	double volume_at;	/* when it last changed */
};

/* A new line with the text of a value, cut to MAX_TAG_BYTES. */
struct line value_line(const char *value);

/* The same as a new string, trimmed, and with single spaces between its words. */
char *clean_value(const char *value);

/* Names are MPD's, in any letter case. The setters ignore any other. */
bool song_is_tag(const char *name);

/* Returns "" if it has no value. */
const char *song_tag(const struct song *song, const char *name);
void song_set_tag(struct song *song, const char *name, const char *value);
void song_set_number(struct song *song, const char *tag, long number);

/* For tags with several values, which are joined by commas. */
void song_add_tag(struct song *song, const char *name, const char *value);
void song_clear_tags(struct song *song);
void song_move_tags(struct song *to, struct song *from);
void song_copy(struct song *to, const struct song *from);

const char *play_state_name(enum play_state state);
bool play_state_has_name(enum play_state state, const char *name);

/* "play", "pause" and "stop", with their longer forms. Anything else is STOPPED. */
enum play_state play_state_named(const char *name);
void song_set_state(struct song *song, enum play_state state);
void song_set_elapsed(struct song *song, double seconds);
void song_forget_elapsed(struct song *song);
void song_set_duration(struct song *song, double seconds);

/* Negative for unknown. */
void song_set_volume(struct song *song, double percent);

/* As of now, and never past the end. */
double song_elapsed(const struct song *song);

/* From 0 to 1, for a song with a duration. */
static inline double song_progress(const struct song *song)
{
	return song_elapsed(song) / song->duration;
}

/* When it should end, or INFINITY. */
double song_ends_at(const struct song *song);

/* A new string: the title; or else the station, a file's name, a stream's host or the source. */
char *song_heading(const struct song *song);

/* Which is to show: playing comes before paused, and then the later to begin. */
bool song_comes_before(const struct song *song, const struct song *other);

#endif
