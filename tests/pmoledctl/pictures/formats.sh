# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# Each format and its variants, with netpbm's programs as the judge.

# shows_logo FILE FORMAT: by name, and from a pipe.
shows_logo() {
	panel="128 64 $2 32 brightest"
	cp "$1" misnamed.pbm
	glass misnamed.pbm >got
	same got logo
	dd if="$1" bs=100 | glass | cmp - got
}
for file in logo.png logo.jpg logo.gif logo.bmp logo.xbm black-on-transparent.png phone-exif6.jpg; do
	for format in R1 R4 RGB565; do
		check "$file on $format is the logo, lit on dark" shows_logo $file $format
	done
done

colour_noise 37 21 255 >rich
colour_noise 37 21 65535 >deep
colour_noise 37 21 5 | pamdepth 255 >216-colours
colour_noise 37 21 1 | pamdepth 255 >8-colours
pgmnoise -randomseed 4 37 21 >greys
pgmnoise -randomseed 4 -maxval 3 37 21 >4-greys
noise 37 21 5 >bits

# decodes SOURCE ENCODER...: the result equals the source, at its own size and scaled down.
decodes() {
	source=$1
	shift
	"$@" <"$source" >encoded
	written 37 21 encoded >got
	same got "$source"
	written 16 16 "$source" >wanted
	written 16 16 encoded | cmp - wanted
}
for source in rich deep 216-colours 8-colours greys 4-greys bits; do
	check "PNG of $source" decodes $source pnmtopng
	check "interlaced PNG of $source" decodes $source pnmtopng -interlace
done
check "GIF" decodes 216-colours pamtogif
check "interlaced GIF" decodes 216-colours pamtogif -interlace
for kind in -windows -os2; do
	check "BMP $kind of 24 bits" decodes rich ppmtobmp $kind -bpp 24
	check "BMP $kind of 8 bits" decodes 216-colours ppmtobmp $kind -bpp 8
	check "BMP $kind of 4 bits" decodes 8-colours ppmtobmp $kind -bpp 4
	check "BMP $kind of 1 bit" decodes bits ppmtobmp $kind -bpp 1
done

# xbm OPTION SED-SCRIPT
xbm() {
	pnminvert | pbmtoxbm "$1" | sed "$2"
}
check "XBM" decodes bits xbm -x11 ''
check "XBM of X10" decodes bits xbm -x10 ''
check "XBM with a byte-order mark, comments and CRLF" decodes bits xbm -x11 \
	'1s|^|\xef\xbb\xbf/* width 9 { **/ // height\n|; 5s|$| /* 0xff */|; s/$/\r/'
check "XBM with a hot spot, an odd name and a last comma" decodes bits xbm -x11 \
	's/noname/mein größtes-1.x/; 2s/$/\n#define a_x_hot 3/; s/static/static const unsigned/; s/}/,}/'

tiny_interlaced() {
	for size in '1 1' '2 1' '1 3' '5 2'; do
		# shellcheck disable=SC2086
		colour_noise $size 255 >wanted && pnmtopng -interlace wanted | written $size >got
		same got wanted
	done
}
check "interlaced PNGs that lack some passes" tiny_interlaced

# jpeg SOURCE OPTION...
jpeg() {
	source=$1
	shift
	pnmtojpeg "$@" "$source" >encoded
	jpegtopnm encoded >wanted
	written 37 21 encoded >got
	same got wanted
}
check "JPEG" jpeg rich
check "progressive JPEG" jpeg rich -progressive
check "grey JPEG" jpeg greys

# has WIDTH HEIGHT SAMPLES ARG...: with those arguments, the frame has these samples.
has() {
	echo "P3 $1 $2 255 $3" >wanted
	width=$1 height=$2
	shift 3
	written "$width" "$height" --style plain "$@" >got
	same got wanted
}

