/* SPDX-License-Identifier: GPL-2.0-only */
/* Debian's mpd.socket starts MPD for any client, even just after its owner has stopped it. */
#ifndef CTL_MPD_UNIT_H
#define CTL_MPD_UNIT_H

#include <stdbool.h>

/* Whether connecting to MPD_HOST would start MPD. It waits for systemd's answer. */
bool mpd_would_be_started(void);

#endif
