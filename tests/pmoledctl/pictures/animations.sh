# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Animations: their frames, delays, disposal and loop counts.

# plays 'TIME...' ARG...: frames are written at those milliseconds.
plays() {
	wanted=$1
	shift
	on_panel show "$@" >frames
	[ "$(xargs <frame-times)" = "$wanted" ]
}

sample() {
	plays '0 100' anim.gif
	pamsplit frames frame%d
	same frame0 logo
	pnminvert logo >wanted
	same frame1 wanted
	plays 0 --still anim.gif
	same frames logo
}
check "anim.gif is played, or gives its first frame as a still" sample

for colour in red green blue; do
	ppmmake $colour 1 1 | pamtogif -quiet >$colour.gif
done

delays() {
	gifsicle -d 5 red.gif -d 30 green.gif -d 0 blue.gif -d 1 red.gif -d 2 green.gif blue.gif >timed.gif
	plays '0 50 350 450 550 570' timed.gif
	plays '0 40 80 120 160 200' --delay 40 timed.gif
	# Here a write takes 7 ms.
	plays '0 7 14 21 28 35' --delay 1 timed.gif
}
check "each frame has its delay, and the time for drawing does not add up" delays

loops() {
	gifsicle --loopcount=2 -d 10 red.gif green.gif >thrice.gif
	plays '0 100 200 300 400 500' thrice.gif
	plays '0 100' --loops 1 thrice.gif
	gifsicle --loopcount=forever -d 60000 red.gif green.gif >endless.gif
	plays "$(seq 0 600000 3600000 | xargs)" endless.gif
	plays '0 600000 1200000 1800000' --loops 2 endless.gif
	plays "$(seq 0 900000 3600000 | xargs)" --loops 0 --delay 900000 thrice.gif
	gifsicle --loopcount=forever red.gif >single.gif
	plays 0 single.gif
}
check "the loop count is obeyed, and --loops overrides it" loops

# disposes METHOD SAMPLES: a green dot is disposed of so, and the next frame has these samples.
disposes() {
	ppmmake red 3 1 | pamtogif >ground.gif
	echo 'P3 2 1 255  0 0 255  255 255 255' | pamtogif -transparent white >last.gif
	gifsicle -S 3x1 -D none ground.gif -D "$1" -p 1,0 green.gif -D none -p 0,0 last.gif >layers.gif
	written 3 1 --style plain --background 090909 layers.gif | pamsplit - frame%d
	echo 'P3 3 1 255  255 0 0  0 255 0  255 0 0' >wanted
	same frame1 wanted
	echo "P3 3 1 255  0 0 255  $2  255 0 0" >wanted
	same frame2 wanted
}
check "a frame is left in place" disposes asis '0 255 0'
check "a frame gives way to the background" disposes background '9 9 9'
check "a frame gives way to what was there before" disposes previous '255 0 0'

too_long() {
	# shellcheck disable=SC2046
	gifsicle $(yes red.gif | head -n 1000) >longest.gif
	written 1 1 longest.gif >frames
	[ "$(wc -l <frame-times)" = 1000 ]
	gifsicle longest.gif red.gif >long.gif
	refuses 'the limit is 1000 frames' long.gif
	plays 0 --still long.gif
	gifsicle -S 8192x4096 longest.gif '#0-8' >vast.gif
	refuses '268435456 pixels in all' vast.gif
}
check "an animation past the limits is refused, unless a still is asked for" too_long
