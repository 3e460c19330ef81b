# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The command line, the manual page and installing.

bad_usage() {
	complaint=$1
	shift
	exits 2 pmoledctl "$@"
	says "$complaint"
}

check "no command" bad_usage 'no command given'
check "an unknown command" bad_usage "no command 'lsit'" lsit
check "an unknown option" bad_usage "'--' before it" text -5
check "another command's option" bad_usage 'show has no option --keep' show --keep
check "an operand too many" bad_usage "no use for 'b'" show a b
check "an unknown font" bad_usage "there is no font '8x8'" text --font 8x8
check "a scale of 0" bad_usage 'must be 1 to 8' text --scale 0
check "a number that overflows" bad_usage 'must be 1 to 12' console on --vt 18446744073709551617
check "an option without its value" bad_usage '--vt needs a value' console on --vt
check "a flag with a value" bad_usage '--keep takes no value' set --keep=no
check "-d where no panel is meant" bad_usage 'hotplug has no option --device' -d fb0 hotplug
check "options before the command" bad_usage "--vt is 'list'" --keep --vt list console on
check "an abbreviated option" bad_usage "--vt is '13'" console on --v=13

unknown_panel() {
	exits 3 pmoledctl -d no-such-panel testcard
}
check "an unknown panel" unknown_panel

prints_version() {
	[ "$(pmoledctl --version)" = "pmoledctl $(sed -n '1s/.*(\(.*\)).*/\1/p' "${top:?}/debian/changelog")" ]
}
check "--version is that of the packages" prints_version

full_disk() {
	exits 1 sh -c 'pmoledctl --help >/dev/full'
	says 'No space left'
}
check "output that is lost is a failure" full_disk

all_is_documented() {
	exits 0 pmoledctl --help
	groff -ww -man -Tascii -P-cbou "${tool:?}/pmoledctl.1" >manual 2>err
	[ ! -s err ]
	sed -n 's/^  \([a-z][a-z]*\) .*/\1/p' out >commands
	while read -r command; do
		echo "$command"
		pmoledctl "$command" --help | sed -n 's/^  \(-., \)*\(--[a-z0-9-]*\).*/\2/p'
	done <commands | sort -u >words
	[ "$(wc -l <words)" -ge 16 ]
	while read -r word; do
		grep -qw -- "$word" manual || echo "$word"
	done <words | diff /dev/null -
}
check "the manual page has every command and option of the help" all_is_documented

sdl_and_mpv_are_documented() {
	grep -o 'SDL_[A-Z_]*=\|--drm-[a-z]*=' "$tool/doctor-cards.c" >remedies
	[ "$(wc -l <remedies)" = 2 ]
	while read -r remedy; do
		grep -F -- "$remedy" "$tool/../../Documentation/troubleshooting.rst"
	done <remedies
}
check "the manual has doctor's remedies for SDL and mpv" sdl_and_mpv_are_documented

install_and_uninstall() {
	stage="$PWD/it's a stage"
	make_tool install-pmoledctl "DESTDIR=$stage" PREFIX=/opt
	[ -x "$stage/opt/share/pmoled/scripts/install/configure" ]
	"$stage/opt/share/pmoled/scripts/catalogue" | grep '^ssd1306 '
	(cd "$stage/opt" && find . -type f ! -path './share/pmoled/*' | sort) >installed
	cmp installed - <<-END
		./bin/pmoledctl
		./lib/systemd/system/pmoled-restore@.service
		./lib/systemd/system/pmoled-status@.service
		./lib/udev/rules.d/90-pmoled-console.rules
		./lib/udev/rules.d/90-pmoled-off.rules
		./lib/udev/rules.d/90-pmoled-restore.rules
		./share/bash-completion/completions/pmoledctl
		./share/consolefonts/pmoled-4x6.psf
		./share/consolefonts/pmoled-6x8.psf
		./share/man/man1/pmoledctl.1
		./share/zsh/site-functions/_pmoledctl
	END
	make_tool uninstall-pmoledctl "DESTDIR=$stage" PREFIX=/opt
	[ -z "$(find "$stage" -type f)" ]
}
check "install honours DESTDIR and PREFIX, and uninstall leaves no file" install_and_uninstall
