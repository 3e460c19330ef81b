# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the lines of pmoled.conf mean, and what a bad one costs.

# restores STATUS LINES WRITTEN [OPTION...]
restores() {
	mock_panels
	printf '%b' "$2" >mock/etc/pmoled.conf
	restore_status=$1 written=$3
	shift 3
	exits "$restore_status" mocked pmoledctl restore "$@"
	[ "$(mock_written)" = "$written" ]
}
check "conf: each kind of panel name" restores 0 '[front]\ninvert=1\n[rack [2]] # x]\ninvert=0\n[card7]\nbrightness=3\n' \
	'1-003c:invert=1 spi0.0:brightness=3 spi0.0:invert=0'
check "conf: lines for all panels, and a panel's own" restores 0 'brightness=1\n[spi0.0]\nbrightness=2\n' \
	'1-003c:brightness=1 spi0.0:brightness=2'

# spelt NAME=VALUE WRITTEN: the same on the command line and in the file.
spelt() {
	mock_panels
	eval "mocked pmoledctl -d front set $1"
	[ "$(mock_written)" = "1-003c:$2" ]
	restores 0 "[front]\n$1\n" "1-003c:$2"
}
check "conf: a switch as a word" spelt invert=on invert=1
check "conf: a switch that is off" spelt invert=no invert=0
check "conf: a leading zero" spelt brightness=010 brightness=10
check "conf: quotes" spelt 'mono_mode="dither"' mono_mode=dither

# costs_its_panel LINE COMPLAINT
costs_its_panel() {
	lines="[1-003c]\nbrightness=64\n[spi0.0]\ninvert=1\n$1\n"
	restores 1 "$lines" 1-003c:brightness=64
	says "/etc/pmoled.conf:5: $2" 'nothing was restored for spi0.0'
}
check "conf: a bad line costs only its panel" costs_its_panel oops "'oops' is not of the form NAME=VALUE"
check "conf: so does a bad name" costs_its_panel invrt=1 "there is no setting 'invrt'"
check "conf: a value out of range" costs_its_panel idle_off_ms=5 "idle_off_ms is '5', must be 0, or 10 to"
check "conf: a bad mode" costs_its_panel mono_mode=grey "mono_mode is 'grey', must be brightest, luma or dither"
check "conf: a bad terminal" costs_its_panel vt=13 "vt is '13', must be 1 to 12"
check "conf: a bad show" costs_its_panel show=all "show is 'all', must be status, console or nothing"
check "conf: a bad option of status" costs_its_panel status.oops=1 'status has no option --oops'
check "conf: another panel's bad line does not fail this one's unit" \
	restores 0 '[1-003c]\nbrightness=64\n[spi0.0]\noops\n' 1-003c:brightness=64 -d 1-003c

# costs_no_panel LINES NUMBER
costs_no_panel() {
	restores 1 "$1" 1-003c:invert=1
	says "/etc/pmoled.conf:$2: "
	never_says 'nothing was restored'
}
check "conf: a bad line for all panels is passed over" costs_no_panel 'oops\n[front]\ninvert=1\n' 1
check "conf: a bad line of an absent panel is reported" costs_no_panel '[gone]\ninvert=2\n[front]\ninvert=1\n' 2
for heading in '[spi0.0' 'spi0.0]' '[]' '[spi0.0] invert=1'; do
	check "conf: the lines under $heading go to no panel" costs_no_panel "[front]\ninvert=1\n$heading\ninvert=0\n" 3
done

