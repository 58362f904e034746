/* SPDX-License-Identifier: GPL-2.0-only */
/* Addresses of files and streams. A key or a password can be in any part but the host. */
#ifndef CTL_ADDRESS_H
#define CTL_ADDRESS_H

#include <stdbool.h>

/* These four return a new string. An address that cannot be parsed is left out. */
char *address_host(const char *address);

/* It keeps the path, but has no user, query or fragment. */
char *address_without_secrets(const char *address);

/* Of each address in the text, only the scheme and the host stay. */
char *tag_with_hosts_only(const char *tag);
char *error_with_hosts_only(const char *error);

/* Whether @text is in @address from its start or a slash, up to its end or one of @ends. */
bool address_has_piece(const char *address, const char *text, const char *ends);

/* Returns a new string: "My%20Song" becomes "My Song". */
char *address_unescape(const char *text);

#endif
