/* SPDX-License-Identifier: GPL-2.0-only */
/* The text of a settings file, as editors and web pages leave it. Each returns a new string. */
#ifndef CTL_SETTINGS_TEXT_H
#define CTL_SETTINGS_TEXT_H

/* For what is all syntax: trimmed, and with plain quotes, dashes and spaces. */
char *settings_syntax(const char *text);

/* Trimmed, and without quotes of either kind around the whole. The rest stays. */
char *settings_value(const char *text);

/* The same, up to a # or a ; that follows a space and is not in quotes. */
char *settings_value_before_comment(const char *text);

#endif
