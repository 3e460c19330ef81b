# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
#
# Changes files on the boot partition, and keeps a backup of each that it edits.

dry_run=

# replace FILE SOURCE: the new contents are synced under another name and then renamed,
# so that neither a full card nor a power cut leaves half a file.
replace() {
	if ! { { [ ! -e "$1" ] || cp -- "$1" "$1.new"; } && cat -- "$2" >"$1.new" && sync -- "$1.new"; }; then
		rm -f -- "$1.new"
		die "cannot write $1.new; $1 is unchanged" "Is its partition full?"
	fi
	mv -- "$1.new" "$1"
	sync -- "${1%/*}"
}

# run_editor EDITOR WANTED: awk cannot tell whether the file ends in a newline, unless one more is added.
run_editor() {
	{ cat -- "$file" && echo; } | FILE=$file WANTED=$2 OVERLAY=$panel_overlay DRY_RUN=$dry_run \
		REPORT=$tmp/report awk -f "$here/edit.awk" -f "$here/$1" || exit 1
}

# edit EDITOR FILE WANTED: the editor adds what is wanted, or else takes out what it once added.
edit() {
	file=$(readlink -f -- "$2")
	backup=$file.pmoled-backup
	if [ "$(tr -cd '\000' <"$file" | wc -c)" != 0 ]; then
		[ -n "$3" ] || return 0
		die "$file has NUL bytes, as UTF-16 has, so the board cannot read it" "Save it as ASCII or UTF-8."
	fi

	# The backup is the file as it was with nothing of ours.
	run_editor "$1" '' >"$tmp/without"
	: >"$tmp/report"
	run_editor "$1" "$3" >"$tmp/new"
	if [ -z "$dry_run" ] && ! cmp -s -- "$file" "$tmp/new"; then
		if [ -n "$3" ] && { [ ! -e "$backup" ] || cmp -s -- "$file" "$tmp/without"; }; then
			replace "$backup" "$tmp/without"
			say "Saved the old file as $backup"
		fi
		replace "$file" "$tmp/new"
	fi
	cat "$tmp/report"

	[ -z "$3$dry_run" ] && [ -e "$backup" ] || return 0
	if cmp -s -- "$file" "$backup"; then
		rm -- "$backup"
	else
		say "Kept $backup, since ${file##*/} has other changes"
	fi
}
