// SPDX-License-Identifier: GPL-2.0-only
/* ws0010ctl: show text and pictures on a WS0010 panel, and find out why nothing shows. */

#include <stdio.h>
#include <string.h>

#include "commands.h"

static const struct command {
	const char *name;
	int (*run)(struct panel *panel, int argc, char **argv);
	const char *arguments;
	const char *help;
} commands[] = {
	{ "text", command_text, "[--wrap] [--follow] [--font FONT] [LINE]...",
	  "show one LINE on each row, or standard input" },
	{ "scroll", command_scroll,
	  "[-n|--times TIMES] [-d|--delay SECONDS] [--font FONT] [LINE]...",
	  "the same, and scroll the lines that are too long" },
	{ "picture", command_picture, "[-i|--invert] [--dither] [FILE]",
	  "show a picture; black is lit, or with -i, white" },
	{ "clock", command_clock, "[--once]", "show the time in big digits" },
	{ "bar", command_bar, "[--font FONT] LABEL PERCENT", "show a bar" },
	{ "mpd", command_mpd, "[--clock SECONDS] [--font FONT]", "show what MPD is playing" },
	{ "font", command_font, "[TABLE]", "set or print the font table" },
	{ "power", command_power, "[on|dim|off]", "set or print the power state" },
	{ "screen", command_screen, "", "print what the panel shows" },
	{ "test", command_test, "", "show a test pattern" },
	{ "doctor", command_doctor, "[--report]", "say why nothing shows" },
};

static int usage(void)
{
	puts("Usage: ws0010ctl [-p|--panel NAME] COMMAND [ARGUMENT]...\n"
	     "       ws0010ctl -h|--help|-V|--version\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %s %s\n\t%s\n", commands[i].name, commands[i].arguments,
		       commands[i].help);
	puts("\nNAME is panel1, an overlay's name parameter, or a folder's path.\n"
	     "Exit status: 0 on success, 1 on failure, 2 for a wrong command line.");

	return EXIT_SUCCESS;
}

static int run(struct panel *panel, int argc, char **argv)
{
	if (!argc)
		misuse("no command given");
	if (!strcmp(argv[0], "help") || (argc > 1 && !strcmp(argv[1], "--help")))
		return usage();

	optind = 0;
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[0], commands[i].name))
			return commands[i].run(panel, argc, argv);

	misuse("unknown command '%s'", argv[0]);
}

int main(int argc, char **argv)
{
	static const struct option names[] = {
		{ "panel", required_argument, NULL, 'p' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};
	struct panel panel = { .bitmap_fd = -1 };
	int letter, status;

	while ((letter = next_option(argc, argv, "p:hV", names)) >= 0) {
		if (letter == 'h')
			return usage();
		if (letter == 'V')
			return puts("ws0010ctl " VERSION) == EOF;
		panel.name = optarg;
	}

	status = run(&panel, argc - optind, argv + optind);
	if (fflush(stdout))
		err(EXIT_FAILURE, "cannot print");

	return status;
}
