# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# show and screenshot for each kind of panel, through a frame buffer in memory.

# The first row has every grey, so that each threshold is crossed.
colour_noise 256 23 255 >speckles
pgmramp -lr 256 1 | pnmcat -tb - speckles >colours

# keeps FORMAT DEPTH MODE: the picture follows the formulas, and its screenshot goes back exactly.
keeps() {
	panel="256 24 $*"
	glass --style plain colours >shot
	[ "$1" = R1 ] || as_shown "$1" "$3" <colours | cmp - shot
	on_panel screenshot shot.PNG
	pngtopnm shot.PNG >decoded
	same decoded shot
	for saved in shot shot.PNG; do
		rm fb
		on_panel show $saved >frames
		for later_mode in brightest luma dither; do
			memory-panel 256 24 "$1" "$2" $later_mode screenshot | cmp - shot
		done
	done
}
for depth in 32 16; do
	for mode in brightest luma dither; do
		check "16 greys by $mode at $depth bpp" keeps R4 $depth $mode
	done
	check "RGB565 at $depth bpp" keeps RGB565 $depth dither
	check "black and white at $depth bpp" keeps R1 $depth dither
done

# one_bit FORMAT MAXVAL
one_bit() {
	panel='256 24 R1 32 dither'
	glass colours | ppmtoppm >wanted
	panel="256 24 $1 1 dither"
	glass colours >shot
	pamfile shot | grep "maxval $2\$"
	ppmtoppm <shot | pamdepth 255 | cmp - wanted
}
check "a grey panel at 1 bpp is black and white, in a PGM" one_bit R4 15
check "a colour panel at 1 bpp is black and white, in a PPM" one_bit RGB565 255

# whole WIDTH HEIGHT
whole() {
	pgmnoise -randomseed 1 -maxval 15 "$1" "$2" >wanted
	panel="$1 $2 R4 32 brightest"
	glass <wanted >shot
	cmp shot wanted
}
check "the widest glass" whole 480 128
check "the widest glass, turned" whole 128 480

# faint FORMAT INK PAPER: in any other image, those two would be made black and white.
faint() {
	panel="128 64 $1 32 brightest"
	pgmtoppm "$3-$2" logo | glass --style plain >shot
	on_panel screenshot --format png >piped
	for saved in shot piped; do
		glass $saved | cmp - shot
	done
	glass --style logo shot >got
	same got logo
}
check "a faint screenshot of a grey panel goes back exactly" faint R4 '#222222' '#111111'
check "a faint screenshot of a colour panel goes back exactly" faint RGB565 '#000818' '#000008'

names() {
	glass logo >wanted
	on_panel screenshot --format pnm shot.png
	cmp shot.png wanted
	exits 0 on_panel screenshot shot.jpg
	says 'in spite of its name'
	exits 1 on_panel screenshot --format png /dev/full
	says 'No space left'
}
check "--format beats the name, and a misleading name or a full disk is reported" names
