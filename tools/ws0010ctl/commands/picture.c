// SPDX-License-Identifier: GPL-2.0-only
/* The picture command. */

#include "../picture/picture.h"
#include "commands.h"

int command_picture(struct panel *panel, const struct arguments *arguments)
{
	struct frame frame = frame_new(panel, SMALL_DOTS);
	struct picture_style style = {
		.invert = option(arguments, "invert"),
		.dither = option(arguments, "dither"),
		.trim = option(arguments, "trim"),
	};

	panel_require(panel);
	draw_picture(&frame, arguments->count ? arguments->words[0] : "-", style);
	panel_check(panel, frame_show(&frame));

	return EXIT_SUCCESS;
}
