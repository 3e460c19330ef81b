# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Completion for bash. pmoledctl itself says what fits; see cmd-complete.c.

_pmoledctl() {
	local line=${COMP_LINE:0:COMP_POINT} answer word

	COMPREPLY=()
	mapfile -t answer < <("${1/#\~\//$HOME/}" complete -- "$line" 2>/dev/null)
	[[ ${answer[0]-} != files ]] || compopt -o default

	for word in "${answer[@]:1}"; do
		[[ $word != *= ]] || compopt -o nospace
		# Inside quotes, a word needs no backslashes.
		[[ $line == *[\"\']"$2" ]] || printf -v word %q "$word"
		COMPREPLY+=("$word")
	done
}

complete -F _pmoledctl pmoledctl
