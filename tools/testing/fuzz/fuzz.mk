# SPDX-License-Identifier: GPL-2.0-only
# Read after the Makefile of ws0010ctl, whose objects these programs share.

FUZZ := ../testing/fuzz
UNDER_TEST := $(filter-out %/main.o,$(OBJECTS))

$(OUT)/replay: $(OBJECTS_DIR)/fuzz/replay.o
$(OUT)/fuzzer: LDFLAGS += -fsanitize=fuzzer
$(OUT)/replay $(OUT)/fuzzer: $(OBJECTS_DIR)/fuzz/properties.o $(UNDER_TEST)
	$(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $^ $(shell $(PKG_CONFIG) --libs $(LIBRARIES)) -lm

$(OBJECTS_DIR)/fuzz/%.o: $(FUZZ)/%.c $(OBJECTS_DIR)/flags
	@mkdir -p $(@D)
	$(CC) $(OWN_FLAGS) -I . $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(wildcard $(OBJECTS_DIR)/fuzz/*.d)
