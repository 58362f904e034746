/* SPDX-License-Identifier: GPL-2.0-only */
/* Facts about this computer. A text is a new string, or NULL if it is not known. */
#ifndef CTL_HOST_H
#define CTL_HOST_H

#include "util.h"

/* The first IPv4 address, or else a global IPv6 one. "" is any interface but loopback. */
char *host_address(const char *interface);

/* In Celsius, unless @unit is "F". */
char *host_temperature(const char *unit);

/* These take an argument only so that all figures are read in one way. */
char *host_load(const char *unused);
char *host_cpu(const char *unused);	/* how busy they were since the last call: "12%" */
char *host_uptime(const char *unused);

/* How much of the memory, or of a file system, is in use: "42%". The path "" is "/". */
char *host_memory(const char *unused);
char *host_disk(const char *path);

/* Whether any of ALSA's sound cards is playing. */
bool host_plays_sound(void);

#endif
