/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel in the terminal keeps its files in a temporary folder, as any plain one does. */
#ifndef CTL_SCRATCH_PANEL_H
#define CTL_SCRATCH_PANEL_H

/*
 * For a @size such as 20x4, or 100x16 for dots, returns the path of a new folder that goes
 * when this program ends. Returns NULL for another name, and exits if no module has that size.
 */
char *scratch_panel_create(const char *size);

#endif
