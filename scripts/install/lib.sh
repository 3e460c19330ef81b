# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# The installer's scripts share these functions. They run on the user's board, and so
# use nothing from tests/.

set -eu
umask 022

here=$(cd "$(dirname "$0")" && pwd)
top=${here%/scripts/install}
PATH=$PATH:/usr/sbin:/sbin
export LC_ALL=C
unset MAKEFLAGS MFLAGS MAKELEVEL

DESTDIR=${DESTDIR:-}
PREFIX=${PREFIX:-/usr/local}
# U-Boot takes no parameters, so it gets an overlay of this name that is made for the panel.
panel_overlay=pmoled-panel

say() {
	printf '%s\n' "$*"
}

# die CAUSE [REMEDY...]
die() {
	printf 'pmoled: %s\n' "$1" >&2
	shift
	[ $# = 0 ] || printf '  %s\n' "$@" >&2
	exit 1
}

lower_case() {
	printf %s "$1" | tr '[:upper:]' '[:lower:]'
}

# is_among WORD LIST
is_among() {
	for known in $2; do
		[ "$known" != "$1" ] || return 0
	done
	return 1
}

# nearest_names WORD: chooses among the lines of its input, as nearest-names.awk says.
nearest_names() {
	WANTED=$1 awk -f "$here/nearest-names.awk"
}

# Sets $tmp to a directory that is removed when the script ends.
make_tmp() {
	tmp=$(mktemp -d)
	trap 'rm -rf "$tmp"' EXIT
	trap 'exit 130' HUP INT TERM
}

has_package() {
	dpkg-query -Wf '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

# Runs the checks that installing and uninstalling share, and finds the boot file.
check_target() {
	case $PREFIX in
	/*) ;;
	*) die "PREFIX is '$PREFIX', and must start with a slash" ;;
	esac
	case $DESTDIR in
	'' | /*) ;;
	'~'*) die "DESTDIR is '$DESTDIR': your shell did not expand the ~" "Write \$HOME instead." ;;
	*) DESTDIR=$PWD/$DESTDIR ;;
	esac
	export DESTDIR PREFIX

	if [ -z "$DESTDIR" ]; then
		[ "$(id -u)" = 0 ] || die "this needs root" "Run it again with sudo."
		! has_package pmoled-dkms || die "the package pmoled-dkms is installed, and owns the same files" \
			"Remove it first: sudo apt remove pmoled-dkms pmoled-tools"
	fi

	find_boot_file
	[ -z "$boot_file" ] || check_writable "${boot_file%/*}"
}

# Sets $boot_file to the file that lists the overlays, if there is one. On a Raspberry Pi,
# $config is that file too. U-Boot looks for extlinux.conf before it runs Armbian's script.
find_boot_file() {
	config=$("$here/firmware-path" config "$DESTDIR")
	for boot_file in "$config" "$DESTDIR/boot/extlinux/extlinux.conf" "$DESTDIR/boot/armbianEnv.txt" ''; do
		[ ! -f "$boot_file" ] || break
	done
}

# check_writable DIR: if DIR does not exist yet, this checks its nearest parent that does.
check_writable() {
	existing=$1
	while [ ! -e "$existing" ]; do existing=$(dirname "$existing"); done
	if [ ! -d "$existing" ] || [ ! -w "$existing" ]; then
		die "cannot write to $existing" \
			"If dmesg shows errors of its file system, back it up and repair it first." \
			"If it is read-only on purpose, run 'sudo mount -o remount,rw' on its mount point."
	fi
}

# remove_from_dkms VERSION-TO-KEEP
remove_from_dkms() {
	for source in "$DESTDIR"/usr/src/pmoled-*+*; do
		old=${source##*/pmoled-}
		if [ ! -f "$source/dkms.conf" ] || [ "$old" = "$1" ]; then continue; fi
		if [ -z "$DESTDIR" ] && [ -n "$(dkms status -m pmoled -v "$old" 2>/dev/null)" ]; then
			dkms remove -m pmoled -v "$old" --all >/dev/null
		fi
		rm -r "$source"
		say "Removed $source and its modules"
	done
}

reload_udev() {
	[ -n "$DESTDIR" ] || [ ! -S /run/udev/control ] || udevadm control --reload || :
}

# refresh_initramfs installed|removed: call this last. Its hooks may run flash-kernel,
# which copies the overlays, so those must be up to date by then.
refresh_initramfs() {
	[ -n "$DESTDIR" ] || "$here/refresh-initramfs" || die "everything is $1, but an initramfs is out of date"
}
