# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# What show chooses for logos, drawings and photographs, and the options that override it.

pnminvert logo >logo-dark

# mean: prints the mean of the image on standard input, from 0 to 255.
mean() {
	pamdepth -quiet 255 | pamsumm -mean -brief | cut -d. -f1
}

# is_visible PAPER INK ENCODER...: on each panel, the result has the logo's shape and clear contrast.
is_visible() {
	pgmtoppm "$1-$2" logo | pamenlarge 3 >two-colours
	shift 2
	"$@" <two-colours >encoded
	for settings in 'R1 32 brightest' 'R1 1 dither' 'R4 32 brightest' 'R4 16 luma' 'RGB565 32 brightest'; do
		panel="128 64 $settings"
		glass encoded | ppmtoppm | pamdepth -quiet 255 >got
		# This is how far each pixel is from the corner, in the channel where it differs most.
		pamcut 0 0 1 1 got | pnmtile 128 64 | pamarith -difference - got | ppmtorgb3
		pamarith -maximum noname.red noname.grn noname.blu >distance
		[ "$(pamsumm -max -brief distance)" -ge 64 ]
		pnmnorm -quiet -bvalue 0 -wvalue "$(pamsumm -max -brief distance)" distance | pgmtopbm -threshold >shape
		cmp shape logo
	done
}
check "red on white" is_visible white red cat
check "navy on black" is_visible black '#000050' pnmtopng
check "red on a green of the same brightness" is_visible '#008300' red pamtogif
check "two greys on either side of the threshold" is_visible '#7f7f7f' '#808080' cat
check "two greys that differ by one" is_visible '#202020' '#212121' ppmtobmp
check "yellow on white, as a JPEG" is_visible white yellow pnmtojpeg -quality 90

red_on_white() {
	glass red-on-white.ppm | cmp - logo-dark
	glass --invert red-on-white.ppm | cmp - logo
	[ "$(glass --style plain red-on-white.ppm | mean)" = 255 ]
	written 128 64 red-on-white.ppm >got
	same got red-on-white.ppm
}
check "red-on-white.ppm can be seen, and keeps its colours where there are any" red_on_white

on_transparent() {
	[ "$(glass --background black black-on-transparent.png | mean)" = 0 ]
	glass --background white black-on-transparent.png | cmp - logo-dark
	# The left half is red, and the right half black.
	ppmmake red 55 64 | pnmpad -black -right 73 >inks
	pnmtopng -alpha logo inks >mixed.png
	glass mixed.png | cmp - logo
	ppmmake red 55 64 | pnmpad -white -right 73 | pamarith -multiply - logo >wanted
	written 128 64 mixed.png >got
	same got wanted
}
check "dark ink on a transparent ground is lit, and other ink keeps its colour" on_transparent

touching() {
	ppmmake red 40 40 | pnmpad -white -left 20 -right 20 | pnmpad -black -left 24 -right 24 -top 12 -bottom 12 >flag
	glass flag >got
	[ "$(pamcut 24 12 20 40 got | mean)" = 255 ]
	red=$(pamcut 44 12 40 40 got | mean)
	[ "$red" -gt 60 ] && [ "$red" -lt 90 ]
}
check "colours that touch, and would both be lit, are told apart by dithering" touching

# thin FORMAT FILTER: the result has ink wherever the source has, give or take a pixel, and only there.
thin() {
	panel="128 64 $1 32 brightest"
	pamscale -linear -reduce 4 thin-lines-512.pbm | pamthreshold -quiet -simple -threshold 0.01 | pamtopnm >wanted
	$2 <thin-lines-512.pbm | glass | $2 | ppmtopgm | pgmtopbm -threshold -value 0.2 >got
	pbmmake -white 3 3 >around
	for pair in 'got wanted' 'wanted got'; do
		pgmmorphconv -dilate around "${pair% *}" | pamarith -subtract "${pair#* }" - >missing
		[ "$(pamsumm -max -brief missing)" = 0 ]
	done
}
for format in R1 R4 RGB565; do
	check "the lines of thin-lines-512.pbm survive on $format" thin $format cat
