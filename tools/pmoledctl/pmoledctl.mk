# SPDX-License-Identifier: GPL-2.0-only
#
# Builds and installs pmoledctl and its fonts. This file also works alone, with make -f.

pmoledctl-dir := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))

PMOLEDCTL_OUT ?= build/pmoledctl
PREFIX ?= /usr/local
HOSTCC ?= cc

pmoledctl-flags := -std=gnu11 -O2 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64
pmoledctl-headers := $(wildcard $(pmoledctl-dir)/*.h) $(pmoledctl-dir)/../../drivers/chips/pmoled_model_list.h
pmoledctl-sources := $(filter-out %/mkfont.c,$(wildcard $(pmoledctl-dir)/*.c))
pmoledctl-fonts := $(patsubst %,$(PMOLEDCTL_OUT)/pmoled-%.psf,6x8 4x6)
pmoledctl-built-in-fonts := $(pmoledctl-fonts:.psf=.c) $(pmoledctl-fonts:.psf=_extra.c)
pmoledctl-rules := $(wildcard $(pmoledctl-dir)/*.rules)
pmoledctl-services := $(wildcard $(pmoledctl-dir)/*.service)
pmoledctl-bash := share/bash-completion/completions/pmoledctl
# Debian's zsh does not search site-functions under /usr.
pmoledctl-zsh = share/zsh/$(if $(filter /usr,$(PREFIX)),vendor-completions,site-functions)/_pmoledctl

# Paths reach the shell through the environment, so any character may be in them.
install-pmoledctl uninstall-pmoledctl: export PMOLEDCTL_ROOT = $(DESTDIR)$(PREFIX)

.SECONDARY: $(pmoledctl-fonts:.psf=_extra.psf)
.PHONY: pmoledctl install-pmoledctl uninstall-pmoledctl clean-pmoledctl

pmoledctl: $(PMOLEDCTL_OUT)/pmoledctl $(pmoledctl-fonts)

$(PMOLEDCTL_OUT)/pmoledctl: $(pmoledctl-sources) $(pmoledctl-headers) $(pmoledctl-built-in-fonts) \
			    $(PMOLEDCTL_OUT)/pmoled-version.c $(pmoledctl-dir)/libraries
	libraries=$$($(pmoledctl-dir)/library-flags --cflags --libs $(if $(filter -static,$(LDFLAGS)),--static)) && \
	$(CC) $(pmoledctl-flags) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^) $$libraries -lm

$(PMOLEDCTL_OUT)/mkfont: $(addprefix $(pmoledctl-dir)/,mkfont.c textfile.c util.c) $(pmoledctl-headers)
	mkdir -p $(@D)
	$(HOSTCC) $(pmoledctl-flags) -o $@ $(filter %.c,$^)

$(PMOLEDCTL_OUT)/pmoled-%.psf: $(pmoledctl-dir)/fonts/%.txt $(PMOLEDCTL_OUT)/mkfont
	$(@D)/mkfont $(if $(filter %_extra,$*),--extra) $< >$@.new
	mv $@.new $@

$(PMOLEDCTL_OUT)/pmoled-%.c: $(PMOLEDCTL_OUT)/pmoled-%.psf
	od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g; 1s/^/const unsigned char psf_$*[] = {/; $$s/$$/};/' >$@
	echo 'const unsigned int psf_$*_size = sizeof(psf_$*);' >>$@

$(PMOLEDCTL_OUT)/pmoled-version.c: $(pmoledctl-dir)/../../dkms.conf
	mkdir -p $(@D)
	sed -n 's/^PACKAGE_VERSION=\(.*\)/const char version[] = \1;/p' $< >$@

install-pmoledctl: pmoledctl
	install -Dt "$$PMOLEDCTL_ROOT/bin" $(PMOLEDCTL_OUT)/pmoledctl
	install -m644 -Dt "$$PMOLEDCTL_ROOT/share/consolefonts" $(pmoledctl-fonts)
	install -m644 -Dt "$$PMOLEDCTL_ROOT/share/man/man1" $(pmoledctl-dir)/pmoledctl.1
	install -m644 -Dt "$$PMOLEDCTL_ROOT/lib/udev/rules.d" $(pmoledctl-rules)
	install -m644 -Dt "$$PMOLEDCTL_ROOT/lib/systemd/system" $(pmoledctl-services)
	install -m644 -D $(pmoledctl-dir)/completion/pmoledctl.bash "$$PMOLEDCTL_ROOT/$(pmoledctl-bash)"
	install -m644 -D $(pmoledctl-dir)/completion/pmoledctl.zsh "$$PMOLEDCTL_ROOT/$(pmoledctl-zsh)"
	$(pmoledctl-dir)/../../scripts/install/ship-scripts install "$$PMOLEDCTL_ROOT"

uninstall-pmoledctl:
	$(pmoledctl-dir)/../../scripts/install/ship-scripts remove "$$PMOLEDCTL_ROOT"
	rm -f "$$PMOLEDCTL_ROOT/$(pmoledctl-bash)" "$$PMOLEDCTL_ROOT/$(pmoledctl-zsh)"
	rm -f "$$PMOLEDCTL_ROOT/bin/pmoledctl" \
		$(patsubst %,"$$PMOLEDCTL_ROOT/share/consolefonts/%",$(notdir $(pmoledctl-fonts))) \
		"$$PMOLEDCTL_ROOT/share/man/man1/pmoledctl.1" \
		$(patsubst %,"$$PMOLEDCTL_ROOT/lib/udev/rules.d/%",$(notdir $(pmoledctl-rules))) \
		$(patsubst %,"$$PMOLEDCTL_ROOT/lib/systemd/system/%",$(notdir $(pmoledctl-services)))

clean-pmoledctl:
	rm -f $(addprefix $(PMOLEDCTL_OUT)/,pmoledctl mkfont pmoled-*.psf pmoled-*.c)
