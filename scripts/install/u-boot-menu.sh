# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Debian's u-boot-update writes extlinux.conf anew for each kernel, so an edit would be lost.
# It lists every overlay in one directory, or only those that U_BOOT_FDT_OVERLAYS names.

# Prints that directory, after reading the settings in the order that u-boot-update does.
overlay_directory() (
	set +eu
	for settings in /etc/default/u-boot /usr/share/u-boot-menu/conf.d/*.conf /etc/u-boot-menu/conf.d/*.conf \
		/usr/share/u-boot-menu/read-config; do
		# shellcheck disable=SC1090
		[ ! -e "$settings" ] || . "$settings" >&2
	done
	# If /boot is a partition, U-Boot's paths start there.
	[ "$(stat -c %d /)" = "$(stat -c %d /boot)" ] || partition=/boot
	say "${partition:-}/${U_BOOT_FDT_OVERLAYS_DIR:-/boot/dtbo}"
)

add_to_menu() {
	[ -z "$DESTDIR" ] || die "u-boot-update writes $boot_file, and cannot be run under DESTDIR" \
		"Install without MODEL, and run 'sudo pmoledctl setup' on the board."
	grep -qE '^[[:space:]]*fdt(dir)?[[:space:]]' "$boot_file" ||
		die "$boot_file names no device tree, so U-Boot would apply no overlay" "Set U_BOOT_FDT in /etc/default/u-boot."
	directory=$(overlay_directory)
	[ -n "$directory" ] || die "u-boot-update is switched off" "Set U_BOOT_UPDATE=true in /etc/default/u-boot."
	# Since Debian 13, a directory for one kernel takes the place of the common one.
	if [ -d "$directory$(uname -r)" ]; then
		directory=$directory$(uname -r)
		say "Warning: each kernel has its own overlays here. Set the panel up again after a kernel update."
	fi
	path=$(realpath -m "$directory")/$panel_overlay.dtbo
	put_overlay "$path"
	[ -z "$dry_run" ] || { say "Would write $fragment, and run u-boot-update" && return; }

	mkdir -p "${fragment%/*}"
	cat >"$fragment" <<-END
		# pmoled has written this file, and removes it again together with
		# $path
		U_BOOT_FDT_OVERLAYS="\${U_BOOT_FDT_OVERLAYS:+\$U_BOOT_FDT_OVERLAYS $panel_overlay.dtbo}"
	END
	if ! u-boot-update 2>"$tmp/log" || ! grep -q "fdtoverlays.*/$panel_overlay.dtbo" "$boot_file"; then
		cat "$tmp/log" >&2
		remove_from_menu >/dev/null
		die "u-boot-update has not listed $path, so that was removed again" \
			"Check U_BOOT_UPDATE and U_BOOT_FDT_OVERLAYS_DIR in /etc/default/u-boot."
	fi
	say "Wrote $fragment, and u-boot-update has added the overlay to $boot_file"
}

remove_from_menu() {
	[ -e "$fragment" ] || return 0
	path=$(sed -n "s|^# \(/.*/$panel_overlay.dtbo\)\$|\1|p" "$fragment")
	[ -z "$path" ] || remove_overlay "$DESTDIR$path"
	[ -z "$dry_run" ] || { say "Would remove $fragment, and run u-boot-update" && return; }
	rm "$fragment"
	rmdir "${fragment%/*}" "${fragment%/*/*}" 2>/dev/null || :
	# U-Boot skips an overlay that it cannot load, so the board boots even if this fails.
	{ [ -z "$DESTDIR" ] && u-boot-update 2>/dev/null; } || say "Run u-boot-update on the board, to bring $boot_file up to date"
}
