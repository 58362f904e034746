// SPDX-License-Identifier: GPL-2.0-only
/* Facts about this computer, as text. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>

#include "host.h"

void host_address(char *text, size_t size)
{
	struct ifaddrs *all;

	text[0] = '\0';
	if (getifaddrs(&all))
		return;

	for (const struct ifaddrs *each = all; each; each = each->ifa_next) {
		const struct sockaddr_in6 *six = (struct sockaddr_in6 *)each->ifa_addr;
		const struct sockaddr_in *four = (struct sockaddr_in *)each->ifa_addr;

		if (!four || each->ifa_flags & IFF_LOOPBACK || !(each->ifa_flags & IFF_RUNNING))
			continue;

		if (four->sin_family == AF_INET) {
			inet_ntop(AF_INET, &four->sin_addr, text, size);
			break;
		}
		if (six->sin6_family == AF_INET6 && !IN6_IS_ADDR_LINKLOCAL(&six->sin6_addr))
			inet_ntop(AF_INET6, &six->sin6_addr, text, size);
	}

	freeifaddrs(all);
}

void host_temperature(char *text, size_t size)
{
	char millidegrees[16];

	text[0] = '\0';
	if (read_file("/sys/class/thermal/thermal_zone0", "temp", millidegrees,
		      sizeof(millidegrees)) > 0)
		snprintf(text, size, "%.0f°C", strtod(millidegrees, NULL) / 1000);
}
