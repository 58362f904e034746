/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver's reader and renderer need of the kernel, so that they build here too. */
#ifndef CTL_KERNEL_H
#define CTL_KERNEL_H

#include "util.h"

#define U8_MAX			UINT8_MAX
#define U32_MAX			UINT32_MAX
#define LONG_BITS		(8 * sizeof(long))

#define BIT(number)		(1UL << (number))
#define DIV_ROUND_UP		howmany
#define min			MIN
#define max			MAX
#define min_t(type, a, b)	MIN((type)(a), (type)(b))
#define max_t(type, a, b)	MAX((type)(a), (type)(b))
#define hweight_long		__builtin_popcountl
#define __ffs			__builtin_ctzl
#define DECLARE_BITMAP(name, bits)	unsigned long name[howmany(bits, LONG_BITS)]
#define for_each_set_bit(bit, map, size) for (bit = 0; bit < (size); bit++) if (test_bit(bit, map))
#define EXPORT_SYMBOL_IF_KUNIT(name)
#define fallthrough		__attribute__((__fallthrough__))

static inline unsigned int round_down(unsigned int number, unsigned int step)
{
	return number - number % step;
}

static inline bool test_bit(unsigned int bit, const unsigned long *map)
{
	return map[bit / LONG_BITS] & BIT(bit % LONG_BITS);
}

static inline void __set_bit(unsigned int bit, unsigned long *map)
{
	map[bit / LONG_BITS] |= BIT(bit % LONG_BITS);
}

static inline void __clear_bit(unsigned int bit, unsigned long *map)
{
	map[bit / LONG_BITS] &= ~BIT(bit % LONG_BITS);
}

static inline void bitmap_set(unsigned long *map, unsigned int start, unsigned int count)
{
	for (unsigned int bit = start; bit < start + count; bit++)
		__set_bit(bit, map);
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		words[count] = value;
}

static inline const void *memchr_inv(const u8 *bytes, u8 value, size_t count)
{
	for (; count; count--, bytes++)
		if (*bytes != value)
			return bytes;

	return NULL;
}

#endif
