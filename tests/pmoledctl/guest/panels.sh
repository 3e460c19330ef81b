# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Shared by the guest's scripts.

set -eu
cd /work
# shellcheck source=tests/tap.sh
. ./tap.sh

emu=/sys/kernel/debug/oled-emu
modprobe oled-emu

# attach NAME KEY=VALUE...
attach() {
	echo "attach $*" >$emu/control
}

# eventually COMMAND...
eventually() {
	for _ in $(seq 100); do
		! "$@" >/dev/null 2>&1 || return 0
		sleep 0.1
	done
	"$@"
}

# bound DEVICE...: waits for the probe, and sets $sysfs, $fb and $card for the last.
bound() {
	for device; do
		case $device in spi*) sysfs=spi ;; *) sysfs=i2c ;; esac
		sysfs=/sys/bus/$sysfs/devices/$device
		eventually test -e "$sysfs/graphics"
		# This changes nothing, but takes the lock that the probe holds to its end.
		echo auto >"$sysfs/power/control"
	done
	fb=$(ls "$sysfs/graphics") card=$(basename "$sysfs"/drm/card*)
	export fb card
}

# plug NAME ADDRESS: a Wisevision 128x64 on i2c-1, which the device tree does not know.
plug() {
	modprobe pmoled-i2c
	[ -d "$emu/$1" ] || attach "$1" module=wisevision bus=i2c1 "addr=0x$2"
	echo "x096-2864kswpg01 0x$2" >/sys/bus/i2c/devices/i2c-1/new_device
	bound "1-00$2"
}

unplug() {
	echo "0x$1" >/sys/bus/i2c/devices/i2c-1/delete_device
}

# becomes PANEL PICTURE
becomes() {
	cat "glass/$2" >"$emu/$1/wait"
}

# shows PANEL PICTURE: likewise, with no violation of the datasheets.
shows() {
	becomes "$1" "$2"
	is_empty "$emu/$1/violations"
}

# stays PANEL PICTURE
stays() {
	sleep 0.5
	cmp "$emu/$1/glass" "glass/$2"
}

# state_is PANEL KEY VALUE
state_is() {
	eventually grep -qx "$2: $3" "$emu/$1/state"
}

# write_tty N TEXT: on a clean screen without a cursor.
write_tty() {
	printf '\033[?25l\033[H\033[2J%b' "$2" >"/dev/tty$1"
}

# as_user COMMAND...: as someone who may use the frame buffers, and no more.
as_user() {
	grep -qs ^user: /etc/passwd || echo user:x:1000:1000::/:/bin/sh >>/etc/passwd
	grep -qs ^user: /etc/group || echo user:x:1000: >>/etc/group
	chmod 755 /
	chmod a+rw /dev/fb*
	su user -c "$*"
}

active_is() {
	[ "$(cat /sys/class/tty/tty0/active)" = "tty$1" ]
}

# cells VT ROWS COLUMNS
cells() {
	[ "$(stty -F "/dev/tty$1" size)" = "$2 $3" ]
}

# watch_dark PANEL, and later stayed_dark PANEL. Each power-up writes the display RAM, so
# a flash of light in between would show in the counter.
watch_dark() {
	echo 0 >"$emu/$1/stats"
}

stayed_dark() {
	sleep 1
	grep -x 'lit: 0' "$emu/$1/state"
	grep -x 'data_bytes: 0' "$emu/$1/stats"
}
