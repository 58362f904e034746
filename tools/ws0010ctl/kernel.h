/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver's font needs of the kernel, so that its source builds here too. */
#ifndef CTL_KERNEL_H
#define CTL_KERNEL_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define u64	uint64_t

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#endif
