// SPDX-License-Identifier: GPL-2.0-only
/* A panel's folder in sysfs. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

const char *panel_get(const struct panel *panel, const char *file)
{
	static char value[128];

	read_file(panel->path, file, value, sizeof(value));
	value[strcspn(value, "\r\n")] = '\0';

	return value;
}

bool panel_is(const struct panel *panel, const char *file, const char *value)
{
	return !strcmp(panel_get(panel, file), value);
}

static bool read_size(const struct panel *panel, const char *file, int limit, int *size)
{
	long value = strtol(panel_get(panel, file), NULL, 10);

	*size = value;
	return value >= 1 && value <= limit;
}

static bool open_folder(struct panel *panel, const char *path)
{
	snprintf(panel->path, sizeof(panel->path), "%s", path);

	return read_size(panel, "columns", MAX_COLUMNS, &panel->columns) &&
	       read_size(panel, "rows", MAX_ROWS, &panel->rows) &&
	       read_size(panel, "width", MAX_WIDTH, &panel->width) &&
	       read_size(panel, "height", MAX_HEIGHT, &panel->height) &&
	       panel->height % ROW_HEIGHT == 0;
}

/* A panel goes by its folder's name, its number, or its device-tree node's name. */
static bool has_name(const struct panel *panel)
{
	const char *folder = strrchr(panel->path, '/') + 1;

	return !panel->name || !strcmp(folder, panel->name) ||
	       !strcmp(folder + strlen("panel"), panel->name) ||
	       panel_is(panel, "device/of_node/name", panel->name);
}

bool panel_find(struct panel *panel)
{
	bool found = false;
	glob_t folders;

	panel_forget(panel);

	if (!(panel->name && strchr(panel->name, '/')) &&
	    !glob(PANELS "/panel*", 0, NULL, &folders)) {
		for (size_t i = 0; i < folders.gl_pathc && !found; i++)
			found = open_folder(panel, folders.gl_pathv[i]) && has_name(panel);
		globfree(&folders);
	}

	return found || (panel->name && open_folder(panel, panel->name));
}

void panel_require(struct panel *panel)
{
	if (panel_find(panel))
		return;
	if (panel->name)
		die("there is no panel '%s'; see " PANELS ", or run 'ws0010ctl doctor'",
		    panel->name);

	die("there is no panel; run 'ws0010ctl doctor'");
}

static int open_file(struct panel *panel, const char *file)
{
	char path[2 * PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", panel->path, file);
	panel->failed = file;

	return open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
}

bool panel_write(struct panel *panel, const char *file, const void *data, size_t size)
{
	int error, fd = open_file(panel, file);
	bool written;

	if (fd < 0)
		return false;

	written = write(fd, data, size) == (ssize_t)size;
	error = errno;
	close(fd);
	errno = error;

	return written;
}

bool panel_set(struct panel *panel, const char *file, const char *value)
{
	return panel_write(panel, file, value, strlen(value));
}

void panel_forget(struct panel *panel)
{
	if (panel->bitmap_fd >= 0)
		close(panel->bitmap_fd);
	panel->bitmap_fd = -1;
}

/* The driver keeps characters, so its encoding can go back afterwards. */
static bool write_utf8(struct panel *panel, const char *text, size_t size)
{
	char encoding[16];
	bool written;

	snprintf(encoding, sizeof(encoding), "%.15s", panel_get(panel, "encoding"));
	if (!encoding[0] || !strcmp(encoding, "utf-8"))
		return panel_write(panel, "text", text, size);

	written = panel_set(panel, "encoding", "utf-8") && panel_write(panel, "text", text, size);

	return panel_set(panel, "encoding", encoding) && written;
}

bool panel_show_text(struct panel *panel, const char *text, size_t size)
{
	panel_forget(panel);

	return write_utf8(panel, text, size) &&
	       (panel_is(panel, "graphic_mode", "0") || panel_set(panel, "graphic_mode", "0"));
}

bool panel_show_bitmap(struct panel *panel, const u8 *bitmap)
{
	ssize_t size = (ssize_t)panel_stride(panel) * panel->height;
	bool first = panel->bitmap_fd < 0;

	if (first)
		panel->bitmap_fd = open_file(panel, "bitmap");
	panel->failed = "bitmap";

	return panel->bitmap_fd >= 0 && pwrite(panel->bitmap_fd, bitmap, size, 0) == size &&
	       (!first || panel_set(panel, "graphic_mode", "1"));
}

void panel_check(const struct panel *panel, bool written)
{
	const char *status;
	int error = errno;

	if (written)
		return;
	if (error == EACCES)
		die("no permission to write %s/%s; run 'ws0010ctl doctor'", panel->path,
		    panel->failed);

	status = panel_get(panel, "status");
	if (status[0] && strcmp(status, "ok"))
		die("the panel is %s; run 'ws0010ctl doctor'", status);

	die("cannot write %s/%s: %s", panel->path, panel->failed, strerror(error));
}
