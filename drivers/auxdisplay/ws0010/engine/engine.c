// SPDX-License-Identifier: GPL-2.0-only
/*
 * The one worker that makes the chips show what was published. One timer serves
 * all that it waits for, so an idle panel is idle.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/reboot.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../bus/bus.h"
#include "../render/render.h"
#include "../render/screen.h"
#include "blank.h"
#include "engine.h"
#include "link.h"
#include "motion.h"
#include "supply.h"

#define WS0010_CYCLE_AFTER	2	/* failures until the first power cycle */
#define WS0010_CYCLE_EVERY	32

struct ws0010_engine {
	struct device *dev;
	struct workqueue_struct *queue;
	struct work_struct work;
	struct hrtimer timer;
	struct notifier_block reboot;
	wait_queue_head_t waiters;

	/* Guards what follows. Nobody can fault or be preempted while holding it. */
	spinlock_t lock;
	struct ws0010_screen draft;	/* its writer may not have finished */
	ktime_t draft_since;
	ktime_t draft_due;		/* KTIME_MAX if there is none */
	struct ws0010_screen ready;
	bool is_new;
	bool finished;
	bool running;
	ktime_t worker_due;
	unsigned long asked;		/* tickets */
	unsigned long served;
	int result;
	struct ws0010_report report;
	struct kernfs_node *status_file;
	struct kernfs_node *darkness_file;

	/* The worker's own. */
	struct ws0010_screen shown;
	struct ws0010_supply supply;
	struct ws0010_blank blank;
	struct ws0010_motion motion;
	struct ws0010_link links[WS0010_MAX_CHIPS];
	unsigned int chips;
};

const char *const ws0010_status_names[] = {
	[WS0010_OK] = "ok",
	[WS0010_BUSY] = "busy",
	[WS0010_ABSENT] = "absent",
	[WS0010_UNREACHABLE] = "unreachable",
};

static void ws0010_take_draft(struct ws0010_engine *engine, ktime_t now)
{
	if (now < engine->draft_due)
		return;

	engine->ready = engine->draft;
	engine->is_new = true;
	engine->finished = false;
	engine->draft_due = KTIME_MAX;
}

static void ws0010_set_draft(struct ws0010_engine *engine, const struct ws0010_screen *screen,
			     unsigned int quiet_us, unsigned int limit_us, ktime_t now)
{
	if (engine->draft_due == KTIME_MAX)
		engine->draft_since = now;

	engine->draft = *screen;
	engine->draft_due = min(ktime_add_us(now, quiet_us),
				ktime_add_us(engine->draft_since, limit_us));
}

static void ws0010_schedule(struct ws0010_engine *engine)
{
	ktime_t due = min(engine->draft_due, engine->worker_due);

	if (!engine->running)
		return;

	if (engine->is_new)
		queue_work(engine->queue, &engine->work);
	else if (due != KTIME_MAX)
		hrtimer_start(&engine->timer, due, HRTIMER_MODE_ABS);
	else
		hrtimer_try_to_cancel(&engine->timer);
}

void ws0010_engine_publish(struct ws0010_engine *engine, const struct ws0010_screen *screen,
			   unsigned int quiet_us, unsigned int limit_us)
{
	ktime_t now = ktime_get();

	guard(spinlock)(&engine->lock);
	ws0010_take_draft(engine, now);
	ws0010_set_draft(engine, screen, quiet_us, limit_us, now);
	ws0010_take_draft(engine, now);
	ws0010_schedule(engine);
}

unsigned long ws0010_engine_publish_rows(struct ws0010_engine *engine,
					 const struct ws0010_screen *screen, unsigned int rows,
					 unsigned int limit_us, bool finished)
{
	ktime_t now = ktime_get();

	guard(spinlock)(&engine->lock);
	ws0010_take_draft(engine, now);

	memcpy(&engine->draft, screen, sizeof(*screen));
	for (; rows < screen->rows; rows++)
		ws0010_screen_copy_row(&engine->draft, &engine->ready, rows);
	memcpy(&engine->ready, &engine->draft, sizeof(*screen));

	if (memcmp(&engine->ready, screen, sizeof(*screen)))
		ws0010_set_draft(engine, screen, limit_us, limit_us, now);
	else
		engine->draft_due = KTIME_MAX;

	engine->is_new = true;
	engine->finished = finished;
	ws0010_schedule(engine);

	return ++engine->asked;
}

