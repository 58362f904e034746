// SPDX-License-Identifier: GPL-2.0-only
/* ws0010ctl: show text, pictures and songs on a WS0010 panel, and find out why nothing shows. */

#include <stdio.h>
#include <string.h>

#include "base/wait.h"
#include "commands/commands.h"
#include "layout/fonts.h"
#include "layout/terminal.h"
#include "sources/players.h"

/* The Makefile leaves these out where their libraries are missing. */
#ifndef WITH_PICTURES
#define command_picture	NULL
#endif
#ifndef WITH_PLAYERS
#define command_playing	NULL
#define command_feed	NULL
#define print_source_names	NULL
#endif

#define PLAYER_LIBRARIES	"libmpdclient, libsystemd and gumbo"
#define FONT	{ "font", 0, "FONT", "draw with this file, or name from fc-list" }
#define LINES	.words = "[LINE]...", .most = ANY_NUMBER

static const struct command {
	const char *name;
	int (*run)(struct panel *panel, const struct arguments *arguments);
	const char *help;
	struct syntax syntax;
	const char *libraries;
	void (*print_choices)(FILE *out);	/* for its help, and so for completion */
	bool reloads;		/* at SIGHUP */
} commands[] = { {
	"text", command_text, "show one LINE on each row, or standard input",
	.syntax = { {
		{ "wrap", 0, NULL, "break long lines at words" },
		{ "follow", 0, NULL, "read on, and show the last lines" },
		{ "row", 0, "N", "start at row N, from 0, and leave the others" },
		{ "center", 0, NULL, "put each line in the middle" },
		{ "right", 0, NULL, "put each line at the right edge" },
		FONT,
	}, LINES, .only_exact = true },
}, {
	"scroll", command_scroll, "show lines, and scroll those that are too long",
	.syntax = { {
		{ "times", 'n', "TIMES", "stop after this many rounds" },
		{ "delay", 'd', "SECONDS", "between the steps" },
		FONT,
	}, LINES },
}, {
	"notify", command_notify, "show lines for a moment, then put back what was there",
	.syntax = { {
		{ "time", 't', "SECONDS", "how long: 5, or until a long line has passed" },
		FONT,
	}, LINES },
}, {
	"picture", command_picture, "show a picture; its dark parts are lit",
	.syntax = { {
		{ "invert", 'i', NULL, "light its light parts" },
		{ "dither", 0, NULL, "show shades as patterns, for a photo" },
		{ "trim", 0, NULL, "cut plain margins first" },
	}, "[FILE]", .most = 1 },
	.libraries = "libpng, libjpeg and libexif",
}, {
	"clock", command_clock, "show the time in big digits",
	.syntax = { {
		{ "once", 0, NULL, "show it and end" },
		{ "12", 0, NULL, "count twelve hours" },
	} },
}, {
	"bar", command_bar, "show a bar, from 0 to 100",
	.syntax = { {
		{ "row", 0, "N", "use row N alone, from 0, and leave the others" },
		FONT,
	}, "LABEL PERCENT", 2, 2 },
}, {
	"playing", command_playing, "show what any player is playing",
	.syntax = { {
		{ "config", 0, "FILE", "in place of /etc/ws0010/playing.conf" },
		{ "source", 0, "NAME[=PATH]", "follow only this; repeatable" },
		{ "format", 0, "FORMAT", "a row, as for mpc; give one for each row" },
		FONT,
	} },
	.libraries = PLAYER_LIBRARIES,
	.print_choices = print_source_names,
	.reloads = true,
}, {
	"feed", command_feed, "tell 'playing' of a song, of a value my.NAME, or page=next",
	.syntax = { {
		{ "socket", 0, "PATH", "in place of /run/ws0010/feed" },
		{ "librespot", 0, NULL, "take the event from librespot's variables" },
	}, "[NAME=VALUE]...", .most = ANY_NUMBER },
	.libraries = PLAYER_LIBRARIES,
}, {
	"power", command_power, "set or print the power state",
	.syntax = { .words = "[on|dim|off]", .most = 1 },
}, {
	"screen", command_screen, .help = "print what the panel shows",
}, {
	"wiring", command_wiring, .help = "print where each of the module's pins goes",
}, {
	"check", command_check, .help = "test a new panel, step by step, with questions",
}, {
	"doctor", command_doctor, "say why nothing shows",
	.syntax = { { { "report", 0, NULL, "add all that a report needs" } } },
} };

static const struct syntax own_syntax = { {
	{ "panel", 'p', "NAME", "panel1, its name or folder; or 20x4 or 100x16, in the terminal" },
	{ "help", 'h', NULL, "this; after a command, more about that" },
	{ "version", 'V', NULL, "the version" },
}, .most = ANY_NUMBER };

static void summarize(const struct command *command)
{
	fputs(command->name, stdout);
	print_syntax(&command->syntax);
	printf("\t%s%s\n", command->help, command->run ? "" : " (left out)");
}

static int usage(void)
{
	puts("Usage: ws0010ctl [OPTION]... COMMAND [ARGUMENT]...\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		fputs("  ", stdout);
		summarize(&commands[i]);
	}

	putchar('\n');
	print_options(&own_syntax);
	puts("\nExit status: 0 on success, 1 on failure, 2 for a wrong command line.");

	return EXIT_SUCCESS;
}

static int explain(const struct command *command)
{
	fputs("Usage: ws0010ctl ", stdout);
	summarize(command);
	putchar('\n');
	print_options(&command->syntax);
	if (command->print_choices) {
		printf("Names: ");
		command->print_choices(stdout);
		putchar('\n');
	}
	puts("'man ws0010ctl' has more.");

	return EXIT_SUCCESS;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	misuse("unknown command '%s'", name);
}

static int run(struct panel *panel, int argc, char **argv)
{
	static struct arguments arguments;
	const struct command *command;

	if (!argc)
		misuse("no command given");
	if (!strcmp(argv[0], "help"))
		return argc > 1 ? explain(find_command(argv[1])) : usage();

	command = find_command(argv[0]);
	/* Fonts and settings are slow to read, and a reload must not end the program meanwhile. */
	if (command->reloads)
		hold_signal(SIGHUP);
	if (argc > 1 && !strcmp(argv[1], "--help"))
		return explain(command);
	if (!command->run)
		die("'%s' was left out of this build, which needs %s for it", command->name,
		    command->libraries);

	arguments = parse_arguments(&command->syntax, argc, argv);
	for (int i = 0; i < arguments.option_count; i++)
		if (!strcmp(arguments.options[i].name, "font"))
			fonts_prefer(arguments.options[i].value);

	terminal_adopt(panel);
	return command->run(panel, &arguments);
}

int main(int argc, char **argv)
{
	static struct panel panel = { .bitmap_fd = -1 };
	static struct arguments own;
	int status;

	own = parse_arguments(&own_syntax, argc, argv);
	panel.name = option(&own, "panel");

	if (option(&own, "help"))
		status = usage();
	else if (option(&own, "version"))
		status = puts("ws0010ctl " VERSION) == EOF;
	else
		status = run(&panel, own.count, own.words);

	if (fflush(stdout))
		err(EXIT_FAILURE, "cannot print");

	return status;
}
