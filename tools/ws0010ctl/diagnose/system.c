// SPDX-License-Identifier: GPL-2.0-only
/* Where this system keeps its overlays and its settings, and what its kernel said. */

#include <glob.h>
#include <string.h>
#include <sys/klog.h>

#include "system.h"

#define KLOG_READ_ALL	3
#define KLOG_SIZE	10

bool exists(const char *pattern)
{
	glob_t found;

	if (glob(pattern, GLOB_BRACE, NULL, &found))
		return false;

	globfree(&found);
	return true;
}

const char *overlay_folder(void)
{
	/* Ubuntu's, then Raspberry Pi OS's new and old ones. */
	static const char *const folders[] = {
		"/boot/firmware/current/overlays", "/boot/firmware/overlays", "/boot/overlays",
	};

	for (size_t i = 0; i < ARRAY_SIZE(folders); i++)
		if (exists(folders[i]))
			return folders[i];

	return NULL;
}

const char *config_file(void)
{
	/* Volumio's updates replace config.txt. */
	if (exists("/boot/{user,volumio}config.txt"))
		return "/boot/userconfig.txt";
	if (exists("/boot/firmware/config.txt") || !exists("/boot/config.txt"))
		return "/boot/firmware/config.txt";

	return "/boot/config.txt";
}

const char *config_lines(const char *word, FILE *out)
{
	const char *files[2] = { config_file(), "/boot/config.txt" };
	static char overlay[64];
	char line[512];

	overlay[0] = '\0';
	/* On Volumio, both are read. */
	for (int i = 0; i <= !!strstr(files[0], "user"); i++) {
		FILE *file = fopen(files[i], "re");

		while (file && fgets(line, sizeof(line), file)) {
			const char *start = line + strspn(line, " \t");

			if (strncmp(start, "dt", 2) || !strstr(start, word))
				continue;
			if (out)
				fprintf(out, "  %.*s\n", (int)strcspn(start, "\r\n"), start);
			if (!strncmp(start, "dtoverlay=", strlen("dtoverlay="))) {
				start += strlen("dtoverlay=");
				snprintf(overlay, sizeof(overlay), "%.*s",
					 (int)strcspn(start, ",: \r\n"), start);
			}
		}
		if (file)
			fclose(file);
	}

	return overlay[0] ? overlay : NULL;
}

char *kernel_log(int lines)
{
	int size = klogctl(KLOG_SIZE, NULL, 0), count = 0;
	char *log = g_malloc0(2 * MAX(size, 0) + 1), *kept = log, *next = log, *line, *start;

	if (size < 0 || klogctl(KLOG_READ_ALL, log, 2 * size) < 0) {
		free(log);
		return NULL;
	}

	while (*next) {
		line = next;
		next += strcspn(next, "\n");
		if (*next)
			*next++ = '\0';
		if (!strstr(line, "ws0010") && !strstr(line, "already requested") &&
		    !strstr(line, "already in use") && !strstr(line, "oled"))
			continue;

		/* Drop the level, as in <6>, which also makes room for the line end. */
		line += strcspn(line, ">");
		line += !!*line;
		memmove(kept, line, strlen(line) + 1);
		kept += strlen(kept);
		*kept++ = '\n';
		count++;
	}
	*kept = '\0';

	for (start = log; count > lines; count--)
		start += strcspn(start, "\n") + 1;

	return memmove(log, start, strlen(start) + 1);
}