static bool ws0010_is_served(struct ws0010_engine *engine, unsigned long ticket, int *result)
{
	guard(spinlock)(&engine->lock);
	*result = engine->running ? engine->result : -ESHUTDOWN;

	return !engine->running || (long)(engine->served - ticket) >= 0;
}

int ws0010_engine_wait(struct ws0010_engine *engine, unsigned long ticket)
{
	int result;

	return wait_event_killable(engine->waiters, ws0010_is_served(engine, ticket, &result)) ?:
	       result;
}

static int ws0010_update_link(struct ws0010_engine *engine, unsigned int index)
{
	struct ws0010_link *link = &engine->links[index];

	ws0010_render(&link->image, &engine->shown, index, &engine->motion.style,
		      &engine->motion.moment);
	if (engine->blank.dark) {
		link->image.display = false;
		link->image.converter = false;
	}

	return ws0010_link_update(link, engine->shown.set.refresh_interval);
}

/* With @urgent, try a chip even between its retries. Returns the first error. */
static int ws0010_update(struct ws0010_engine *engine, bool urgent, ktime_t now)
{
	struct ws0010_supply *supply = &engine->supply;
	bool wedged = false;
	unsigned int i;
	int first = 0;

	for (i = 0; i < engine->chips; i++) {
		struct ws0010_link *link = &engine->links[i];
		int ret = urgent || now >= link->retry_at ? ws0010_update_link(engine, i) : 0;

		wedged |= ret && link->failures % WS0010_CYCLE_EVERY == WS0010_CYCLE_AFTER;
		first = first ?: ret;
	}

	if (supply->vdd && (wedged || !supply->on)) {
		ws0010_supply_off(supply);
		ws0010_supply_on(supply);
		for (i = 0; i < engine->chips; i++)
			ws0010_chip_forget(engine->links[i].chip);
	}

	return first;
}

static enum ws0010_darkness ws0010_darkness(const struct ws0010_engine *engine)
{
	if (engine->shown.set.power == WS0010_POWER_OFF)
		return WS0010_DARK_BY_POWER;
	if (!engine->shown.display)
		return WS0010_DARK_BY_ESCAPE;

	return engine->blank.dark ? WS0010_DARK_BY_TIMEOUT : WS0010_LIT;
}

static void ws0010_report(struct ws0010_engine *engine, int error)
{
	enum ws0010_darkness darkness = ws0010_darkness(engine);
	enum ws0010_status status = WS0010_OK;
	unsigned int i;

	for (i = 0; i < engine->chips && !status; i++)
		status = ws0010_chip_status(engine->links[i].chip);

	if (status && !engine->report.status)
		dev_err_ratelimited(engine->dev, "the panel%s is %s (%pe); will keep trying\n",
				    engine->chips == 1 ? "" : i == 1 ? "'s top" : "'s bottom",
				    ws0010_status_names[status], ERR_PTR(error));
	if (status != engine->report.status && engine->status_file)
		sysfs_notify_dirent(engine->status_file);
	if (darkness != engine->report.darkness && engine->darkness_file)
		sysfs_notify_dirent(engine->darkness_file);

	engine->report = (struct ws0010_report){ status, darkness, engine->motion.style.table };
}

/* Returns when the screen next changes by itself. */
static ktime_t ws0010_follow_time(struct ws0010_engine *engine, bool is_new, bool finished,
				  ktime_t now)
{
	struct ws0010_screen *screen = &engine->shown;
	ktime_t blank_due, motion_due;

	if (now >= screen->wipe_at)
		ws0010_screen_clear(screen);

	if (is_new) {
		ws0010_blank_see(&engine->blank, screen, finished, now);
		ws0010_motion_see(&engine->motion, screen, now);
	}

	blank_due = ws0010_blank_tick(&engine->blank, screen->set.blank_timeout, now);
	motion_due = ws0010_motion_tick(&engine->motion, screen, ws0010_darkness(engine), now);

	return min3(screen->wipe_at, blank_due, motion_due);
}

