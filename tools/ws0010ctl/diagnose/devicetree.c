// SPDX-License-Identifier: GPL-2.0-only
/* The running system's device tree. */

#include <arpa/inet.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "devicetree.h"

static struct node *nodes;

int node_cells(const struct node *node, const char *name, u32 cells[MAX_CELLS])
{
	long size = read_file(node->path, name, cells, MAX_CELLS * sizeof(u32));
	int count = MAX(size, 0) / sizeof(u32);

	for (int i = 0; i < count; i++)
		cells[i] = ntohl(cells[i]);

	return count;
}

bool node_is_inside(const char *path, const struct node *ancestor)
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

	node = g_malloc0(sizeof(*node));
	*node = (struct node){ .path = g_strdup(path), .parent = nodes, .next = nodes };
	nodes = node;
	while (node->parent && !node_is_inside(path, node->parent))
		node->parent = node->parent->parent;

	node->phandle = node_cells(node, "phandle", cells) ? cells[0] : 0;
	node->enabled = (!node->parent || node->parent->enabled) &&
			(read_file(path, "status", text, sizeof(text)) < 0 ||
			 !strncmp(text, "ok", 2));
	size = read_file(path, "compatible", text, sizeof(text));
	node->is_panel = size > 0 && memmem(text, size, compatible, sizeof(compatible));

	return 0;
}

const struct node *all_nodes(void)
{
	if (!nodes)
		ftw(DEVICE_TREE, add_node, 16);

	return nodes;
}

const struct node *node_by_phandle(u32 phandle)
{
	const struct node *node = all_nodes();

	while (node && (!phandle || node->phandle != phandle))
		node = node->next;

	return node;
}

const struct node *node_by_name(const char *folder, const char *name)
{
	char file[NAME_MAX], path[PATH_MAX];
	const struct node *node = all_nodes();

	snprintf(file, sizeof(file), "%s/%s", folder, name);
	if (read_file(DEVICE_TREE, file, path, sizeof(path)) <= 0)
		return NULL;

	while (node && strcmp(node_name(node), path))
		node = node->next;

	return node;
}

bool node_has(const struct node *node, const char *name)
{
	char nothing[1];

	return read_file(node->path, name, nothing, sizeof(nothing)) >= 0;
}

const char *node_name(const struct node *node)
{
	return node->path + strlen(DEVICE_TREE);
}

static const char *compatible_at(const char *path)
{
	static char text[256];
	long size = read_file(path, "compatible", text, sizeof(text));

	for (long i = 0; i < size - 1; i++)
		text[i] = text[i] ?: ' ';

	return text;
}

const char *node_compatible(const struct node *node)
{
	return compatible_at(node->path);
}

bool devicetree_has_panel(void)
{
	for (const struct node *node = all_nodes(); node; node = node->next)
		if (node->is_panel)
			return true;

	return false;
}

bool is_raspberry_pi(void)
{
	return strstr(compatible_at(DEVICE_TREE), "raspberrypi,");
}
