// SPDX-License-Identifier: GPL-2.0-only
/*
 * When the chip is updated: soon after an edit, for a repair, to blank it, and
 * to retry after a failure. One timer serves all, so an idle panel is idle.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "bus.h"
#include "panel.h"
#include "render.h"

#define WS0010_POWER_UP_MS	500
#define WS0010_POWER_DOWN_MS	200
#define WS0010_REPAIR_MARGIN_MS	100

#define WS0010_RETRY_MS		500
#define WS0010_MAX_RETRY_MS	30000
#define WS0010_CYCLE_AFTER	2	/* failures until the first power cycle */
#define WS0010_CYCLE_EVERY	32

void ws0010_update_arm(struct ws0010_panel *panel)
{
	ktime_t due = min(panel->settled_at, panel->chip_due_at);

	if (panel->running && due != KTIME_MAX)
		hrtimer_start(&panel->timer, due, HRTIMER_MODE_ABS);
	else
		hrtimer_try_to_cancel(&panel->timer);
}

static ktime_t ws0010_blank_at(const struct ws0010_panel *panel)
{
	if (!panel->blank_timeout)
		return KTIME_MAX;

	return ktime_add(panel->changed_at, ktime_set(panel->blank_timeout, 0));
}

/* Early enough for the repair to be over within the interval. */
static ktime_t ws0010_repair_at(const struct ws0010_panel *panel)
{
	u64 interval_ms = (u64)panel->refresh_interval * MSEC_PER_SEC;
	u64 margin_ms = WS0010_REPAIR_MARGIN_MS + 2 * panel->repair_ms;

	if (!interval_ms)
		return KTIME_MAX;

	return ktime_add_ms(panel->repaired_at, interval_ms - min(margin_ms, interval_ms / 2));
}

/* Leaves in panel->scratch what the chip should hold now. */
static void ws0010_prepare(struct ws0010_panel *panel, ktime_t now)
{
	if (now >= panel->settled_at)
		ws0010_take_frame(panel);

	if (panel->frame_is_new) {
		ws0010_render(&panel->scratch, &panel->frame, &panel->image);
		if (memcmp(&panel->scratch, &panel->image, sizeof(panel->image)))
			panel->changed_at = now;
		memcpy(&panel->image, &panel->scratch, sizeof(panel->image));
		panel->frame_is_new = false;
	}

	panel->scratch = panel->image;
	if (now >= ws0010_blank_at(panel)) {
		panel->scratch.display = false;
		panel->scratch.converter = false;
	}
}

static void ws0010_park(struct ws0010_panel *panel, bool powered)
{
	struct ws0010_bus *bus = panel->sync.chip.bus;

	bus->ops->park(bus, powered);
}

/* The supply may be shared or always on: only the regulator knows when it is off. */
int ws0010_supply_changed(struct notifier_block *block, unsigned long event, void *unused)
{
	struct ws0010_panel *panel = container_of(block, struct ws0010_panel, supply);

	if (event & (REGULATOR_EVENT_ENABLE | REGULATOR_EVENT_DISABLE))
		ws0010_park(panel, regulator_is_enabled(panel->vdd));

	return NOTIFY_DONE;
}

static int ws0010_power_on(struct ws0010_panel *panel)
{
	int ret = 0;

	if (panel->vdd) {
		ws0010_sleep_until(panel->drained_at);
		ws0010_park(panel, true);
		ret = regulator_enable(panel->vdd);
		if (ret)
			ws0010_park(panel, regulator_is_enabled(panel->vdd));
	}

	/* Without a supply, nothing says how long ago the power came. */
	panel->awake_at = ktime_add_ms(ktime_get(), WS0010_POWER_UP_MS);
	panel->powered = !ret;

	return ret;
}

static void ws0010_power_off(struct ws0010_panel *panel)
{
	if (panel->vdd && panel->powered) {
		ws0010_park(panel, true);
		regulator_disable(panel->vdd);
		panel->drained_at = ktime_add_ms(ktime_get(), WS0010_POWER_DOWN_MS);
	}
	panel->powered = false;
}

static void ws0010_report(struct ws0010_panel *panel, int error)
{
	enum ws0010_status status = panel->failures ? panel->sync.chip.status : WS0010_OK;

	if (status == panel->status)
		return;

	if (panel->status == WS0010_OK)
		dev_err_ratelimited(panel->dev, "the panel is %s (%pe); will keep trying\n",
				    ws0010_status_names[status], ERR_PTR(error));

	panel->status = status;
	if (panel->class_dev)
		sysfs_notify(&panel->class_dev->kobj, NULL, "status");
}

static unsigned int ws0010_retry_ms(const struct ws0010_panel *panel)
{
	u64 limit_ms = (u64)panel->refresh_interval * MSEC_PER_SEC / 2;

	if (panel->status != WS0010_UNREACHABLE)
		return WS0010_RETRY_MS;

	/* Back off: the SPI core logs each transfer that fails. */
	if (!limit_ms || limit_ms > WS0010_MAX_RETRY_MS)
		limit_ms = WS0010_MAX_RETRY_MS;

	return min_t(u64, limit_ms, WS0010_RETRY_MS << min(panel->failures - 1, 8U));
}