done
check "so do dark lines on white" thin R1 pnminvert

# hairline FORMAT VALUE: a line of one pixel in 2048 becomes one whole row, at any place.
hairline() {
	panel="128 64 $1 32 brightest"
	for top in 0 500 511 1023; do
		pbmmake -white 2048 1 | pnmpad -black -top $top -bottom $((1023 - top)) | glass >got
		pgmmake -maxval 255 "$2" 128 1 | pnmpad -black -top $((top / 16)) -bottom $((63 - top / 16)) >wanted
		within 4 got wanted
	done
}
check "a hairline is lit on a monochrome panel" hairline R1 1
check "a hairline has a quarter of the light on a grey panel" hairline R4 0.26

# A disc has edges at every angle, and no thin part.
stays_as_it_was() {
	pamgauss 301 301 -sigma 80 -maximize -tupletype GRAYSCALE | pamtopnm | pgmtopbm -threshold -value 0.4 >disc
	for format in R1 R4 RGB565; do
		panel="128 64 $format 32 brightest"
		for file in disc logo logo-dark; do
			glass --style plain $file >wanted
			glass $file | cmp - wanted
		done
	done
}
check "a picture that is right as it is stays so" stays_as_it_was

pgmramp -lr 512 256 | pnmtojpeg -quality 95 >ramp.jpg

# dithered FORMAT OPTION...: each band of a ramp has the right mean.
dithered() {
	panel="128 64 $1 32 brightest"
	shift
	glass "$@" ramp.jpg | pamdepth -quiet 255 | pamscale -linear -width 16 -height 1 >got
	jpegtopnm ramp.jpg | pamscale -linear -width 16 -height 1 >wanted
	within 6 got wanted
}
check "a photograph is dithered on a monochrome panel" dithered R1
check "and with --dither ordered" dithered R1 --dither ordered

# Without dithering, nearly all of this would be one level.
between_levels() {
	panel='128 64 R4 32 brightest'
	pgmramp -lr 128 64 | pamfunc -divisor 16 | pamfunc -adder 111 >subtle
	glass subtle | pamdepth 255 | pamscale -linear -width 8 -height 1 >got
	pamscale -linear -width 8 -height 1 subtle >wanted
	within 1 got wanted
}
check "a photograph is dithered between the levels of a grey panel" between_levels

overrides() {
	pbmmake -white 64 64 | pnmpad -black -left 64 >half
	pgmramp -lr 128 64 >ramp
	glass --style plain ramp | cmp - half
	pbmmake -white 32 64 | pnmpad -black -left 96 >quarter
	glass --threshold 192 ramp | cmp - quarter
	glass --dither ordered ramp >patterned
	glass --dither diffuse ramp >diffused
	differ patterned diffused
	glass ramp | cmp - diffused
	ppmmake gray25 128 64 >dim
	[ "$(glass dim | mean)" = 0 ]
	[ "$(glass --style photo --dither ordered dim | mean)" = $((255 / 4)) ]
	[ "$(glass --style photo dim | mean)" -ge 62 ]
	panel='128 64 R1 32 dither'
	glass --style plain ramp | cmp - patterned
	glass ramp | cmp - patterned
}
check "options override the choice, and mono_mode=dither keeps its pattern" overrides

unscaled() {
	noise 20 10 1 >small
	pnmpad -black -left 54 -right 54 -top 27 -bottom 27 small >wanted
	glass --no-scale small | cmp - wanted
	pnminvert small | pnmpad -black -left 54 -right 54 -top 27 -bottom 27 >wanted
	glass --no-scale --invert small | cmp - wanted
	noise 200 100 1 >large
	pamcut 36 18 128 64 large >wanted
	glass --no-scale large | cmp - wanted
}
check "--no-scale centres or cuts, and --invert leaves the margins dark" unscaled
