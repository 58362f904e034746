# SPDX-License-Identifier: GPL-2.0-only
# Run from the top directory: make ws0010ctl.

OUT ?= ../../build
OBJECTS_DIR ?= $(OUT)/ws0010ctl.objects
CFLAGS ?= -O2 -g
DRIVER := ../../drivers/auxdisplay/ws0010

ifneq ($(CROSS_COMPILE),)
ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
PKG_CONFIG ?= $(CROSS_COMPILE)pkg-config
endif
PKG_CONFIG ?= pkg-config

have = $(shell $(PKG_CONFIG) --exists $1 2>/dev/null && echo 1)

LIBRARIES := fontconfig freetype2 fribidi glib-2.0 libutf8proc
PICTURE_LIBRARIES := libexif libjpeg libpng
PLAYER_LIBRARIES := gumbo libmpdclient libsystemd
PICTURE_SOURCES := $(wildcard picture/*.c) commands/picture.c
PLAYER_SOURCES := $(wildcard settings/*.c sources/*.c) unicode/entities.c \
	$(addprefix commands/,feed.c night.c panel-user.c playing.c) \
	$(addprefix screens/,dates.c default-page.c fields.c format.c format-check.c) \
	$(addprefix screens/,format-parse.c page.c page-chooser.c page-turner.c readings.c) \
	$(addprefix screens/,row.c song.c)
SOURCES := $(filter-out $(PICTURE_SOURCES) $(PLAYER_SOURCES),$(wildcard *.c */*.c))

ifeq ($(call have,$(LIBRARIES) 'glib-2.0 >= 2.68'),)
$(error ws0010ctl needs $(LIBRARIES), and $(PKG_CONFIG) to find them; GLib must be 2.68 or later)
endif

# Each is built if its libraries are there. PICTURES=1 insists, and PICTURES=0 leaves it out.
PICTURES ?= $(call have,$(PICTURE_LIBRARIES))
PLAYERS ?= $(call have,$(PLAYER_LIBRARIES))
ifeq ($(PICTURES),1)
LIBRARIES += $(PICTURE_LIBRARIES)
SOURCES += $(PICTURE_SOURCES)
PARTS += -DWITH_PICTURES
else
$(warning Leaving out 'picture', which needs $(PICTURE_LIBRARIES))
endif
ifeq ($(PLAYERS),1)
LIBRARIES += $(PLAYER_LIBRARIES)
SOURCES += $(PLAYER_SOURCES)
PARTS += -DWITH_PLAYERS
else
$(warning Leaving out 'playing' and 'feed', which need $(PLAYER_LIBRARIES))
endif

OWN_FLAGS := -std=gnu11 -Wall -Wextra $(if $(WERROR),-Werror) -pthread -D_GNU_SOURCE \
	-D_FILE_OFFSET_BITS=64 -DVERSION='"$(VERSION)"' -DHELPER_DIR='"$(prefix)/lib/ws0010"' $(PARTS) \
	$(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(LIBRARIES)))
DRIVER_SOURCES := $(addprefix render/,cells.c dots.c font.c render.c) screen/screen.c \
	model/decode.c model/reader.c
DRIVER_OBJECTS := $(DRIVER_SOURCES:%.c=$(OBJECTS_DIR)/driver/%.o)
OBJECTS := $(SOURCES:%.c=$(OBJECTS_DIR)/%.o) $(DRIVER_OBJECTS)

$(OUT)/ws0010ctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $^ $(shell $(PKG_CONFIG) --libs $(LIBRARIES)) -lm

$(OBJECTS_DIR)/%.o: %.c $(OBJECTS_DIR)/flags
	@mkdir -p $(@D)
	$(CC) $(OWN_FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

# The driver's reader and renderer are built from their own source, so that the tool reads text
# as the driver does, and knows what will show. base/kernel.h has what they need, and the kernel's
# headers that they name are empty files.
DRIVER_USERS := $(addprefix $(OBJECTS_DIR)/,layout/preview.o unicode/decode.o)
$(DRIVER_OBJECTS) $(DRIVER_USERS): OWN_FLAGS += -I $(OBJECTS_DIR) -I $(DRIVER)
$(DRIVER_OBJECTS) $(DRIVER_USERS): | $(OBJECTS_DIR)/linux

$(OBJECTS_DIR)/driver/%.o: $(DRIVER)/%.c $(OBJECTS_DIR)/flags
	@mkdir -p $(@D)
	$(CC) $(OWN_FLAGS) -Wno-sign-compare -include base/kernel.h $(CPPFLAGS) $(CFLAGS) -MMD -MP \
		-c -o $@ $<

$(OBJECTS_DIR)/linux:
	@mkdir -p $@
	@cd $@ && touch $(addsuffix .h,bitmap bitops bits export math minmax string)

# It changes when they do, as with another prefix.
$(OBJECTS_DIR)/flags: always
	@mkdir -p $(@D)
	@echo '$(VERSION) $(prefix) $(CC) $(CFLAGS) $(WERROR) $(PARTS)' >$@.new
	@cmp -s $@.new $@ || mv $@.new $@

always:

-include $(OBJECTS:.o=.d)
