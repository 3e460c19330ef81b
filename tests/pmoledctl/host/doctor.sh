# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# doctor's knowledge of the controllers, against the catalogue.

# says_if TEXT WORD: the advice has the text if, and only if, the catalogue's row has the word.
says_if() {
	if grep -qw -- "$2" row; then says "$1"; else never_says "$1"; fi
}

knows_each_controller() {
	"${top:?}/scripts/catalogue" | awk '$2 == "generic"' >generic
	[ "$(wc -l <generic)" -ge 6 ]
	while read -r name rest; do
		echo "$rest" >row
		grep -F "{ \"$name\"," "${tool:?}/doctor-controller.c"
		exits 0 offline advice "$name"
		says_if 'add external_vcc' pump
		says_if 'ssd1306 for sh1106' pump
		says_if pmoled-i2c i2c
	done <generic
}
check "doctor advises no charge pump and no bus that a controller lacks" knows_each_controller
