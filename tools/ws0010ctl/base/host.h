/* SPDX-License-Identifier: GPL-2.0-only */
/* Facts about this computer, mostly as text. A text is "" if it is not known. */
#ifndef CTL_HOST_H
#define CTL_HOST_H

#include "util.h"

/* The first IPv4 address that is not loopback, or else a global IPv6 one. */
void host_address(char *text, size_t size);
void host_temperature(char *text, size_t size);
void host_load(char *text, size_t size);
void host_uptime(char *text, size_t size);

/* How much of the memory, or of the file system at /, is in use: "42%". */
void host_memory(char *text, size_t size);
void host_disk(char *text, size_t size);

/* Whether any of ALSA's sound cards is playing. */
bool host_plays_sound(void);

#endif
