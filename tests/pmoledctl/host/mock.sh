# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Two panels made of plain files, for what needs no frame buffer: 1-003c with the label
# "front", and spi0.0 with the label "rack [2]".

mock_panels() {
	rm -rf mock
	mkdir -p mock/etc
	for device in 1-003c spi0.0; do
		dir=mock/bus/any/drivers/pmoled-any/$device
		mkdir -p "$dir/graphics" "$dir/backlight/it"
		(cd "$dir" && touch panel_state backlight/it/brightness invert mono_mode idle_off_ms)
	done
	echo front >"${dir%/*}/1-003c/label"
	echo 'rack [2]' >"$dir/label"
	mkdir -p "$dir/drm/card7"
}

# mocked COMMAND...: runs it with those panels, and with mock/etc for /etc.
mocked() {
	# shellcheck disable=SC2016
	as_root env "PATH=$PATH" "ASAN_OPTIONS=$ASAN_OPTIONS" unshare --mount --propagation private \
		sh -c 'mount --bind mock/bus /sys/bus && mount -n --bind mock/etc /etc && exec "$@"' - "$@"
}

# Prints DEVICE:NAME=VALUE for each attribute that has been written.
mock_written() {
	(cd mock/bus/any/drivers/pmoled-any && grep -r --exclude=label . .) |
		sed 's|^\./\([^/]*\)\(/.*\)*/\(.*\):|\1:\3=|' | LC_ALL=C sort | xargs
}
