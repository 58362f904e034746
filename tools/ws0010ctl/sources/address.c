// SPDX-License-Identifier: GPL-2.0-only
/* Addresses of files and streams. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "../base/util.h"
#include "address.h"

#define ADDRESS_ENDS	" \""

static void remove_span(char *from, const char *to)
{
	memmove(from, to, strlen(to) + 1);
}

/* What follows a colon is a port, or else a password, which may have a slash or a space. */
static void hide_password(char *host)
{
	size_t len = strcspn(host, "/" ADDRESS_ENDS);
	char *at = memrchr(host, '@', len), *colon = memchr(host, ':', len);

	if (!at && colon && host[0] != '[' &&
	    colon + 1 + strspn(colon + 1, "0123456789") < host + len)
		at = strchr(colon, '@');
	if (at)
		remove_span(host, at + 1);
}

/* Subsonic servers take the password as "p", or a hash of it as "t". */
static void hide_secret_query(char *host)
{
	static const char *const signs[] = {
		"?p=", "&p=", "&t=", "pass", "pw", "token", "key", "auth", "secret",
	};
	char *end = host + strcspn(host, ADDRESS_ENDS), *query = memchr(host, '?', end - host);

	for (size_t i = 0; query && i < ARRAY_SIZE(signs); i++) {
		const char *sign = strcasestr(query, signs[i]);

		if (sign && sign < end) {
			remove_span(query, end);
			return;
		}
	}
}

void address_hide_secrets(char *text)
{
	while ((text = strstr(text, "://"))) {
		text += strlen("://");
		hide_password(text);
		hide_secret_query(text);
	}
}

void address_unescape(char *text)
{
	for (; (text = strchr(text, '%')); text++) {
		u8 byte = 0;

		if (isxdigit((u8)text[1]) && isxdigit((u8)text[2]) &&
		    sscanf(text + 1, "%2hhx", &byte) == 1 && byte) {
			text[0] = byte;
			remove_span(text + 1, text + 3);
		}
	}
}
