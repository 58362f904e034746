# SPDX-License-Identifier: GPL-2.0-only
# Run from the top directory: make ws0010ctl.

OUT ?= ../../build
OBJECTS_DIR ?= $(OUT)/ws0010ctl.objects
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g
RENDER := ../../drivers/auxdisplay/ws0010/render
LIBRARIES := fontconfig freetype2 fribidi libjpeg libmpdclient libpng libutf8proc

OWN_FLAGS := -std=gnu11 -Wall -Wextra -Werror -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	-DVERSION='"$(VERSION)"' -DHELPER_DIR='"$(prefix)/lib/ws0010"' -iquote $(RENDER) \
	-include kernel.h \
	$(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(LIBRARIES)))
OBJECTS := $(patsubst %.c,$(OBJECTS_DIR)/%.o,$(wildcard *.c) font.c)
vpath font.c $(RENDER)

$(OUT)/ws0010ctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs $(LIBRARIES)) -lm

# The driver's font is built from the driver's own source, with kernel.h for its headers.
$(OBJECTS_DIR)/font.o: $(RENDER)/font-data.h

$(OBJECTS_DIR)/%.o: %.c $(wildcard *.h) $(RENDER)/font.h $(OBJECTS_DIR)/flags
	$(CC) $(OWN_FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# It changes when they do, as with another prefix.
$(OBJECTS_DIR)/flags: always
	@mkdir -p $(@D)
	@echo $(VERSION) $(prefix) $(CC) $(CFLAGS) >$@.new
	@cmp -s $@.new $@ || mv $@.new $@

always:
