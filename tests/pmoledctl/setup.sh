# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Shared by the host's side of the tests of pmoledctl and of other programs.
# Source it after tests/lib.sh. It changes to a temporary directory.

tool=${top:?}/tools/pmoledctl
need netpbm
make_tmp
cd "${tmp:?}" || exit

sanitized_cc='gcc -Werror -fsanitize=address,undefined -fno-sanitize-recover=all'

# with_libraries COMPILER ARG...: adds the flags for the libraries that pmoledctl links.
with_libraries() {
	need_pmoledctl_libraries
	# shellcheck disable=SC2046
	"$@" $("$tool/library-flags" --cflags --libs) -lm
}

make_tool() {
	make -s -f "$tool/pmoledctl.mk" PMOLEDCTL_OUT=bin "CC=$sanitized_cc" "HOSTCC=$sanitized_cc" CFLAGS=-O0 "$@"
}

# Puts pmoledctl, mkfont and offline on the PATH.
build_for_host() {
	need make gcc libc6-dev
	need_pmoledctl_libraries
	# These programs free nothing, by design.
	export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=exitcode=99 PATH="$tmp/bin:$PATH"
	make_tool pmoledctl
	# shellcheck disable=SC2086
	(cd "$tool" && with_libraries $sanitized_cc -Wall -Wextra -D_GNU_SOURCE -o "$tmp/bin/offline" \
		"$top/tests/pmoledctl/offline.c" card.c conffile.c panel.c sysfs.c doctor-controller.c doctor-report.c \
		font.c netpbm.c picture.c pixels.c textfile.c util.c "$tmp"/bin/pmoled-*.c)
}

# render FONTS WIDTH HEIGHT LINE...: a PBM of that text.
render() (
	fonts=$1 width=$2 height=$3
	shift 3
	for font in $fonts; do
		cat "$tool/fonts/$font.txt"
	done >glyphs.txt
	printf '%s\n' "$@" |
		awk -v "width=$width" -v "height=$height" -f "$top/tests/pmoledctl/render.awk" glyphs.txt - |
		pamtopnm
)

# noise WIDTH HEIGHT SEED: a PBM that no shift or mirror maps onto itself.
noise() {
	pgmnoise -randomseed "$3" "$1" "$2" | pgmtopbm -threshold
}

# colour_noise WIDTH HEIGHT MAXVAL
colour_noise() {
	for seed in 1 2 3; do
		pgmnoise -randomseed $seed -maxval "$3" "$1" "$2" >"plane$seed"
	done
	rgb3toppm plane1 plane2 plane3
}

# as_shown FORMAT [MONO-MODE]: what a grey or colour panel makes of the image on standard input.
as_shown() {
	ppmtoppm | pamdepth -quiet 255 | pnmtoplainpnm |
		awk -v "format=$1" -v "mode=${2:-brightest}" -f "$top/tests/pmoledctl/as-shown.awk" | pamtopnm
}

# on_glass NAME: keeps the PBM on standard input for the guest's "shows NAME".
on_glass() {
	mkdir -p guest/glass
	pnminvert >"guest/glass/$1"
}

# overlay LINE: adds a line of config.txt to the next guest.
overlay() {
	mkdir -p overlays
	"${qemu:?}/dtoverlay/dtoverlay" "overlays/$(find overlays -type f | wc -l).dtbo" "$1"
}

# boot_guest SCRIPT [OPTION...]: runs it in /work, among the files from ./guest.
boot_guest() {
	script=$1
	shift
	mkdir -p guest
	cp "$top/tests/tap.sh" "$top/tests/pmoledctl/guest/panels.sh" guest
	"$qemu/pmoledctl-root" root
	for dtbo in overlays/*.dtbo; do
		[ ! -e "$dtbo" ] || set -- "$@" -o "$dtbo"
	done
	# Page-table isolation makes each system call slow in QEMU.
	"$qemu/boot" -a kpti=off -f root -f guest:/work "$@" "$script"
	rm -rf overlays
}
