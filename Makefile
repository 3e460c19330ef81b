# SPDX-License-Identifier: GPL-2.0-only
#
# "make" builds the modules against KDIR, by default the running kernel's headers.
# ARCH and CROSS_COMPILE are passed on. It installs no packages.

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules clean help

modules:
	@test -e "$(KDIR)/Makefile" || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

clean:
	if test -e "$(KDIR)/Makefile"; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi
	rm -rf build

define help-text
Building:
  modules              The kernel modules, against KDIR; this is the default
  overlays             The device tree overlays, into build/overlays
  pmoledctl            The tool and its fonts, into build/pmoledctl
  deb                  The Debian packages, into build
  clean                Remove all that was built
  clean-pmoledctl      Remove only the tool's build
  help                 Print this list

Installing (Documentation/install.rst):
  install              Modules, overlays and tool. MODEL=, BUS= and PARAMS=a,b=1 also set up
                       a panel, and SHOW=status, console or nothing says what it shows
  uninstall            Undo that
  install-pmoledctl    Install only the tool, under DESTDIR and PREFIX
  uninstall-pmoledctl  Undo that

Trying and testing, in QEMU (Documentation/testing.rst):
  demo                 A shell on an emulated panel; takes MODEL=, BUS=, PARAMS= and RUN=
  test                 The KUnit suites, and the tests of the system, tool and installer
  test-kunit           Only the KUnit suites
  lint                 All linters
  test-demo            The demo on each bus and each kind of controller
  test-install         Installation through DKMS, from the packages and from a clone
  test-manual          The commands of the README and the first pages, as a new user runs them
  test-kernels         Builds and boots on each supported kernel of Debian
  test-in-tree         A build inside a kernel tree, under kunit.py
  test-igt             IGT, the kernel's graphics test suite, on a panel
  test-programs        Debian's programs, such as modetest and ffmpeg, on a panel
  test-programs-quick  The same without the slow programs
  soak                 The long forms of the random tests, and fuzzing
  bench                Measure pmoled beside ssd130x and fbtft, and fail on a missed target
  profile              Show where the CPU time of the benchmark's SCENE= goes
  ci-targets           List the targets that .ci/run makes

T='NAME...' runs only those suites of a target, as in: make test T=system/pictures
endef

help: export PMOLED_HELP = $(help-text)
help:
	@printf '%s\n' "$$PMOLED_HELP"

include tools/pmoledctl/pmoledctl.mk
include scripts/install/install.mk
include tests/tests.mk
