// SPDX-License-Identifier: GPL-2.0-only
/* A record of each change on the simulated glass. */

#include <linux/errno.h>
#include <linux/overflow.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "board.h"

#define FILM_LENGTH	4096

static struct sim_shot *film;
static unsigned int shots;

static void shoot(struct sim_panel *panel)
{
	struct sim_shot *shot = &film[shots];

	if (shots == FILM_LENGTH)
		return;

	shot->at = panel->now.wall;
	sim_glass_look(panel, &shot->frame);
	if (!shots || memcmp(&shot->frame, &shot[-1].frame, sizeof(shot->frame)))
		shots++;
}

void sim_film_start(void)
{
	shots = 0;
	sim_board.chosen->panel.watch = shoot;
	shoot(&sim_board.chosen->panel);
}

/* Returns how many shots there are, or an error. */
int sim_film_end(const struct sim_shot **first)
{
	spin_lock(&sim_board.lock);
	for_each_socket()
		socket->panel.watch = NULL;
	spin_unlock(&sim_board.lock);

	*first = film;
	return shots == FILM_LENGTH ? -EOVERFLOW : shots;
}

int sim_film_init(void)
{
	film = vmalloc(array_size(FILM_LENGTH, sizeof(*film)));

	return film ? 0 : -ENOMEM;
}

void sim_film_exit(void)
{
	vfree(film);
}
