// SPDX-License-Identifier: GPL-2.0-only
/* The doctor command: every cause of a wrong or dark panel that software can see. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <pwd.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "commands.h"
#include "report.h"
#include "system.h"
#include "tree.h"

#define LOG_LINES	5

static int problems, settings;

/* A setting may explain what the user sees, or be just what was wanted. */
#define problem(...)	(problems++, printf(__VA_ARGS__), putchar('\n'))
#define setting(...)	(settings++, printf(__VA_ARGS__), putchar('\n'))

static void report_clash(const char *node, const char *pins)
{
	problem("%s shares GPIO %s with the panel, and only one of them can work.", node, pins);
	if (strstr(node, "i2s"))
		puts("That is I2S, which a DAC board needs: move the panel, as the README shows.");
	else
		printf("Move the panel, or turn that off in %s.\n", config_file());
}

static void check_overlay(void)
{
	const char *name = config_lines("=ws0010", NULL), *folder = overlay_folder();
	char file[PATH_MAX];
	bool missing;

	snprintf(file, sizeof(file), "%s/%s.dtbo", folder ?: "", name ?: "ws0010");
	missing = folder && access(file, F_OK);
	if (missing)
		problem("The firmware cannot find %s: run 'sudo %s', and reboot.", file,
			HELPER_DIR "/boot-overlays install");

	if (tree_has_panel())
		return;
	if (!name)
		problem("No overlay is loaded: add dtoverlay=ws0010 to %s, and reboot.",
			config_file());
	else if (!missing)
		problem("dtoverlay=%s is set, but not loaded: reboot, or check its parameters.",
			name);
}

static bool module_is_built(const char *release)
{
	char pattern[PATH_MAX];

	snprintf(pattern, sizeof(pattern), "/lib/modules/%s/{,*/,*/*/,*/*/*/,*/*/*/*/}ws0010.ko*",
		 release);

	return exists("/sys/module/ws0010") || exists(pattern);
}

static void check_module(const char *log)
{
	struct utsname kernel;

	uname(&kernel);
	if (!module_is_built(kernel.release)) {
		problem("The module is not built for this kernel, %s.", kernel.release);
		fflush(stdout);
		/* The installer's own advice, which knows the systems. */
		if (system(HELPER_DIR "/kernel-modules cure") < 0)
			warn("cannot run %s/kernel-modules", HELPER_DIR);
	} else if (!tree_has_panel()) {
		return;
	} else if (log && (strstr(log, "cannot get") || strstr(log, "already "))) {
		problem("A pin is taken by something else, or named twice: look in %s.",
			config_file());
	} else if (!exists("/sys/module/ws0010")) {
		problem("The module is not loaded: run 'sudo modprobe -a ws0010-gpio ws0010-spi'.");
	} else {
		problem("The driver did not take the panel: check the overlay's %s",
			"parameters, and an I2C backpack's address.");
	}
}

static void check_unbound(void)
{
	char *log = kernel_log(LOG_LINES);

	check_module(log);
	if (!log)
		puts("With sudo, this could read the kernel's log too.");
	else if (log[0])
		printf("The kernel's log says:\n%s", log);
	free(log);
}

static void print_holders(void)
{
	char target[16], name[32];
	glob_t descriptors;

	if (glob("/proc/[0-9]*/fd/*", 0, NULL, &descriptors))
		return;

	for (size_t i = 0; i < descriptors.gl_pathc; i++) {
		char *path = descriptors.gl_pathv[i];

		if (readlink(path, target, sizeof(target)) != strlen("/dev/lcd") ||
		    memcmp(target, "/dev/lcd", strlen("/dev/lcd")))
			continue;

		path[strlen("/proc/") + strcspn(path + strlen("/proc/"), "/")] = '\0';
		read_file(path, "comm", name, sizeof(name));
		printf(" (%.*s, process %s)", (int)strcspn(name, "\n"), name,
		       path + strlen("/proc/"));
	}
	globfree(&descriptors);
}

