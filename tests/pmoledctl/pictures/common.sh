# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# Shared by the tests of pictures and by the fuzzer. Source it after setup.sh.

need gifsicle

image_sources='decode*.c dither.c exif.c fit.c histogram.c image.c look-*.c picture.c pixels.c thin-lines.c util.c'
cp "${top:?}"/tests/pmoledctl/pictures/samples/* .
xbmtopbm logo.xbm | pnminvert >logo

# A test may set this to other arguments for memory-panel.
panel='128 64 R1 32 brightest'

on_panel() {
	# shellcheck disable=SC2086
	memory-panel $panel "$@"
}

# glass ARG...: runs "show", and prints what the glass has afterwards.
glass() {
	on_panel show "$@" >frames && on_panel screenshot
}

# written WIDTH HEIGHT ARG...: prints the frames that "show" writes to a colour panel, in 8 bits.
written() (
	panel="$1 $2 RGB565 32 brightest"
	shift 2
	on_panel show "$@"
)

# within TOLERANCE A B: the images have one size, and no sample of 8 bits differs by more.
within() {
	ppmtoppm <"$2" | pamdepth -quiet 255 >first.ppm
	ppmtoppm <"$3" | pamdepth -quiet 255 >second.ppm
	[ "$(pamarith -difference first.ppm second.ppm | pamsumm -max -brief)" -le "$1" ]
}

same() {
	within 0 "$@"
}

# refuses COMPLAINT ARG...: "show" fails with that message, and writes no frame.
refuses() {
	complaint=$1
	shift
	exits 1 on_panel show "$@"
	says "$complaint"
	[ ! -s out ]
}

# refused COMPLAINT BYTES
refused() {
	printf '%b' "$2" >bad
	refuses "$1" bad
}

# little SIZE NUMBER...: prints each number in so many bytes, the lowest first.
little() (
	set +x
	size=$1
	shift
	for number; do
		for shift in $(seq 0 8 $((size * 8 - 1))); do
			printf '%b' "\\0$(printf %o $((number >> shift & 255)))"
		done
	done
)

# bmp_header WIDTH HEIGHT DEPTH COMPRESSION HEADER-SIZE PIXELS-OFFSET: the first 54 bytes.
bmp_header() {
	printf BM
	little 4 0 0 "$6" "$5" "$1" "$2"
	little 2 1 "$3"
	little 4 "$4" 0 0 0 0 0
}

# This BMP is 5x3, with a run, literal pixels and a jump. Its colours are black, red and white.
rle_bmp() {
	bmp_header 5 3 "$1" $((8 / $1)) 40 66
	little 4 0 0xff0000 0xffffff
	if [ "$1" = 8 ]; then
		little 1 2 1 0 3 2 0 2 0 0 0 0 2 3 1 2 2 0 1
	else
		little 1 2 0x11 0 3 0x20 0x20 0 0 0 2 3 1 2 0x22 0 1
	fi
}

# exif II|MM ORIENTATION: the TIFF data, with another tag before that one.
exif() {
	printf %s "$1"
	if [ "$1" = II ]; then
		little 2 42 8 0 2 0x100 3 1 0 9 0 0x112 3 1 0 "$2" 0 0 0
	else
		little 2 0x2a00 0 0x800 0x200 1 0x300 0 0x100 0x900 0 0x1201 0x300 0 0x100 $(($2 << 8)) 0 0 0
	fi
}

# jpeg_with_exif II|MM ORIENTATION: converts standard input.
jpeg_with_exif() {
	{ printf '\0\056Exif\0\0' && exif "$@"; } >exif.app1
	pnmtojpeg -quality 100 -exif exif.app1
}
