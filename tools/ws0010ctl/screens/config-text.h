/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The text of a settings file, as editors and web pages leave it. Each function takes UTF-8
 * or Latin-1, writes UTF-8, and returns @out.
 */
#ifndef CTL_CONFIG_TEXT_H
#define CTL_CONFIG_TEXT_H

#include "format.h"

/* For what is all syntax: trimmed, and with plain quotes, dashes and spaces. */
char *config_syntax(char out[MAX_FORMAT], const char *text);

/* Trimmed, and without quotes of either kind around the whole. The rest stays. */
char *config_value(char out[MAX_FORMAT], const char *text);

/* Nothing but the encoding changes. */
char *config_text(char out[MAX_FORMAT], const char *text);

#endif
