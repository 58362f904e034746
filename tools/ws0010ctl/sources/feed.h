/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Any program can tell of a song, or set own values: one datagram of NAME=VALUE words, each
 * ended by a NUL. A sender that has an address gets a reply: empty, or why it was refused.
 */
#ifndef CTL_FEED_H
#define CTL_FEED_H

#include <sys/un.h>

#include "source.h"

#define FEED_SOCKET	"/run/ws0010/feed"
#define MAX_FEED_BYTES	8192

/* Whether a value is one that this name takes. Every tag takes any. */
bool feed_is_name(const char *name);
bool feed_is_valid(const char *name, const char *value);

/* @message ends with two NULs. Takes none of it if there would be too many own values. */
bool feed_take_message(struct source *source, const char *message);

/* Exits if the path is too long. */
struct sockaddr_un feed_address(const char *path);

#endif
