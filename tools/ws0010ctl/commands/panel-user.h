/* SPDX-License-Identifier: GPL-2.0-only */
/* The panel as the playing command uses it: it may be away or dark, and others write to it. */
#ifndef CTL_PANEL_USER_H
#define CTL_PANEL_USER_H

#include "../base/share.h"
#include "../screens/page-chooser.h"
#include "night.h"

#define PANEL_EVENTS	2

struct panel_user {
	struct panel *panel;
	bool has_panel;
	bool complained;
	int dark_fd;		/* the dark_reason file, if it can be polled */
	struct share share;
	double due;

	struct frame shown;	/* its panel is NULL if there is none */
	double shown_at;
	double changed_at;	/* when the driver's blank_timeout last began to count */
	enum {
		ARRIVED,	/* nothing of ours has shown: the panel may have another's text */
		BUSY,		/* music plays: what others write is soon covered */
		IDLE,		/* what others write is watched for */
		YIELDED,	/* another has written, and that stays for now */
	} sharing_state;
	double others_wrote_at;	/* last, while it is YIELDED */
	bool watches_others;	/* also then, as each write puts off come_back_after */
	bool has_hidden_rows;	/* also then: ours are still behind another's picture */

	struct night night;
};

void panel_user_prepare_wait(const struct panel_user *user, struct pollfd events[PANEL_EVENTS]);

/* Shows what the chooser has now, if it may, and sets @user->due. */
void panel_user_refresh(struct panel_user *user, struct page_chooser *chooser);

/* Takes the panel back from other programs and from blank_timeout. Returns whether it had to. */
bool panel_user_wake(struct panel_user *user);

/* Blanks what it showed, and undoes the night hours. */
void panel_user_leave(struct panel_user *user);

#endif
