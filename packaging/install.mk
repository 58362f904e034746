# SPDX-License-Identifier: GPL-2.0-only
# Installing, with and without dpkg.

SOURCE_DIR = $(DESTDIR)/usr/src/ws0010-$(VERSION)
HELPER_DIR = $(DESTDIR)$(prefix)/lib/ws0010
DOC_DIR = $(DESTDIR)$(prefix)/share/doc/ws0010
RULES = $(DESTDIR)$(prefix)/lib/udev/rules.d/60-ws0010.rules
PROGRAM = $(DESTDIR)$(prefix)/bin/ws0010ctl
MAN_PAGE = $(DESTDIR)$(prefix)/share/man/man1/ws0010ctl.1
COMPLETION = $(DESTDIR)$(prefix)/share/bash-completion/completions/ws0010ctl
SERVICE = ws0010-playing.service
SERVICE_DIR = $(DESTDIR)$(prefix)/lib/systemd/system
SYSUSERS = $(DESTDIR)$(prefix)/lib/sysusers.d/ws0010.conf
TMPFILES = $(DESTDIR)$(prefix)/lib/tmpfiles.d/ws0010.conf
SETTINGS_DIR = $(DESTDIR)/etc/ws0010

DRIVER_FILES = Kbuild Makefile drivers/auxdisplay/charlcd.h $(DRIVER)/Makefile \
	$(filter-out %.mod.c,$(wildcard $(DRIVER)/*.[ch] $(DRIVER)/*/*.[ch]))

.PHONY: deb install install-files uninstall

deb:
	@packaging/build-deb

install-files: overlays ws0010ctl
	for file in $(DRIVER_FILES); do \
		install -D -m 644 $$file '$(SOURCE_DIR)'/$$file || exit; \
	done
	install -D packaging/check-kernel '$(SOURCE_DIR)/packaging/check-kernel'
	sed 's/\#MODULE_VERSION\#/$(VERSION)/' packaging/dkms.conf >'$(SOURCE_DIR)/dkms.conf'
	install -D -m 644 -t '$(HELPER_DIR)/overlays' $(OVERLAYS)
	install -D -t '$(HELPER_DIR)' packaging/boot-overlays packaging/kernel-modules \
		packaging/replace-mpd-service packaging/upgrade-settings
	install -D -m 644 packaging/60-ws0010.rules '$(RULES)'
	install -D -m 644 -t '$(SERVICE_DIR)' packaging/$(SERVICE)
	install -D -m 644 packaging/ws0010.sysusers '$(SYSUSERS)'
	install -D -m 644 packaging/ws0010.tmpfiles '$(TMPFILES)'
	mkdir -p '$(SETTINGS_DIR)'
	install -D build/ws0010ctl '$(PROGRAM)'
	install -D -m 644 tools/ws0010ctl/ws0010ctl.bash '$(COMPLETION)'
	install -D -m 644 tools/ws0010ctl/ws0010ctl.1 '$(MAN_PAGE)'
	install -D -m 644 -t '$(DOC_DIR)' $(MANUAL)/* Documentation/ABI/testing/sysfs-class-ws0010

# With DESTDIR, the running system is left alone. Only utsrelease.h has the name of a
# Debian kernel; kernel.release has upstream's.
install: overlays ws0010ctl
ifeq ($(DESTDIR),)
	@! dpkg-query -S '/usr/src/ws0010-*' >/dev/null 2>&1 || { \
		echo "ws0010: the package is installed; upgrade with 'make deb', or remove it." >&2; \
		exit 1; }
	@$(call need,dkms)
	packaging/kernel-modules remove
	rm -rf /usr/src/ws0010-0.[1-4].0 '$(SOURCE_DIR)'
endif
	$(MAKE) install-files
	'$(HELPER_DIR)/boot-overlays' install '$(DESTDIR)'
	'$(HELPER_DIR)/upgrade-settings' '$(SETTINGS_DIR)/playing.conf'
ifeq ($(DESTDIR),)
	@! command -v systemd-sysusers >/dev/null || systemd-sysusers ws0010.conf
	@[ ! -d /run/systemd/system ] || systemd-tmpfiles --create ws0010.conf
	@'$(HELPER_DIR)/replace-mpd-service'
	rm -f '$(SERVICE_DIR)/ws0010-mpd.service'
	@[ ! -d /run/systemd/system ] || systemctl daemon-reload
ifeq ($(origin KDIR),file)
	@'$(HELPER_DIR)/kernel-modules' install $(VERSION)
else
	@packaging/check-kernel '$(KDIR)'
	dkms install ws0010/$(VERSION) --kernelsourcedir '$(KDIR)' \
		-k "$$(cut -d '"' -f 2 '$(KDIR)/include/generated/utsrelease.h')"
endif
endif

uninstall:
ifeq ($(DESTDIR),)
	@systemctl stop $(SERVICE) 2>/dev/null; systemctl disable $(SERVICE) 2>/dev/null || :
	packaging/kernel-modules remove
endif
	if [ -x '$(HELPER_DIR)/boot-overlays' ]; then \
		'$(HELPER_DIR)/boot-overlays' remove '$(DESTDIR)'; \
	fi
	rm -rf '$(SOURCE_DIR)' '$(HELPER_DIR)' '$(DOC_DIR)'
	rm -f '$(RULES)' '$(PROGRAM)' '$(MAN_PAGE)' '$(COMPLETION)' '$(SYSUSERS)' '$(TMPFILES)'
	rm -f '$(SERVICE_DIR)/$(SERVICE)'
# The owner's settings stay.
	rmdir '$(SETTINGS_DIR)' 2>/dev/null || :
