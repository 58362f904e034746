/* SPDX-License-Identifier: GPL-2.0-only */
/* Facts about this computer. A text is a new string, or NULL if it is not known. */
#ifndef CTL_HOST_H
#define CTL_HOST_H

#include "util.h"

/* The first IPv4 address that is not loopback, or else a global IPv6 one. */
char *host_address(void);
char *host_temperature(void);
char *host_load(void);
char *host_uptime(void);

/* How much of the memory, or of the file system at /, is in use: "42%". */
char *host_memory(void);
char *host_disk(void);

/* Whether any of ALSA's sound cards is playing. */
bool host_plays_sound(void);

#endif