static void check_access(const struct panel *panel)
{
	const struct passwd *user = getpwuid(getuid());
	char text[2 * PATH_MAX];
	struct stat lcd;
	int fd;

	snprintf(text, sizeof(text), "%s/text", panel->path);
	if (access(text, W_OK) || (access("/dev/lcd", W_OK) && errno == EACCES)) {
		problem("You have no permission: run 'sudo adduser %s video', and log in again.",
			user ? user->pw_name : "$USER");
	} else if (!exists("/sys/class/misc/lcd")) {
		puts("There is no /dev/lcd, as on a kernel without charlcd: use 'ws0010ctl text'.");
	} else if (exists("/sys/bus/platform/drivers/hd44780/*/of_node")) {
		problem("Another display driver has /dev/lcd: remove its overlay, such as %s",
			"hd44780-lcd, or use 'ws0010ctl text'.");
	} else if (stat("/dev/lcd", &lcd) || !S_ISCHR(lcd.st_mode)) {
		problem("/dev/lcd is no device; something wrote to it too early. Reboot.");
	} else {
		fd = open("/dev/lcd", O_WRONLY | O_CLOEXEC);
		if (fd >= 0) {
			close(fd);
			return;
		}

		printf("Another program holds /dev/lcd");
		print_holders();
		problem("; 'ws0010ctl text' still works.");
	}
}

static void check_light(const struct panel *panel)
{
	if (!panel_is(panel, "status", "ok"))
		problem("The panel is not answering (%s): check its power and wires, %s",
			panel_get(panel, "status"), "or try without the readback parameter.");
	if (panel_is(panel, "panel_power", "off"))
		problem("The panel is turned off: run 'ws0010ctl power on'.");
	if (panel_is(panel, "panel_power", "dim"))
		setting("The panel is dimmed, which leaves some dark: try 'ws0010ctl power on'.");
	if (panel_is(panel, "dark_reason", "escape"))
		problem("A program turned the display off with ESC[Ld: %s",
			"run printf '\\033[LD' >/dev/lcd");
	if (panel_is(panel, "one_line", "1"))
		problem("A program turned every second row off with ESC[Ln: %s",
			"run printf '\\033[LN' >/dev/lcd");

	if (panel_is(panel, "dark_reason", "timeout"))
		setting("The panel is dark after %s s without a change, as blank_timeout asks.",
			panel_get(panel, "blank_timeout"));
	else if (!panel_is(panel, "blank_timeout", "0"))
		printf("The panel goes dark after %s s without a change.\n",
		       panel_get(panel, "blank_timeout"));
	else
		puts("The panel never goes dark: against burn-in, set blank_timeout.");
}

static bool has_property(const struct panel *panel, const char *name)
{
	char path[2 * PATH_MAX];

	snprintf(path, sizeof(path), "%s/device/of_node/%s", panel->path, name);
	return !access(path, F_OK);
}

static void check_text(const struct panel *panel)
{
	if (panel_is(panel, "graphic_mode", "1"))
		setting("Graphic mode is on, so text is kept but not shown: see graphic_mode.");
	if (!panel_is(panel, "encoding", "utf-8"))
		setting("The encoding is %s, so UTF-8 shows as junk: write utf-8 to %s/encoding",
			panel_get(panel, "encoding"), panel->path);
	if (panel_is(panel, "text_mode", "rom"))
		setting("text_mode is rom, so a screen has eight letters at most beyond the ROM.");
	else if (!panel_is_covered(panel))
		puts("Text is never drawn at this size; for more accents: 'ws0010ctl font auto'.");
	if (panel->rows == 1 && !panel_is_graphic(panel) &&
	    !has_property(panel, "winstar,split-line"))
		puts("If the right half of the row is blank, add the parameter split_line.");
	if (panel->columns == 20 && panel->rows == 2)
		puts("If letters touch, this is a graphic module: declare it as weg010016.");
	if (has_property(panel, "winstar,all-font-tables"))
		puts("If the panel freezes until its power is cut, remove all_font_tables.");
	if (!panel_is(panel, "refresh_interval", "0"))
		printf("A brief blink every %s s is the repair: see refresh_interval.\n",
		       panel_get(panel, "refresh_interval"));
}

int command_doctor(struct panel *panel, int argc, char **argv)
{
	static const struct option names[] = { { "report", no_argument, NULL, 'r' }, { } };
	bool report = false, bound = panel_find(panel);

	while (next_option(argc, argv, "", names) >= 0)
		report = true;
	no_more_arguments(argc, argv);

	if (report)
		print_report(bound ? panel : NULL);
	if (!bound && panel->name && exists(PANELS "/panel*"))
		panel_require(panel);

	check_overlay();
	tree_find_clashes(report_clash);
	if (bound) {
		check_access(panel);
		check_light(panel);
		check_text(panel);
	} else {
		check_unbound();
	}

	if (!problems && !settings)
		puts("The driver sees nothing wrong. Without readback it cannot see the wires:\n"
		     "if 'ws0010ctl test' shows nothing, check them, the power and the jumpers.");

	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}
