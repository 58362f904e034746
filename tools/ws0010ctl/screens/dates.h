/* SPDX-License-Identifier: GPL-2.0-only */
/* The date, with the names of days and months in the owner's language. */
#ifndef CTL_DATES_H
#define CTL_DATES_H

#include "../base/panel.h"

/*
 * @format is as for strftime(), in UTF-8. Returns a new string, and lowers *@due to when that may
 * change. Names are in English if the panel could not show the owner's in a row.
 */
char *date_text(const struct panel *panel, const char *format, double *due);

#endif
