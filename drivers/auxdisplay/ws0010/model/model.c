// SPDX-License-Identifier: GPL-2.0-only
/* The screen that the user wants. */

#include <linux/ktime.h>
#include <linux/mutex.h>

#include "model.h"
#include "text.h"

#define WS0010_GREETING_MS	60000

/* The engine wipes leftovers from its own copy when they are due; this one follows. */
void ws0010_model_lock(struct ws0010_model *model)
{
	mutex_lock(&model->lock);
	if (ws0010_screen_next_wipe(&model->screen) != KTIME_MAX)
		ws0010_screen_wipe(&model->screen, ktime_get());
}

void ws0010_model_count_write(struct ws0010_model *model)
{
	model->writes++;
	if (model->watcher)
		model->watcher->written(model->watcher);
}

void ws0010_model_greet(struct ws0010_model *model, const char *message)
{
	struct ws0010_screen *screen = &model->screen;

	if (message)
		ws0010_text_replace(screen, message);

	screen->greeting = true;
	screen->leftovers[0] = (struct ws0010_leftover){
		.until = message ? KTIME_MAX : ktime_add_ms(ktime_get(), WS0010_GREETING_MS),
	};
}
