// SPDX-License-Identifier: GPL-2.0-only
/* The screen that the user wants. */

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "model.h"
#include "text.h"

#define WS0010_GREETING_MS	60000

void ws0010_model_update_alert(const struct ws0010_model *model, struct ws0010_screen *alert)
{
	u32 graphic = alert->set.graphic;

	alert->set = model->screen.set;
	alert->set.graphic = graphic;
	alert->display = model->screen.display;
	memcpy(alert->glyphs, model->screen.glyphs, sizeof(alert->glyphs));
}

unsigned long ws0010_model_publish(struct ws0010_model *model, enum ws0010_urgency urgency)
{
	if (model->alert)
		ws0010_model_update_alert(model, model->alert);

	return ws0010_handover_publish(model->handover, model->alert ?: &model->screen, urgency);
}

void ws0010_model_count_write(struct ws0010_model *model)
{
	model->writes++;
	if (model->watcher)
		model->watcher->written(model->watcher);
}

void ws0010_model_greet(struct ws0010_model *model, const char *message)
{
	if (message)
		ws0010_text_replace(&model->screen, message);
	model->screen.greeting = true;
}

static void ws0010_greeting_expired(struct ws0010_alarm *alarm)
{
	struct ws0010_model *model = container_of(alarm, struct ws0010_model, greeting_end);

	if (!model->screen.greeting)
		return;

	ws0010_screen_clear(&model->screen);
	ws0010_model_publish(model, WS0010_AWAITED);
}

int ws0010_model_limit_greeting(struct ws0010_model *model, struct device *dev)
{
	int ret;

	ret = ws0010_alarm_init(&model->greeting_end, dev, &model->lock, ws0010_greeting_expired);
	if (ret)
		return ret;

	guard(ws0010_model)(model);
	ws0010_alarm_set(&model->greeting_end, ktime_add_ms(ktime_get(), WS0010_GREETING_MS));

	return 0;
}

void ws0010_model_end_greeting(struct ws0010_model *model)
{
	if (model->screen.greeting)
		ws0010_screen_clear(&model->screen);
	model->screen.greeting = false;
}
