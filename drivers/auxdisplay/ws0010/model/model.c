// SPDX-License-Identifier: GPL-2.0-only
/* The screen that the user wants, and how soon each copy of it should show. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/ktime.h>
#include <linux/mutex.h>

#include "../engine/engine.h"
#include "model.h"
#include "text.h"

/* Writers clear and redraw piece by piece. They count as done after this pause... */
#define WS0010_QUIET_US		150
/* ...or this one, if they plainly are not. */
#define WS0010_PATIENCE_US	10000
/* A writer that never pauses has a whole screen taken this often. */
#define WS0010_FRAME_US		2000
#define WS0010_LEFTOVER_US	80000
#define WS0010_GREETING_MS	60000

struct ws0010_model {
	struct ws0010_engine *engine;
	struct mutex lock;		/* guards the screen; the engine never takes it */
	struct ws0010_screen screen;
};

struct ws0010_screen *ws0010_model_lock(struct ws0010_model *model)
{
	mutex_lock(&model->lock);
	if (model->screen.greeting && ktime_get() >= model->screen.wipe_at)
		ws0010_screen_clear(&model->screen);

	return &model->screen;
}

void ws0010_model_unlock(struct ws0010_model *model)
{
	mutex_unlock(&model->lock);
}

void ws0010_model_greet(struct ws0010_model *model, const char *message)
{
	if (message)
		ws0010_text_replace(&model->screen, message);
	else
		model->screen.wipe_at = ktime_add_ms(ktime_get(), WS0010_GREETING_MS);
	model->screen.greeting = true;
}

void ws0010_model_publish(struct ws0010_model *model, enum ws0010_progress progress)
{
	unsigned int quiet_us = WS0010_PATIENCE_US, limit_us = WS0010_FRAME_US;

	if (progress != WS0010_BETWEEN_SCREENS)
		limit_us += WS0010_PATIENCE_US;
	if (progress == WS0010_MAY_BE_DONE)
		quiet_us = WS0010_QUIET_US;

	ws0010_engine_publish(model->engine, &model->screen, quiet_us, limit_us);
}

int ws0010_model_show_rows(struct ws0010_model *model, unsigned int rows, bool finished)
{
	unsigned long ticket = ws0010_engine_publish_rows(model->engine, &model->screen, rows,
							  WS0010_LEFTOVER_US, finished);

	ws0010_model_unlock(model);
	return ws0010_engine_wait(model->engine, ticket);
}

int ws0010_model_show(struct ws0010_model *model)
{
	return ws0010_model_show_rows(model, WS0010_MAX_ROWS, true);
}

struct ws0010_model *ws0010_model_new(struct device *dev, struct ws0010_engine *engine)
{
	struct ws0010_model *model = devm_kzalloc(dev, sizeof(*model), GFP_KERNEL);

	if (!model || devm_mutex_init(dev, &model->lock))
		return ERR_PTR(-ENOMEM);

	model->engine = engine;
	return model;
}
