# SPDX-License-Identifier: GPL-2.0-only

VERSION := 0.5.0
prefix ?= /usr/local
# Yocto names the kernel's source so, and its build folder O.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)

# The test machine's kernel: 6.12 or 6.1.
KERNEL ?= 6.12

DRIVER := drivers/auxdisplay/ws0010
MANUAL := Documentation/admin-guide/auxdisplay/ws0010
OVERLAYS := $(patsubst dts/%-overlay.dts,build/overlays/%.dtbo,$(wildcard dts/*-overlay.dts))

need = . scripts/common.sh && need $1

CTL_BUILDERS := gcc libc6-dev pkgconf
CTL_PACKAGES := $(CTL_BUILDERS) libexif-dev libfontconfig-dev libfreetype-dev libfribidi-dev \
	libglib2.0-dev libgumbo-dev libjpeg-dev libmpdclient-dev libpng-dev \
	libsystemd-dev libutf8proc-dev
CTL_OPTIONS = -C tools/ws0010ctl VERSION=$(VERSION) prefix='$(prefix)'

.PHONY: modules modules_install overlays ws0010ctl ctl-packages graft clean

modules:
	@packaging/check-kernel '$(or $(O),$(KDIR))'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

modules_install:
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules_install

# On Debian, a native build installs the libraries that it lacks, unless told to leave some out.
ws0010ctl:
ifeq ($(CROSS_COMPILE)$(filter 0,$(PICTURES) $(PLAYERS)),)
	@! command -v dpkg >/dev/null || { $(call need,$(CTL_PACKAGES)); }
endif
	@$(MAKE) -s $(CTL_OPTIONS)

ctl-packages:
	@echo $(CTL_PACKAGES)

overlays: $(OVERLAYS)

# dtc takes the parameter "name" for a node's own, and warns of what fragments leave out.
build/overlays/%.dtbo: dts/%-overlay.dts dts/ws0010-common.dtsi
	@command -v dtc >/dev/null || { $(call need,device-tree-compiler); }
	@mkdir -p $(@D)
	dtc -q -@ -E no-name_properties -E no-name_is_string -O dtb -o $@ $<

graft:
	scripts/graft '$(abspath $(TREE))'

clean:
	rm -rf build ws0010_*.deb
	find . -path ./.git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name Module.symvers \
		-o -name modules.order \) -exec rm {} +

# DKMS gets this file without the other two.
-include packaging/install.mk tools/testing/machine/machine.mk
