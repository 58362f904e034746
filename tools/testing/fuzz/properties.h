/* SPDX-License-Identifier: GPL-2.0-only */
/* What must hold for any input to ws0010ctl playing. */
#ifndef FUZZ_PROPERTIES_H
#define FUZZ_PROPERTIES_H

#include <stddef.h>
#include <stdint.h>

/* libFuzzer's entry. $FUZZ_TARGET says what the input is. Aborts if a property fails. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
