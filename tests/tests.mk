# SPDX-License-Identifier: GPL-2.0-only
#
# The targets that test, and the demo. See Documentation/testing.rst.

# The scripts read these from the environment, so that no shell parses them.
export T MODEL BUS RUN ARGS PACKAGES PNG SCENE
ifdef KERNEL
test test-kunit soak demo: export PMOLED_KERNEL = $(KERNEL)
endif

run-suites = tests/run-suites -s "$$T"
find-suites = $(sort $(shell find tests -name '*.$(1)'))

quick-programs := modetest fbset setfont python python-module gstreamer qt systemd sway \
	$(addprefix fbcon-,usual evicted race late on off map)

.PHONY: test test-kunit lint soak demo test-demo test-install test-kernels test-in-tree \
	test-manual test-igt test-programs test-programs-quick bench profile ci-targets

test:
	@$(run-suites) $(call find-suites,test)

test-kunit:
	@$(run-suites) tests/kunit.test

lint:
	@$(run-suites) $(call find-suites,lint)

soak:
	@$(run-suites) $(call find-suites,soak)

demo:
	@scripts/demo/run

test-demo:
	@$(run-suites) tests/demo/demo.suite

test-install:
	@$(run-suites) tests/install/dkms.suite

test-manual:
	@$(run-suites) tests/manual/manual.suite

test-kernels:
	@$(run-suites) $(patsubst %,tests/kernels/%.suite,build boot fbdev)

test-in-tree:
	@$(run-suites) tests/kernels/in-tree.suite

test-igt:
	@$(run-suites) tests/igt/igt.suite

test-programs:
	@$(run-suites) tests/programs/programs.suite

test-programs-quick:
	@tests/run-suites -s '$(addprefix programs/,$(quick-programs))' tests/programs/programs.suite

bench:
	@tests/bench/run

profile:
	@tests/bench/run "$${SCENE:-chart}"

ci-targets:
	@echo test lint test-install test-manual test-kernels test-igt test-programs-quick test-demo bench