static void ws0010_work(struct work_struct *work)
{
	struct ws0010_engine *engine = container_of(work, struct ws0010_engine, work);
	struct ws0010_screen *screen = &engine->shown;
	bool is_new = false, finished = false, awake;
	ktime_t due, now = ktime_get();
	unsigned long ticket = 0;
	unsigned int i;
	int ret = 0;

	scoped_guard(spinlock, &engine->lock) {
		ws0010_take_draft(engine, now);
		swap(is_new, engine->is_new);
		if (is_new)
			*screen = engine->ready;
		finished = engine->finished;
		ticket = engine->asked;
		/* Or each write would fire the timer, until this update ends. */
		engine->worker_due = KTIME_MAX;
	}

	due = ws0010_follow_time(engine, is_new, finished, now);
	awake = now >= engine->supply.ready_at;
	if (awake)
		ret = ws0010_update(engine, ticket != engine->served, now);

	guard(spinlock)(&engine->lock);
	ws0010_report(engine, ret);
	if (awake && ticket != engine->served) {
		engine->served = ticket;
		engine->result = ret;
		wake_up_all(&engine->waiters);
	}

	if (engine->asked != engine->served)
		due = 0;
	for (i = 0; i < engine->chips; i++)
		due = min(due, ws0010_link_due(&engine->links[i], screen->set.refresh_interval));
	engine->worker_due = max(due, engine->supply.ready_at);
	ws0010_schedule(engine);
}

static enum hrtimer_restart ws0010_timer(struct hrtimer *timer)
{
	struct ws0010_engine *engine = container_of(timer, struct ws0010_engine, timer);

	queue_work(engine->queue, &engine->work);
	return HRTIMER_NORESTART;
}

struct ws0010_report ws0010_engine_report(struct ws0010_engine *engine)
{
	guard(spinlock)(&engine->lock);
	return engine->report;
}

void ws0010_engine_notify(struct ws0010_engine *engine, struct kernfs_node *status_file,
			  struct kernfs_node *darkness_file)
{
	guard(spinlock)(&engine->lock);
	engine->status_file = status_file;
	engine->darkness_file = darkness_file;
}

int ws0010_engine_start(struct ws0010_engine *engine)
{
	int ret = ws0010_supply_on(&engine->supply);

	if (ret)
		return ret;

	engine->blank.changed_at = ktime_get();

	guard(spinlock)(&engine->lock);
	engine->running = true;
	engine->is_new = true;
	ws0010_schedule(engine);

	return 0;
}

/* Leaves the panel dark and unpowered. The screen is kept for the next start. */
void ws0010_engine_stop(struct ws0010_engine *engine)
{
	unsigned int i;

	scoped_guard(spinlock, &engine->lock)
		engine->running = false;
	wake_up_all(&engine->waiters);

	hrtimer_cancel(&engine->timer);
	cancel_work_sync(&engine->work);
	if (!engine->supply.on)
		return;

	/* Even if never started: it may still be lit from before the boot. */
	ws0010_supply_wait(&engine->supply);
	for (i = 0; i < engine->chips; i++)
		ws0010_chip_darken(engine->links[i].chip);
	ws0010_supply_off(&engine->supply);
}

static int ws0010_reboot(struct notifier_block *block, unsigned long event, void *unused)
{
	ws0010_engine_stop(container_of(block, struct ws0010_engine, reboot));

	return NOTIFY_DONE;
}

static void ws0010_engine_destroy(void *data)
{
	struct ws0010_engine *engine = data;

	ws0010_engine_stop(engine);
	destroy_workqueue(engine->queue);
}

struct ws0010_engine *ws0010_engine_new(struct device *dev, struct ws0010_bus *bus,
					struct ws0010_delays delays)
{
	struct ws0010_engine *engine = devm_kzalloc(dev, sizeof(*engine), GFP_KERNEL);
	int ret;

	if (!engine)
		return ERR_PTR(-ENOMEM);

	ret = ws0010_supply_init(&engine->supply, dev, bus);
	if (ret)
		return ERR_PTR(ret);

	engine->dev = dev;
	engine->reboot.notifier_call = ws0010_reboot;
	engine->draft_due = KTIME_MAX;
	spin_lock_init(&engine->lock);
	init_waitqueue_head(&engine->waiters);
	INIT_WORK(&engine->work, ws0010_work);
	hrtimer_setup(&engine->timer, ws0010_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	for (; engine->chips < bus->chips; engine->chips++) {
		struct ws0010_link *link = &engine->links[engine->chips];

		link->chip = ws0010_chip_new(dev, bus, engine->chips, delays);
		if (!link->chip)
			return ERR_PTR(-ENOMEM);
	}

	engine->queue = alloc_workqueue("ws0010", WQ_HIGHPRI | WQ_PERCPU, 1);
	if (!engine->queue)
		return ERR_PTR(-ENOMEM);

	ret = devm_add_action_or_reset(dev, ws0010_engine_destroy, engine) ?:
	      devm_register_reboot_notifier(dev, &engine->reboot);

	return ret ? ERR_PTR(ret) : engine;
}