compressed() {
	rle_bmp "$1" >rle
	has 5 3 '0 0 9 0 0 9 0 0 9 255 255 255 255 255 255  0 0 9 0 0 9 0 0 9 0 0 9 0 0 9
		255 0 0 255 0 0 255 255 255 0 0 0 255 255 255' --background 000009 rle
}
check "BMP with RLE8" compressed 8
check "BMP with RLE4" compressed 4

bit_fields() {
	{ bmp_header 1 -2 16 0 40 54 && little 4 0x7c00 0x0010; } >rgb555
	has 1 2 '255 0 0  0 0 132' rgb555
	{ bmp_header 2 1 16 3 40 66 && little 4 0xf800 0x7e0 0x1f && little 2 0x7e0 0xf81f; } >rgb565
	has 2 1 '0 255 0  255 0 255' rgb565
	{ bmp_header 1 1 32 0 40 54 && little 4 0x00102030; } >no-alpha
	has 1 1 '16 32 48' no-alpha
	{ bmp_header 2 1 32 3 124 138 && little 4 0xff0000 0xff00 0xff 0xff000000 && head -c 68 /dev/zero &&
		little 4 0x80ff0000 0x00ffffff; } >alpha
	has 2 1 '128 0 0  0 0 0' alpha
}
check "BMP of 16 and 32 bits, from the top down and with alpha" bit_fields

transparency() {
	echo 'P3 3 1 255  200 100 0  200 100 0  255 255 255' >colours
	echo 'P2 3 1 255  255 128 0' >alpha
	pnmtopng -force -alpha alpha colours >soft.png
	has 3 1 '200 100 0  100 50 0  0 0 0' soft.png
	has 3 1 '200 100 0  227 177 127  255 255 255' --background white soft.png
	has 1 1 '100 50 0' soft.png
	pnmtopng -transparent white colours >keyed.png
	pamtogif -transparent white colours >keyed.gif
	for file in keyed.png keyed.gif; do
		has 3 1 '200 100 0  200 100 0  0 0 255' --background '#0000FF' $file
	done
}
check "what is transparent is dark or has the background, and its colour does not leak" transparency

# png_with TYPE DATA-FILE: puts that chunk into the PNG on standard input. gzip supplies the CRC.
png_with() {
	cat >whole.png
	{ printf %s "$1" && cat "$2"; } >chunk
	head -c 33 whole.png
	little 1 0 0 0 "$(wc -c <"$2")"
	cat chunk
	# shellcheck disable=SC2046
	little 1 $(gzip <chunk | tail -c 8 | od -An -tu1 | awk '{ print $4, $3, $2, $1 }')
	tail -c +34 whole.png
}

# upright ORIENTATION PAMFLIP-OPTION: that option makes the stored picture of the upright one.
upright() {
	pamflip "$2" logo >stored
	for order in II MM; do
		pamenlarge 2 stored | pamdepth -quiet 255 | jpeg_with_exif $order "$1" >turned
		glass turned | cmp - logo
	done
	exif MM "$1" >tiff
	pnmtopng stored | png_with eXIf tiff | glass | cmp - logo
	glass --ignore-exif turned >got
	pamenlarge 2 stored | glass >wanted
	[ "$1" -gt 4 ] || cmp got wanted
	[ "$2" = -null ] || differ got logo
}
check "EXIF orientation 1" upright 1 -null
check "EXIF orientation 2" upright 2 -lr
check "EXIF orientation 3" upright 3 -r180
check "EXIF orientation 4" upright 4 -tb
check "EXIF orientation 5" upright 5 -transpose
check "EXIF orientation 6" upright 6 -ccw
check "EXIF orientation 7" upright 7 -xform=transpose,leftright,topbottom
check "EXIF orientation 8" upright 8 -cw
check "an EXIF orientation that does not exist is ignored" upright 9 -null

animated_png() {
	little 1 0 0 0 2 0 0 0 0 >control
	png_with acTL control <logo.png >animated
	exits 0 glass animated
	cmp out logo
	grep 'shown as a still' err
}
check "an animated PNG is a still, with a warning" animated_png
