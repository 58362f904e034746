// SPDX-License-Identifier: GPL-2.0-only
/* The picture command. */

#include <string.h>

#include "commands.h"
#include "formats.h"

#define SNIFFED		512

/* Returns false if the format is none of ours. */
static bool read_known(FILE *file, struct shrunk *shrunk)
{
	static const u8 zeros[SNIFFED];
	u8 start[SNIFFED] = { };
	size_t size = fread(start, 1, sizeof(start), file);
	const u8 *text = start + (memcmp(start, "\xef\xbb\xbf", 3) ? 0 : 3);

	if (ferror(file))
		err(EXIT_FAILURE, "cannot read the picture");
	if (!size)
		die("the picture file is empty");
	if (size == SNIFFED && !memcmp(start, zeros, size))
		die("that is no picture: it starts with nothing but zeros");

	/* A pipe cannot seek, but glibc takes back any number of bytes. */
	while (size--)
		if (ungetc(start[size], file) == EOF)
			die("out of memory");

	if (!memcmp(start, "\x89PNG\r\n\x1a\n", 8))
		read_png(file, shrunk);
	else if (!memcmp(start, "\xff\xd8\xff", 3))
		read_jpeg(file, shrunk);
	else if (text[0] == 'P' && text[1] >= '1' && text[1] <= '6')
		read_pnm(file, shrunk);
	else
		return false;

	return true;
}

static void read_picture(const char *path, struct shrunk *shrunk)
{
	FILE *converted, *file = strcmp(path, "-") ? fopen(path, "rb") : stdin;

	if (!file)
		err(EXIT_FAILURE, "%s", path);

	if (!read_known(file, shrunk)) {
		converted = convert_picture(file);
		if (!read_known(converted, shrunk))
			die("that is no picture that netpbm or ImageMagick can read");
		fclose(converted);
	}

	fclose(file);
}

int command_picture(struct panel *panel, int argc, char **argv)
{
	static const struct option names[] = {
		{ "invert", no_argument, NULL, 'i' },
		{ "dither", no_argument, NULL, 'd' },
		{ }
	};
	struct frame frame = frame_new(panel, SMALL_DOTS);
	bool invert = false, dither = false;
	static struct shrunk shrunk;
	int letter, lit;

	while ((letter = next_option(argc, argv, "i", names)) >= 0) {
		invert |= letter == 'i';
		dither |= letter == 'd';
	}
	if (argc - optind > 1)
		misuse("picture takes one file");

	panel_require(panel);
	shrunk.width = panel->width;
	shrunk.height = panel->height;
	read_picture(argv[optind] ?: "-", &shrunk);

	lit = shrunk_draw(&shrunk, &frame, invert, dither);
	if (!lit || lit == shrunk.width * shrunk.height)
		warnx("the picture comes out all %s", lit ? "lit" : "dark");
	panel_check(panel, frame_show(&frame));

	return EXIT_SUCCESS;
}
