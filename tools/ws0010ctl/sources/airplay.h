/* SPDX-License-Identifier: GPL-2.0-only */
/* shairport-sync never sets MPRIS's Position. It gives its progress on interfaces of its own. */
#ifndef CTL_AIRPLAY_H
#define CTL_AIRPLAY_H

#include "bus.h"

#define AIRPLAY_PATH		"/org/gnome/ShairportSync"
#define AIRPLAY_INTERFACE	"org.gnome.ShairportSync"

struct airplay {
	bool has_progress;	/* for the present item */
	double played, whole;	/* in frames */
	double rate;		/* of frames, by which the song's times were set */
	double progress_at;	/* 0 if it was there before us */

	char format[32];	/* as in AAC/48000/F24/2; older versions have none */
	double length;		/* of the present item, or 0 */
	double last_length;	/* as MPRIS gave it, perhaps for an earlier item */
	double item_at;
};

/* For each of MPRIS's answers, once @song has its tags. */
void airplay_take_item(struct airplay *airplay, struct song *song, bool is_new, double length);

/* From a PropertiesChanged signal or a GetAll reply, with @message at their a{sv}. */
void airplay_take_properties(struct airplay *airplay, struct song *song, sd_bus_message *message);

#endif
