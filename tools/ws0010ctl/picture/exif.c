// SPDX-License-Identifier: GPL-2.0-only
/* Which way up a photo is. */

#include <libexif/exif-data.h>

#include "formats.h"

int exif_orientation(const u8 *tiff, size_t size)
{
	u8 *block = g_malloc0(sizeof(EXIF_HEADER) + size);
	const ExifEntry *entry;
	int orientation = 0;
	ExifData *data;

	memcpy(block, EXIF_HEADER, sizeof(EXIF_HEADER));
	memcpy(block + sizeof(EXIF_HEADER), tiff, size);
	data = exif_data_new_from_data(block, sizeof(EXIF_HEADER) + size);
	entry = data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : NULL;
	if (entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
		orientation = exif_get_short(entry->data, exif_data_get_byte_order(data));

	exif_data_unref(data);
	g_free(block);

	return orientation <= 8 ? orientation : 0;
}
