// SPDX-License-Identifier: GPL-2.0-only
/* In place of libFuzzer: check each line of standard input, which is base64, and count them. */

#include <glib.h>
#include <stdio.h>
#include <stdlib.h>

#include "properties.h"

int main(void)
{
	char *line = NULL;
	size_t room, size;

	for (int count = 1; getline(&line, &room, stdin) > 0; count++) {
		g_base64_decode_inplace(line, &size);
		LLVMFuzzerTestOneInput((uint8_t *)line, size);
		printf("%d\n", count);
		fflush(stdout);
	}

	free(line);
	return EXIT_SUCCESS;
}
