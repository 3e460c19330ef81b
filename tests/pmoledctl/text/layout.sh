# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Wrapping, centring, sizes and the marquee.

check "a line wraps between words" sets 'one two three  four' 'one two' three four
check "a word may fill the row" sets '0123456789 abc\nd' 0123456789 abc d
check "a full line takes one row" sets '0123456789\na\nb\n\n\n' 0123456789 a b
check "only a word longer than the row is broken" sets 'a 0123456789bc d' a 0123456789 'bc d'
check "no break at a hyphen or a no-break space" sets 'a is my-host 10\0302\0240kg' 'a is' my-host '10 kg'
check "indentation stays, unless the word needs its room" sets '  ab\n  012345678\nc' '  ab' 012345678 c
check "Chinese breaks anywhere but before a full stop" warns box '一二三四五六七八九十。一' '���������' '���'

too_much_text() {
	seq 4 >input
	exits 0 text 64 24 <input
	says 'room for 3 lines of 10 characters'
	render 6x8 64 24 1 2 3 | cmp - out
	exits 0 text 32 128 --scale 8 <input
	says cut
	exits 0 text 64 24 Č 2 3
	says 'fewer with such tall letters'
}
check "text that has no room is reported" too_much_text

blank_lines() {
	{ echo a && yes '' | head -n 100000; } >input
	exits 0 text 64 24 <input
	[ ! -s err ]
	echo b >>input
	exits 0 text 64 24 --fit <input
	says cut
}
check "blank lines below the panel are no loss, but text after them is" blank_lines

scaled_text() {
	render 4x6 20 12 12:34 ok | pamenlarge 3 >wanted
	text 60 36 --font 4x6 --scale 3 12:34ok | cmp - wanted
}
check "three times the size" scaled_text

# placed SCALE LEFT TOP TEXT: on a black panel of 128x64.
placed() {
	render 6x8 128 8 "$4" | pnmcrop -black | pamenlarge "$1" >ink
	pbmmake -black 128 64 | pnmpaste ink "$2" "$3"
}

centred() {
	placed 1 49 28 Hello >wanted
	text 128 64 --center Hello | cmp - wanted
	text 128 64 --centre Hello | cmp - wanted
	placed 1 49 24 Hello >first
	placed 1 58 32 Hi | pamarith -or - first >wanted
	text 128 64 --center Hello Hi | cmp - wanted
}
check "each line is centred, and so is the whole" centred

fitted() {
	placed 4 6 18 12:34 >wanted
	text 128 64 --fit --center 12:34 | cmp - wanted
	placed 9 0 0 8 >wanted
	text 128 64 --fit 8 | cmp - wanted
	text 128 64 --scale 4 Hello world >wanted
	text 128 64 --fit 'Hello world' | cmp - wanted
}
check "--fit takes the largest size that keeps the words whole" fitted

fitted_small() {
	exits 0 text 64 48 --fit 192.168.100.123
	render 4x6 64 48 192.168.100.123 | cmp - out
	exits 0 text 64 48 --fit --font 6x8 192.168.100.123
	render 6x8 64 48 192.168.10 0.123 | cmp - out
	seq 9 | exits 0 text 64 48 --fit
	says 'room for 8 lines of 16 characters'
}
check "--fit falls back on the small font" fitted_small

# frames FILE COUNT: waits until the file holds that many frames of 48x16.
frames() {
	for _ in $(seq 300); do
		[ "$(wc -c <"$1")" -lt $(($2 * 105)) ] || return 0
		sleep 0.1
	done
	return 1
}

marquee() {
	: >film
	PANEL='48 16 R1' timeout 60 pmoledctl text --marquee --speed 200 'one two three' still >film &
	frames film 97
	kill $!
	wait $!
	pamsplit -quiet film frame%d
	render 6x8 48 8 still >short
	# The line is 78 pixels wide, and comes again after a gap of 16.
	render 6x8 94 8 'one two three' >line
	pamcat -lr line line >band
	for step in $(seq 0 96); do
		pamcut -left "$step" -width 48 band | pamcat -tb - short | cmp - "frame$step"
	done
	tail -c 105 film | cmp - frame0
}
check "a marquee moves a pixel a frame, goes round, and ends at its start" marquee

marquee_speed() {
	: >film
	started=$(date +%s%3N)
	PANEL='48 16 R1' timeout 60 pmoledctl text --marquee --speed 10 'one two three' >film &
	frames film 12
	kill -INT $!
	wait $!
	[ $(($(date +%s%3N) - started)) -ge 2000 ]
}
check "a marquee rests for a second, and is no faster than --speed" marquee_speed

short_marquee() {
	: >film
	PANEL='48 16 R1' timeout 60 pmoledctl text --marquee --speed 200 short >film &
	frames film 1
	sleep 1.2
	kill $!
	wait $!
	render 6x8 48 16 short | cmp - film
}
check "a marquee that fits is drawn once" short_marquee

# refuses COMPLAINT OPTION...
refuses() {
	complaint=$1
	shift
	exits 2 pmoledctl text "$@" a
	says "$complaint"
	[ ! -s out ]
}
check "two ways to give a size" refuses 'only one of' --fit --scale 2
check "a size for a bitmap font" refuses 'use --scale or --fit with 6x8' --size 20
check "a speed without a marquee" refuses 'is for --marquee' --speed 20
