# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# show and screenshot for grey and colour panels, through a frame buffer in memory.

# The first row has every grey, so that each threshold is crossed.
colour_noise 256 23 255 >speckles
pgmramp -lr 256 1 | pnmcat -tb - speckles >colours

# keeps FORMAT DEPTH MODE: the picture follows the formulas, and its screenshot goes back exactly.
keeps() {
	offline show 256 24 "$@" <colours >shot
	as_shown "$1" "$3" <colours | cmp - shot
	for later_mode in brightest luma dither; do
		offline show 256 24 "$@" $later_mode <shot >again
		cmp again shot
	done
}
for depth in 32 16; do
	for mode in brightest luma dither; do
		check "16 greys by $mode at $depth bpp" keeps R4 $depth $mode
	done
	check "RGB565 at $depth bpp" keeps RGB565 $depth dither
done

# one_bit FORMAT MAXVAL
one_bit() {
	offline show 256 24 R1 32 dither <colours | ppmtoppm >wanted
	offline show 256 24 "$1" 1 dither <colours >shot
	pamfile shot | grep "maxval $2\$"
	ppmtoppm <shot | pamdepth 255 | cmp - wanted
}
check "a grey panel at 1 bpp is black and white, in a PGM" one_bit R4 15
check "a colour panel at 1 bpp is black and white, in a PPM" one_bit RGB565 255

# whole WIDTH HEIGHT
whole() {
	pgmnoise -randomseed 1 -maxval 15 "$1" "$2" >wanted
	offline show "$1" "$2" R4 32 brightest <wanted >shot
	cmp shot wanted
}
check "the widest glass" whole 480 128
check "the widest glass, turned" whole 128 480
