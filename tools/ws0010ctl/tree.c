// SPDX-License-Identifier: GPL-2.0-only
/* What the running system's device tree says of the panels. */

#include <arpa/inet.h>
#include <dirent.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "tree.h"

#define MAX_CELLS	256
#define MAX_PINS	256

struct node {
	char *path;
	struct node *parent;
	u32 phandle;
	bool enabled;
	bool is_panel;
	struct node *next;
};

/* A line of a GPIO controller. */
struct pins {
	struct { const struct node *controller; u32 line; } at[MAX_PINS];
	int count;
};

static struct node *nodes;

/* Returns how many cells the property has. */
static int read_cells(const struct node *node, const char *name, u32 cells[MAX_CELLS])
{
	long size = read_file(node->path, name, cells, MAX_CELLS * sizeof(u32));
	int count = MAX(size, 0) / sizeof(u32);

	for (int i = 0; i < count; i++)
		cells[i] = ntohl(cells[i]);

	return count;
}

static bool is_inside(const char *path, const struct node *ancestor)
{
	size_t len = strlen(ancestor->path);

	return !strncmp(path, ancestor->path, len) && (!path[len] || path[len] == '/');
}

static int add_node(const char *path, const struct stat *status, int type)
{
	static const char compatible[] = "winstar,ws0010";
	struct node *node;
	u32 cells[MAX_CELLS];
	char text[256];
	long size;

	(void)status;
	if (type != FTW_D)
		return 0;

	node = allocate(1, sizeof(*node));
	*node = (struct node){ .path = strdup(path), .parent = nodes, .next = nodes };
	nodes = node;
	if (!node->path)
		die("out of memory");
	while (node->parent && !is_inside(path, node->parent))
		node->parent = node->parent->parent;

	node->phandle = read_cells(node, "phandle", cells) ? cells[0] : 0;
	node->enabled = (!node->parent || node->parent->enabled) &&
			(read_file(path, "status", text, sizeof(text)) < 0 ||
			 !strncmp(text, "ok", 2));
	size = read_file(path, "compatible", text, sizeof(text));
	node->is_panel = size > 0 && memmem(text, size, compatible, sizeof(compatible));

	return 0;
}

static struct node *all_nodes(void)
{
	if (!nodes)
		ftw(DEVICE_TREE, add_node, 16);

	return nodes;
}

static const struct node *by_phandle(u32 phandle)
{
	const struct node *node = all_nodes();

	while (node && (!phandle || node->phandle != phandle))
		node = node->next;

	return node;
}

static void add_pin(struct pins *pins, const struct node *controller, u32 line)
{
	if (pins->count == MAX_PINS)
		return;

	pins->at[pins->count].controller = controller;
	pins->at[pins->count++].line = line;
}

static void add_gpios(struct pins *pins, const struct node *node, const char *property)
{
	u32 cells[MAX_CELLS], size[MAX_CELLS];
	int count = read_cells(node, property, cells);

	for (int i = 0; i + 1 < count; i++) {
		const struct node *controller = by_phandle(cells[i]);

		if (!controller || !read_cells(controller, "#gpio-cells", size))
			continue;

		add_pin(pins, controller, cells[i + 1]);
		i += MIN(size[0], MAX_CELLS);
	}
}

/* Up to the Pi 4 a group lists numbers; the Pi 5's lists names, maybe in nodes below it. */
static void add_group(struct pins *pins, const struct node *group)
{
	for (const struct node *node = all_nodes(); node; node = node->next) {
		u32 cells[MAX_CELLS];
		char names[1024];
		long size;

		if (!is_inside(node->path, group))
			continue;

		for (int i = read_cells(node, "brcm,pins", cells); i; i--)
			add_pin(pins, group->parent, cells[i - 1]);

		size = read_file(node->path, "pins", names, sizeof(names));
		for (char *name = names; name < names + size; name += strlen(name) + 1)
			if (!strncmp(name, "gpio", 4))
				add_pin(pins, group->parent, strtoul(name + 4, NULL, 10));
	}
}

static bool names_gpios(const char *property)
{
	const char *dash = strrchr(property, '-');
	const char *suffix = dash ? dash + 1 : property;

	return !strcmp(suffix, "gpios") || !strcmp(suffix, "gpio");
}

static void add_pins_of(struct pins *pins, const struct node *node)
{
	DIR *folder = opendir(node->path);
	const struct dirent *entry;
	u32 cells[MAX_CELLS];
	char empty[1];

	while (folder && (entry = readdir(folder))) {
		if (!names_gpios(entry->d_name))
			continue;

		/* A hog's lines are its parent's, and have no phandle. */
		if (read_file(node->path, "gpio-hog", empty, sizeof(empty)) < 0)
			add_gpios(pins, node, entry->d_name);
		else if (read_cells(node, entry->d_name, cells))
			add_pin(pins, node->parent, cells[0]);
	}
	if (folder)
		closedir(folder);

	for (int i = read_cells(node, "pinctrl-0", cells); i; i--)
		if (by_phandle(cells[i - 1]))
			add_group(pins, by_phandle(cells[i - 1]));
}

static bool has_pin(const struct pins *pins, int count, const struct node *controller, u32 line)
{
	for (int i = 0; i < count; i++)
		if (pins->at[i].controller == controller && pins->at[i].line == line)
			return true;

	return false;
}

static void list_shared(const struct pins *ours, const struct pins *theirs, char *list, size_t size)
{
	size_t len = 0;

	list[0] = '\0';
	for (int i = 0; i < ours->count && len < size; i++) {
		const struct node *controller = ours->at[i].controller;
		u32 line = ours->at[i].line;

		if (has_pin(theirs, theirs->count, controller, line) &&
		    !has_pin(ours, i, controller, line))
			len += snprintf(list + len, size - len, "%s%u", len ? ", " : "", line);
	}
}

static void check_panel(const struct node *panel, void (*report)(const char *, const char *))
{
	/* A serial panel's pins are its bus's. */
	const struct node *bus = panel->parent && panel->parent->parent ? panel->parent : NULL;
	struct pins ours = { };
	char list[128];

	add_pins_of(&ours, panel);
	if (bus)
		add_pins_of(&ours, bus);

	for (const struct node *node = all_nodes(); node; node = node->next) {
		struct pins theirs = { };

		if (!node->enabled || node == panel || node == bus || strstr(node->path, "/__"))
			continue;

		add_pins_of(&theirs, node);
		list_shared(&ours, &theirs, list, sizeof(list));
		if (list[0])
			report(node->path + strlen(DEVICE_TREE), list);
	}
}

void tree_find_clashes(void (*report)(const char *node, const char *pins))
{
	for (const struct node *node = all_nodes(); node; node = node->next)
		if (node->is_panel && node->enabled)
			check_panel(node, report);
}

bool tree_has_panel(void)
{
	for (const struct node *node = all_nodes(); node; node = node->next)
		if (node->is_panel)
			return true;

	return false;
}
