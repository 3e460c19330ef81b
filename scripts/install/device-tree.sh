# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Looks up buses and pins in the running device tree, for overlay-source. Under DESTDIR
# there is usually none, and names are then taken on trust.

tree=$DESTDIR/sys/firmware/devicetree/base

check_tree() {
	[ ! -d "$tree" ] || return 0
	[ -n "$DESTDIR" ] || die "this machine has no device tree, so it cannot load an overlay" \
		"Documentation/overlays.rst shows how to add an I2C panel without one."
	say "Warning: the bus and pins cannot be checked under DESTDIR. A wrong one can stop the boot." >&2
	tree=
}

# read_string PATH: prints nothing if the tree lacks that property.
read_string() {
	[ ! -f "$tree$1" ] || tr '\000' '\n' <"$tree$1" | head -n 1
}

# read_cell PATH: prints the first number of a property, if it is below 256.
read_cell() {
	[ ! -f "$tree$1" ] || od -An -tu1 -N4 "$tree$1" | awk '$1 + $2 + $3 == 0 { print $4 }'
}

# print_target BUS: sets $host_path too. A label comes before an alias, since pinouts follow the labels.
print_target() {
	case $1:$tree in
	/*) host_path=$1 ;;
	*:) say "target = <&$1>;" && return ;;
	*) host_path=$(read_string "/__symbols__/$1") && : "${host_path:=$(read_string "/aliases/$1")}" ;;
	esac
	if [ -n "$tree" ] && { [ -z "$host_path" ] || [ ! -d "$tree$host_path" ]; }; then
		found=$(find "$tree/__symbols__" "$tree/aliases" -name "${bus%-3wire}*" 2>/dev/null |
			sed -n 's|.*/\(...[0-9][0-9]*\)$|\1|p' | sort -u | xargs)
		die "this board's device tree has no bus $1" ${found:+"It has: $found"}
	fi
	say "target-path = \"$host_path\";"
}

# clear_address ADDRESS: fails if another device has it, but prints a node that switches a spidev off.
clear_address() {
	[ -n "$tree" ] || return 0
	for child in "$tree$host_path"/*/; do
		child=${child#"$tree"} && child=${child%/}
		[ "$(read_cell "$child/reg")" = $(($1)) ] || continue
		holder=$(read_string "$child/compatible")
		case ${child##*/}:$holder:$(read_string "$child/status") in
		spidev* | *spidev:* | *spi-dev:*) say "${child##*/} { status = \"disabled\"; };" && continue ;;
		*:disabled) continue ;;
		"display@${1#0x}":*) ! say "$catalogue" | grep -qF " $holder " || continue ;;
		esac
		die "$child ($holder) already has that address on $host" \
			"Remove the overlay that adds it and reboot, or give another address= or cs=."
	done
}

# gpio PIN FLAGS: prints the pin as the device tree refers to it.
gpio() {
	case $1 in
	*:*) chip=${1%:*} cells=$(decimal "${1#*:}") ;;
	# Rockchip has 32 lines on each controller, in four groups of eight.
	gpio*) chip=${1%_*} cells=$(($(letter_number "${1#*_}" abcd) * 8 + ${1#*_?})) ;;
	# Allwinner has the ports from L onwards on a second controller.
	p[lmn]*) chip=r_pio cells="$(letter_number "${1#p}" lmn) $(decimal "${1#p?}")" ;;
	*) chip=pio cells="$(letter_number "${1#p}" abcdefghijk) $(decimal "${1#p?}")" ;;
	esac
	if [ -n "$tree" ]; then
		chip_path=$(read_string "/__symbols__/$chip")
		[ -d "$tree/__symbols__" ] || die "this board's device tree was built without labels, so no overlay can name a pin"
		[ -e "$tree$chip_path/gpio-controller" ] || die "pin $1: this board has no GPIO controller with the label $chip"
		[ "$(read_cell "$chip_path/#gpio-cells")" = "$(say "$cells $2" | wc -w)" ] ||
			die "pin $1: $chip numbers its pins in another way" "On Allwinner, write a pin as in PA6."
	fi
	say "<&$chip $cells $2>"
}

# letter_number TEXT ALPHABET: counts the text's first letter from 0.
letter_number() {
	before=${2%"$(say "$1" | cut -c1)"*}
	say ${#before}
}

# dtc would take a number with a leading zero for octal.
decimal() {
	say "$1" | sed 's/^0*\(.\)/\1/'
}
