# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Checks that the running system can build and load the driver, and installs missing packages.

release=$(uname -r)
headers=/lib/modules/$release/build

# dkms_setting NAME
dkms_setting() {
	sed -n "s/^$1=\"\(.*\)\"\$/\1/p" "$top/dkms.conf"
}

check_kernel() {
	echo "$release" | grep -qE "$(dkms_setting BUILD_EXCLUSIVE_KERNEL)" ||
		die "Linux $release is too old" \
			"Install Linux 6.1 or later from your system's own packages, reboot and try again."

	case $(uname -m):$(getconf LONG_BIT) in
	aarch64:32 | armv8l:32) refuse_32bit_system ;;
	esac
}

refuse_32bit_system() {
	cause="a 32-bit system cannot build modules for this 64-bit kernel"
	kernel=$("$here/find-32bit-kernel" "$config")
	[ -z "$kernel" ] || die "$cause" \
		"This board's 32-bit kernel is installed, as $kernel. To boot it, end" \
		"$config with the two lines [all] and arm_64bit=0, and reboot." \
		"Should the board not start, take them out again on another computer."
	die "$cause" \
		"Use the 64-bit image of your system. Writing an image erases the card, so take" \
		"another one. Do not switch this system to a 32-bit kernel: none was found that" \
		"is sure to boot on this board."
}

# This passes if the kernel's configuration cannot be found, which may be so until the
# headers are installed. The installer therefore calls it again after that.
check_kernel_options() {
	for file in "$headers/.config" "/boot/config-$release" /proc/config.gz ''; do
		[ ! -r "$file" ] || break
	done
	[ -n "$file" ] || return 0

	lacking=
	for option in $(dkms_setting BUILD_EXCLUSIVE_CONFIG); do
		gzip -dcf "$file" | grep -q "^$option=[ym]" || lacking="$lacking $option"
	done
	[ -z "$lacking" ] || die "Linux $release was built without$lacking" \
		"Boot a kernel that has that and is made for this board, such as its system's standard one," \
		"or build the driver into your own: see Documentation/kernels.rst."
}

candidate() {
	apt-cache policy "$1" | sed -n '/Candidate: (none)/d; s/^ *Candidate: //p'
}

# Prints "IMAGE HEADERS" for each installed package that follows kernel updates.
kernel_series() {
	dpkg-query -Wf '${db:Status-Status} ${Package}\n' 2>/dev/null | sed -n \
		-e 's/^installed \(linux-image-\([a-z][a-z0-9-]*\)\)$/\1 linux-headers-\2/p' \
		-e 's/^installed \(raspberrypi-kernel\)$/\1 \1-headers/p'
}

# Adds to $packages the headers of this kernel, and of those that will replace it.
choose_headers() {
	found=
	if [ -n "$(candidate "linux-headers-$release")" ]; then
		packages="$packages linux-headers-$release" found=yes
	fi
	while read -r image series; do
		if [ -z "$image" ] || has_package "$series" || [ -z "$(candidate "$series")" ]; then continue; fi
		packages="$packages $series"
		# Armbian has no package for each release. The series' own package holds the headers.
		if dpkg-query -L "$image" | grep -q "/modules/$release\$" &&
			[ "$(candidate "$series")" = "$(dpkg-query -Wf '${Version}' "$image")" ]; then
			found=yes
		fi
	done <<-END
		$(kernel_series)
	END
	[ -n "$found" ] || no_headers
}

no_headers() {
	die "there are no headers for the running kernel, $release" \
		"Back up your files, and run 'sudo apt update && sudo apt full-upgrade'. Read what it" \
		"would remove before you agree. Reboot only if it ends without an error, and try again." \
		"For a kernel from elsewhere, install its headers as $headers."
}

install_build_tools() {
	packages=
	command -v dkms >/dev/null || packages="$packages dkms"
	command -v dtc >/dev/null || packages="$packages device-tree-compiler"
	echo '#include <stdio.h>' | cc -E - >/dev/null 2>&1 || packages="$packages gcc libc6-dev"
	packages=$packages$("$top/tools/pmoledctl/library-flags" --missing)
	install_packages
}

# Installs $packages, and the kernel's headers if they are missing.
install_packages() {
	if ! command -v apt-get >/dev/null; then
		[ -e "$headers/Makefile" ] || packages="$packages linux-headers-$release"
		[ -z "$packages" ] || die "this system lacks, by Debian's names:$packages" "Install them and try again."
		return
	fi

	if [ -n "$packages" ] || [ ! -e "$headers/Makefile" ]; then
		say "Updating the lists of packages"
		apt-get -qq update || say "That failed; trying with the old lists"
	fi
	[ -e "$headers/Makefile" ] || choose_headers
	[ -n "$packages" ] || return 0
	say "Installing$packages"
	# shellcheck disable=SC2086
	apt-get -y -q --no-install-recommends --no-remove install $packages ||
		die "apt could not install$packages" "Correct what it reports above, and try again."
	[ -e "$headers/Makefile" ] || no_headers
}
