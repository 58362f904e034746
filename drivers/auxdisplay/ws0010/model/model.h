/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen that the user wants. Front ends lock it, edit it, and publish it. */
#ifndef _WS0010_MODEL_H
#define _WS0010_MODEL_H

#include <linux/types.h>

#include "../render/screen.h"

struct device;
struct ws0010_engine;
struct ws0010_model;

/* Where a writer that does not wait for the panel has got to. */
enum ws0010_progress {
	WS0010_BETWEEN_SCREENS,
	WS0010_MAY_BE_DONE,
	WS0010_NOT_DONE,	/* it stopped after a clear, or inside a character */
};

/* Device-managed. */
struct ws0010_model *ws0010_model_new(struct device *dev, struct ws0010_engine *engine);

struct ws0010_screen *ws0010_model_lock(struct ws0010_model *model);
void ws0010_model_unlock(struct ws0010_model *model);

/*
 * These need the lock, and keep it. A greeting goes at the first write. With no
 * @message it is what the screen holds, and goes after a minute too.
 */
void ws0010_model_greet(struct ws0010_model *model, const char *message);
void ws0010_model_publish(struct ws0010_model *model, enum ws0010_progress progress);

/*
 * These need the lock, drop it, and wait until the panel shows the screen. Rows
 * past @rows keep what they showed for a moment, as more may be on its way.
 */
int ws0010_model_show_rows(struct ws0010_model *model, unsigned int rows, bool finished);
int ws0010_model_show(struct ws0010_model *model);

#endif
