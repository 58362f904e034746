# SPDX-License-Identifier: GPL-2.0-only

VERSION := 0.1.0
KDIR ?= /lib/modules/$(shell uname -r)/build
OVERLAYS := $(patsubst dts/%-overlay.dts,build/overlays/%.dtbo,$(wildcard dts/*-overlay.dts))

# Debian's own, which sees the packages that tools/machine installs.
PYTHON := PYTHONPATH=tools /usr/bin/python3

.PHONY: modules overlays clean font demo test

modules:
	@tools/check-kernel '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

overlays: $(OVERLAYS)

build/overlays/%.dtbo: dts/%-overlay.dts
	@mkdir -p $(@D)
	dtc -@ -W no-unit_address_vs_reg -W no-gpios_property -O dtb -o $@ $<
