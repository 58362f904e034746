/* SPDX-License-Identifier: GPL-2.0-only */
/* HTML's entities, such as &amp; and &#228;. */
#ifndef CTL_ENTITIES_H
#define CTL_ENTITIES_H

/* Returns a new string. Anything but a whole entity, with its semicolon, stays as it is. */
char *entities_decode(const char *text);

#endif
