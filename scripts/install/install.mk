# SPDX-License-Identifier: GPL-2.0-only
#
# The targets that install and package. See Documentation/install.rst.

.PHONY: install uninstall overlays deb

# scripts/install/check-variables looks among these for a setting that would be ignored.
install uninstall demo: export PMOLED_VARIABLES = \
	$(foreach name,$(.VARIABLES),$(if $(filter command,$(origin $(name))),$(name)))

# MODEL and the other variables come through the environment, so no shell parses them.
install uninstall deb:
	@scripts/install/$@

overlays:
	scripts/install/build-overlays build/overlays
