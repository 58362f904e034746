// SPDX-License-Identifier: GPL-2.0-only
/* All that a report on a real panel needs. */

#include <arpa/inet.h>
#include <ctype.h>
#include <dirent.h>
#include <string.h>
#include <sys/utsname.h>

#include "devicetree.h"
#include "report.h"
#include "system.h"

#define LOG_LINES	30

static void print_system(void)
{
	const char *name;
	struct utsname kernel;
	char text[2048];

	uname(&kernel);
	read_file(DEVICE_TREE, "model", text, sizeof(text));
	printf("ws0010ctl %s, %zu-bit\nBoard: %s\nKernel: %s %s\n", VERSION, 8 * sizeof(long), text,
	       kernel.release, kernel.machine);

	read_file("/etc", "os-release", text, sizeof(text));
	name = strstr(text, "PRETTY_NAME=");
	name = name ? name + strlen("PRETTY_NAME=") : "unknown";
	printf("System: %.*s\n", (int)strcspn(name, "\n"), name);

	if (is_raspberry_pi()) {
		printf("\n%s:\n", config_file());
		config_lines("", stdout);
	}
}

static void print_property(const char *folder, const char *name)
{
	u32 cells[64];
	const char *text = (const char *)cells;
	long size = read_file(folder, name, cells, sizeof(cells));

	if (size < 0)
		return;

	printf("  %s:", name);
	if (size && isprint((u8)text[0]))
		for (const char *end = text + size; text < end; text += strlen(text) + 1)
			printf(" %s", text);
	else
		for (long i = 0; i < size / 4; i++)
			printf(" %u", ntohl(cells[i]));
	putchar('\n');
}

static void print_panel(const struct panel *panel)
{
	static const char *const files[] = {
		"status", "dark_reason", "panel_power", "columns", "rows", "width", "height",
		"one_line", "graphic_mode", "text_mode", "font_table", "encoding", "blank_timeout",
		"refresh_interval", "scroll_step_ms", "write_delay_us",
	};
	const struct dirent *entry;
	char node[2 * PATH_MAX];
	DIR *folder;

	printf("\n%s%s:\n", panel->path, panel->is_plain ? ", a stand-in" : "");
	/* A stand-in lacks some files. */
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		if (panel_has(panel, files[i]))
			printf("  %s: %s\n", files[i], panel_get(panel, files[i]));

	snprintf(node, sizeof(node), "%s/device/of_node", panel->path);
	folder = opendir(node);
	if (!folder)
		return;

	puts("\nIts device-tree node:");
	while ((entry = readdir(folder)))
		print_property(node, entry->d_name);
	closedir(folder);
}

void print_report(const struct panel *panel)
{
	char *log = kernel_log(LOG_LINES);

	print_system();
	if (panel)
		print_panel(panel);
	printf("\nThe kernel's log:\n%s", log ?: "  It needs sudo.\n");
	free(log);

	puts("\nPlease add the module's part number, its supply voltage, and any level shifter,\n"
	     "and send this to the project from which you got this source.");
}