# keeps_show BEFORE AFTER ARGUMENT...
keeps_show() {
	mock_panels
	[ -z "$1" ] || printf '%b' "$1" >mock/etc/pmoled.conf
	printf '%b' "$2" >after
	shift 2
	exits 0 mocked pmoledctl set --keep "$@"
	diff after mock/etc/pmoled.conf
}
check "show: a new file" keeps_show '' '# Kept settings of OLED panels. See pmoledctl(1).\n\nshow=status\n' show=status
check "show: below the opening comment" keeps_show '# a\n\n[front]\n' '# a\n\nshow=nothing\n\n[front]\n' show=nothing
check "show: above a section's comment" keeps_show '# a\n[front]\n' 'show=nothing\n# a\n[front]\n' show=nothing
check "show: changed in place" keeps_show 'show = status # a\n' 'show = console # a\n' show=console
check "show: for a panel that is not there yet" keeps_show '#\n' '#\n\n[3-003d]\nshow=status\n' -d 3-003d show=status
check "show: the panel's console gives way" \
	keeps_show '[front]\nshow=console\nconsole=8\n' '[front]\nshow=status\nconsole=off\n' -d 1-003c show=status
check "show: nothing is added under a name that may change" \
	keeps_show '[card7]\n' '[card7]\n\n[spi0.0]\nshow=status\n' -d card7 show=status

overruled() {
	keeps_show '[front]\nconsole=8\n' 'show=status\n[front]\nconsole=8\n' show=status
	says 'console=8 under [front] in /etc/pmoled.conf still holds'
}
check "show: a panel that overrules it is named" overruled

bad_show() {
	mock_panels
	ends_with 1 "show is 'all'" mocked pmoledctl set --keep show=all
	ends_with 2 'needs --keep' mocked pmoledctl set show=status
	ends_with 3 "no panel is called 'fb9'" mocked pmoledctl -d fb9 set --keep show=status
	[ ! -e mock/etc/pmoled.conf ]
}
check "show: what is refused writes nothing" bad_show

undoes() {
	mock_panels
	echo 7 >mock/bus/any/drivers/pmoled-any/1-003c/backlight/it/brightness
	ends_with 1 'cannot set resync_ms' mocked pmoledctl -d front set --keep brightness=9 resync_ms=0
	[ "$(mock_written)" = 1-003c:brightness=7 ]
	[ -z "$(ls mock/etc)" ]
}
check "a write that fails undoes the earlier ones" undoes

old_driver() {
	mock_panels
	ends_with 1 'running driver is too old' mocked pmoledctl off
}
check "off says so if the driver lacks it" old_driver

# shellcheck disable=SC2086
(cd "${tool:?}" && ${sanitized_cc:?} -Wall -Wextra -D_GNU_SOURCE -o "${tmp:?}/bin/kept-options" \
	"${top:?}/tests/pmoledctl/kept-options.c" conffile.c kept.c options.c panel.c picture.c pixels.c \
	settings.c sysfs.c textfile.c util.c)

# status_gets LINES OPTIONS [ARGUMENT...]
status_gets() {
	printf '%b' "$1" >conf
	options=$2
	shift 2
	[ "$(kept-options conf status "$@")" = "$options" ]
}
check "status lines: repeated, in order" status_gets 'status.text=a\nstatus.flag=yes\nstatus.text=b\n' \
	'<text=a><flag=><text=b>'
check "status lines: a panel's own replace those for all" status_gets \
	'status.text=a\nstatus.number=2\nstatus.flag=1\n[1-003c]\nstatus.text=b\nstatus.flag=no\n[b]\nstatus.text=c\n' \
	'<number=2><text=b>'
check "status lines: the command line replaces both" status_gets 'status.text=a\nstatus.number=2\n' \
	'<number=2><text=b><text=c>' --text b --text=c
check "status lines: a shell command stays whole" status_gets 'status.text=x=a#b; echo " # [c]" # note\n' \
	'<text=x=a#b; echo " # [c]">'

bad_status_line() {
	echo status.number=10 >conf
	ends_with 1 "conf:1: status.number is '10', must be 1 to 9" kept-options conf status
	echo status.flag=maybe >conf
	ends_with 1 "conf:1: status.flag is 'maybe', must be yes or no" kept-options conf status
}
check "status lines: values are checked as on the command line" bad_status_line
