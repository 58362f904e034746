/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The text of a settings file, as editors and web pages leave it. Each function takes UTF-8
 * or Latin-1, writes UTF-8, and returns @out.
 */
#ifndef CTL_SETTINGS_TEXT_H
#define CTL_SETTINGS_TEXT_H

#include "../screens/format.h"

/* For what is all syntax: trimmed, and with plain quotes, dashes and spaces. */
char *settings_syntax(char out[MAX_FORMAT], const char *text);

/* Trimmed, and without quotes of either kind around the whole. The rest stays. */
char *settings_value(char out[MAX_FORMAT], const char *text);

/* Nothing but the encoding changes. */
char *settings_text(char out[MAX_FORMAT], const char *text);

#endif
