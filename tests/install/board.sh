# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Makes the system of scratch.sh a board on which apt and DKMS can do their real work.

# release_of KERNEL
release_of() {
	kdir=$("$qemu/kernel" "$1") && echo "${kdir##*/linux-headers-}"
}

# add_kernel KERNEL: installs it with its headers.
add_kernel() {
	dir=$scratch/lib/modules/$(release_of "$1")
	mkdir -p "$dir/kernel" && ln -s "$("$qemu/kernel" "$1")" "$dir/build"
}

# add_package NAME DIR: puts that tree in the scratch system's only archive.
add_package() {
	mkdir -p "$2/DEBIAN"
	printf 'Package: %s\nVersion: 1\nArchitecture: all\nMaintainer: -\nDescription: -\n' "$1" >"$2/DEBIAN/control"
	dpkg-deb -b "$2" "$scratch/archive/$1.deb"
}

host_apt() {
	"$qemu/apt" "$(host_suite)" "$(dpkg --print-architecture)" apt-get "$@"
}

# set_up INITRAMFS-PACKAGE: the system runs the stock kernel. DKMS and the headers are only in its archive.
set_up() {
	need_qemu
	need device-tree-compiler dpkg-dev git lsb-release patch procps
	need_pmoledctl_libraries
	release=$(release_of stock)
	make_scratch
	run_kernel "$release"
	for kernel in stock 6.1 newest; do
		kdir=$("$qemu/kernel" $kernel)
		cp "$kdir/.config" "$scratch/boot/config-$(release_of $kernel)"
	done
	stand_in strip 'exec aarch64-linux-gnu-strip "$@"'
	inside dpkg --purge --force-depends dkms

	mkdir -p "$scratch/archive" "$scratch/lib/modules/$release/kernel" "$tmp/headers/usr/lib/modules/$release"
	ln -s "$("$qemu/kernel" stock)" "$tmp/headers/usr/lib/modules/$release/build"
	add_package "linux-headers-$release" "$tmp/headers"
	add_package linux-image-board "$tmp/empty"
	add_package linux-headers-board "$tmp/empty"
	mkdir "$scratch/archive/partial"
	host_apt -y --download-only -o "Dir::Cache::archives=$scratch/archive" install "$1" zstd python3-pil
	(cd "$scratch/archive" && host_apt download dkms && dpkg-scanpackages . >Packages)
	rm -rf "$scratch"/etc/apt/sources.list.d/*
	echo 'deb [trusted=yes] file:/archive ./' >"$scratch/etc/apt/sources.list"
	inside dpkg -i /archive/linux-image-board.deb
	inside sh -ec "apt-get update; apt-get -y --no-install-recommends install $1 zstd python3-pil; rm -rf /var/lib/apt/lists/*"
	[ "$1" != dracut ] || use_flash_kernel "$scratch"
	snapshot >"$tmp/fresh"
} >&2