static int ws0010_reach_chip(struct ws0010_panel *panel, bool repair)
{
	bool was_started = panel->sync.started;
	ktime_t start = ktime_get();
	int ret;

	ret = ws0010_sync(&panel->sync, &panel->scratch, repair);
	/* One glitch is no reason to complain, if a restart cures it. */
	if (ret && was_started)
		ret = ws0010_sync(&panel->sync, &panel->scratch, false);

	/* A chip that came back just now may have missed the first commands. */
	if (!ret && panel->failures) {
		ws0010_sync_forget(&panel->sync);
		ret = ws0010_sync(&panel->sync, &panel->scratch, false);
	}

	if (!ret && (repair || !was_started)) {
		panel->repaired_at = start;
		panel->repair_ms = ktime_ms_delta(ktime_get(), start);
	}

	panel->failures = ret ? panel->failures + 1 : 0;
	if (ret && panel->vdd &&
	    (!panel->powered || panel->failures % WS0010_CYCLE_EVERY == WS0010_CYCLE_AFTER)) {
		ws0010_power_off(panel);
		ws0010_power_on(panel);
	}

	return ret;
}

static ktime_t ws0010_reachable_at(const struct ws0010_panel *panel)
{
	return panel->failures ? max(panel->awake_at, panel->retry_at) : panel->awake_at;
}

static void ws0010_plan_next(struct ws0010_panel *panel, ktime_t prepared_at)
{
	if (!panel->sync.started)
		panel->chip_due_at = ws0010_reachable_at(panel);
	else if (ws0010_blank_at(panel) > prepared_at)
		panel->chip_due_at = min(ws0010_repair_at(panel), ws0010_blank_at(panel));
	else
		panel->chip_due_at = ws0010_repair_at(panel);

	ws0010_update_arm(panel);
}

/* With @urgent, take the screen as it is, and try the chip even between retries. */
static int ws0010_update(struct ws0010_panel *panel, bool urgent)
{
	ktime_t now = ktime_get();
	bool repair = false;
	int ret = 0;

	scoped_guard(ws0010, panel) {
		if (!panel->running)
			return -ESHUTDOWN;

		if (urgent)
			ws0010_take_frame(panel);
		ws0010_prepare(panel, now);
		repair = now >= ws0010_repair_at(panel);
		/* Or each write would fire the timer, until this update ends. */
		panel->chip_due_at = KTIME_MAX;
	}

	if (urgent || now >= ws0010_reachable_at(panel))
		ret = ws0010_reach_chip(panel, repair);

	guard(ws0010)(panel);
	ws0010_report(panel, ret);
	if (ret)
		panel->retry_at = ktime_add_ms(ktime_get(), ws0010_retry_ms(panel));
	ws0010_plan_next(panel, now);

	return ret;
}

static void ws0010_work(struct work_struct *work)
{
	struct ws0010_panel *panel = container_of(work, struct ws0010_panel, work);

	guard(mutex)(&panel->chip_lock);
	ws0010_update(panel, false);
}

static enum hrtimer_restart ws0010_timer(struct hrtimer *timer)
{
	struct ws0010_panel *panel = container_of(timer, struct ws0010_panel, timer);

	queue_work(system_highpri_wq, &panel->work);
	return HRTIMER_NORESTART;
}

/* Returns once the chip shows the screen as it is now. */
int ws0010_update_now(struct ws0010_panel *panel)
{
	guard(mutex)(&panel->chip_lock);

	ws0010_sleep_until(panel->awake_at);

	return ws0010_update(panel, true);
}

int ws0010_update_start(struct ws0010_panel *panel)
{
	int ret;

	guard(mutex)(&panel->chip_lock);

	ret = ws0010_power_on(panel);
	if (ret)
		return ret;

	guard(ws0010)(panel);
	panel->running = true;
	panel->changed_at = ktime_get();
	ws0010_hand_over_frame(panel, panel->changed_at);

	return 0;
}

/* Leaves the panel dark and unpowered. The screen is kept for the next start. */
void ws0010_update_stop(struct ws0010_panel *panel)
{
	scoped_guard(ws0010, panel)
		panel->running = false;

	hrtimer_cancel(&panel->timer);
	cancel_work_sync(&panel->work);

	guard(mutex)(&panel->chip_lock);
	if (!panel->powered)
		return;

	/* Even if never started: it may still be lit from before the boot. */
	ws0010_sleep_until(panel->awake_at);
	ws0010_sync_darken(&panel->sync);
	ws0010_power_off(panel);
}

void ws0010_update_init(struct ws0010_panel *panel)
{
	panel->settled_at = KTIME_MAX;
	panel->chip_due_at = KTIME_MAX;
	INIT_WORK(&panel->work, ws0010_work);
	hrtimer_init(&panel->timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	panel->timer.function = ws0010_timer;
}
