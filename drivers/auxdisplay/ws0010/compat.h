/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver is written for Linux 6.12. This header, forced on every file of an
 * out-of-tree build, makes the kernels from 6.1 on look like that one. Stable
 * kernels take backports, so it tests for a feature wherever it can.
 */
#ifndef _WS0010_COMPAT_H
#define _WS0010_COMPAT_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/stringify.h>
#include <linux/sysfs.h>
#include <linux/version.h>

/* kernel.h no longer brings it in. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(7, 0, 0)
#include <linux/hex.h>
#endif

#ifndef guard
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"

#define DEFINE_GUARD(name, type, lock, unlock) \
	static inline type ws0010_take_##name(type _T) { lock; return _T; } \
	static inline void ws0010_drop_##name(type *held) { type _T = *held; unlock; }
#define WS0010_HOLD(name, variable) \
	typeof(ws0010_take_##name(NULL)) variable \
		__attribute__((cleanup(ws0010_drop_##name))) = ws0010_take_##name
#define guard(name) WS0010_HOLD(name, __UNIQUE_ID(held))
#define scoped_guard(name, lock) \
	for (WS0010_HOLD(name, held)(lock), once = held; once; once = NULL)

DEFINE_GUARD(mutex, struct mutex *, mutex_lock(_T), mutex_unlock(_T))
#endif

#ifndef devm_mutex_init
#define devm_mutex_init(dev, lock) ({ (void)(dev); mutex_init(lock); 0; })
#endif

/* class_interface.add_dev had a second parameter. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#define ws0010_devnode_adopt(dev) ws0010_devnode_adopt(dev, struct class_interface *watcher)
#endif

/* Symbol namespaces became strings. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 13, 0)
#undef EXPORT_SYMBOL_NS_GPL
#define EXPORT_SYMBOL_NS_GPL(symbol, ns) __EXPORT_SYMBOL(symbol, "GPL", __stringify(ns))
#undef MODULE_IMPORT_NS
#define MODULE_IMPORT_NS(ns) MODULE_INFO(import_ns, __stringify(ns))
#endif

/* hrtimer_setup() replaced hrtimer_init(), and wants a function at once. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 15, 0)
#define hrtimer_init(timer, clock, mode) hrtimer_setup(timer, ws0010_timer, clock, mode)
#endif

/* Binary attributes became const, in their callbacks too. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 16, 0)
#define bin_attribute bin_attribute const
#endif

#endif
