// SPDX-License-Identifier: GPL-2.0-only
/* Facts about this computer, mostly as text. */

#include <arpa/inet.h>
#include <glob.h>
#include <ifaddrs.h>
#include <math.h>
#include <net/if.h>
#include <stdio.h>
#include <string.h>
#include <sys/statvfs.h>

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

/* The number after @label in @text, or -1. */
static double number_after(const char *text, const char *label)
{
	const char *at = text[0] ? strstr(text, label) : NULL;

	return at ? strtod(at + strlen(label), NULL) : -1;
}

/* The first number in a file of /proc, or -1. */
static double proc_number(const char *file)
{
	char text[64];

	read_file("/proc", file, text, sizeof(text));
	return number_after(text, "");
}

void host_load(char *text, size_t size)
{
	double load = proc_number("loadavg");

	text[0] = '\0';
	if (load >= 0)
		snprintf(text, size, "%.2f", load);
}

void host_memory(char *text, size_t size)
{
	double total, available;
	char meminfo[256];

	read_file("/proc", "meminfo", meminfo, sizeof(meminfo));
	total = number_after(meminfo, "MemTotal:");
	available = number_after(meminfo, "MemAvailable:");

	text[0] = '\0';
	if (total > 0 && available >= 0)
		snprintf(text, size, "%.0f%%", 100 - 100 * available / total);
}

/* As df has it: the blocks that are kept for root count as neither used nor free. */
void host_disk(char *text, size_t size)
{
	struct statvfs root;
	double used;

	text[0] = '\0';
	if (statvfs("/", &root))
		return;

	used = root.f_blocks - root.f_bfree;
	if (used + root.f_bavail)
		snprintf(text, size, "%.0f%%", ceil(100 * used / (used + root.f_bavail)));
}

void host_uptime(char *text, size_t size)
{
	long minutes = floor(proc_number("uptime") / 60), hours = minutes / 60;

	text[0] = '\0';
	if (hours >= 24)
		snprintf(text, size, "%ldd %ldh", hours / 24, hours % 24);
	else if (hours)
		snprintf(text, size, "%ldh %ldm", hours, minutes % 60);
	else if (minutes >= 0)
		snprintf(text, size, "%ldm", minutes);
}

bool host_plays_sound(void)
{
	bool plays = false;
	glob_t streams;
	char status[32];

	if (glob("/proc/asound/card*/pcm*p/sub*/status", 0, NULL, &streams))
		return false;

	for (size_t i = 0; i < streams.gl_pathc; i++)
		plays |= read_file(NULL, streams.gl_pathv[i], status, sizeof(status)) > 0 &&
			 strstr(status, "state: RUNNING");
	globfree(&streams);

	return plays;
}
