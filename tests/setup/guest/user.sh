# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# A user who runs setup on the emulated panel "a", and judges its pictures from the glass.

# connect KEY=VALUE...: replaces the panel.
connect() {
	echo detach all >"$emu/control"
	case $* in
	*bus=*) attach a "$@" ;;
	*) attach a bus=i2c1 "$@" ;;
	esac
}

# look CARD ELSE: prints the answer to the question about the picture.
look() {
	sleep 1
	cat "$emu/a/glass" >seen
	for card in "cards/$1"/*; do
		if cmp -s "$card" seen; then
			basename "$card"
			return
		fi
	done
	if grep -qx 'lit: 0' "$emu/a/state"; then echo dark; else echo "$2"; fi
}

# start OPTION...: runs setup in the background, as $setup, with its output in the file "out".
start() {
	rm -f keyboard
	mkfifo keyboard
	: >out
	: >err
	# A shell makes a background job ignore Ctrl-C, and cannot take that back.
	/work/interruptible pmoledctl setup "$@" <keyboard >out 2>&1 &
	setup=$! asked=0
	exec 3>keyboard
}

# Waits for the next question, and sets $question to its option. It fails if setup has ended.
next_question() {
	asked=$((asked + 1))
	until question=$(sed -n 's/^Your answer (--\([^)]*\)).*/\1/p' out | sed -n ${asked}p) && [ -n "$question" ]; do
		kill -0 "$setup" 2>/dev/null || { cat out && return 1; }
		sleep 1
	done
}

# answer TEXT...: one for each question.
answer() {
	for text; do
		next_question
		echo "$text" >&3
	done
}

# judge CARD ELSE: answers until the pictures end, and then takes the status screen.
judge() {
	while next_question && [ "$question" = picture ]; do
		look "$1" "$2" >&3
	done
	[ "$question" = show ]
	echo >&3
}

# ends STATUS
ends() {
	status=0
	wait "$setup" || status=$?
	cat out
	[ $status = "$1" ]
}
