/* SPDX-License-Identifier: GPL-2.0-only */
/* The layouts where the settings give none. */
#ifndef CTL_DEFAULT_PAGE_H
#define CTL_DEFAULT_PAGE_H

#include "config.h"

/* For a song that plays or is paused. */
struct page default_page(const struct panel *panel, const struct song *song);

#endif
