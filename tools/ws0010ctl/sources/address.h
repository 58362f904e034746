/* SPDX-License-Identifier: GPL-2.0-only */
/* Addresses of files and streams. Both functions change their text in place. */
#ifndef CTL_ADDRESS_H
#define CTL_ADDRESS_H

/* From each address in @text, takes the user and password, and a query that has a secret. */
void address_hide_secrets(char *text);

/* "My%20Song" becomes "My Song". */
void address_unescape(char *text);

#endif
