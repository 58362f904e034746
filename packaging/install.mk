# SPDX-License-Identifier: GPL-2.0-only
# Installing, with and without dpkg.

prefix ?= /usr/local
SOURCE_DIR = $(DESTDIR)/usr/src/ws0010-$(VERSION)
HELPER_DIR = $(DESTDIR)$(prefix)/lib/ws0010
DOC_DIR = $(DESTDIR)$(prefix)/share/doc/ws0010
RULES = $(DESTDIR)$(prefix)/lib/udev/rules.d/60-ws0010.rules
PROGRAM = $(DESTDIR)$(prefix)/bin/ws0010ctl
MAN_PAGE = $(DESTDIR)$(prefix)/share/man/man1/ws0010ctl.1

DRIVER_FILES = Kbuild Makefile drivers/auxdisplay/charlcd.h $(DRIVER)/Makefile \
	$(filter-out %.mod.c,$(wildcard $(DRIVER)/*.[ch] $(DRIVER)/*/*.[ch]))

.PHONY: deb install install-files uninstall

deb:
	@packaging/build-deb

install-files: overlays
	for file in $(DRIVER_FILES); do \
		install -D -m 644 $$file '$(SOURCE_DIR)'/$$file || exit; \
	done
	install -D packaging/check-kernel '$(SOURCE_DIR)/packaging/check-kernel'
	sed 's/\#MODULE_VERSION\#/$(VERSION)/' packaging/dkms.conf >'$(SOURCE_DIR)/dkms.conf'
	install -D -m 644 -t '$(HELPER_DIR)/overlays' $(OVERLAYS)
	install -D -t '$(HELPER_DIR)' packaging/boot-overlays
	install -D -m 644 packaging/60-ws0010.rules '$(RULES)'
	install -D tools/ws0010ctl/ws0010ctl '$(PROGRAM)'
	install -D -m 644 tools/ws0010ctl/ws0010ctl.1 '$(MAN_PAGE)'
	install -D -m 644 -t '$(DOC_DIR)' $(MANUAL)/* Documentation/ABI/testing/sysfs-class-ws0010

# With DESTDIR, the running system is left alone.
install:
ifeq ($(DESTDIR),)
	@packaging/check-kernel '$(KDIR)'
	@$(call need,dkms)
	-dkms remove -q ws0010/$(VERSION) --all
endif
	$(MAKE) install-files
	'$(HELPER_DIR)/boot-overlays' install '$(DESTDIR)'
ifeq ($(DESTDIR),)
	dkms install ws0010/$(VERSION) -k "$$(cat '$(KDIR)/include/config/kernel.release')" \
		--kernelsourcedir '$(KDIR)'
endif

uninstall:
ifeq ($(DESTDIR),)
	-dkms remove ws0010/$(VERSION) --all
endif
	if [ -x '$(HELPER_DIR)/boot-overlays' ]; then \
		'$(HELPER_DIR)/boot-overlays' remove '$(DESTDIR)'; \
	fi
	rm -rf '$(SOURCE_DIR)' '$(HELPER_DIR)' '$(DOC_DIR)'
	rm -f '$(RULES)' '$(PROGRAM)' '$(MAN_PAGE)'
