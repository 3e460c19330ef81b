# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Completion: what pmoledctl offers, and what the installed scripts make of it in real shells.

mock_panels

# offers LINE WORDS
offers() {
	exits 0 mocked pmoledctl complete -- "pmoledctl $1"
	[ "$(paste -sd '|' out)" = "$2" ]
}
check "completion: commands" offers o 'words|off|on'
check "completion: a command after options" offers '-d front --vt 3 con' 'words|console'
check "completion: panels and labels" offers 'set -d ' 'words|1-003c|front|spi0.0|rack [2]'
check "completion: an option's words" offers 'console on --font ' 'words|6x8|4x6'
check "completion: an option's numbers" offers 'console --vt=1' 'words|1|10|11|12'
check "completion: an operand" offers 'console --keep o' 'words|on|off'
check "completion: no operand too many" offers 'console on o' ''
check "completion: settings" offers 'set invert=1 idle' 'words|idle_dim_ms=|idle_off_ms='
check "completion: a setting's values" offers 'set mono_mode=' 'words|brightest|luma|dither'
check "completion: the values of show" offers 'set --keep show=' 'words|status|console|nothing'
check "completion: files" offers 'show lo' files
check "completion: no option after --" offers 'set -- --k' ''

agrees_with_help() {
	pmoledctl --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p' >commands
	pmoledctl complete 'pmoledctl ' | tail -n +2 | diff commands -
	[ "$(wc -l <commands)" -ge 13 ]
	while read -r command; do
		pmoledctl "$command" --help | sed -n 's/^  \(-., \)*\(--[a-z0-9-]*\).*/\2/p' >options
		pmoledctl complete "pmoledctl $command -" | tail -n +2 | diff options -
	done <commands
}
check "completion: every command and option of the help" agrees_with_help

# in_shell SETUP SHELL...: types each line, and has the shell print the words that it then has.
in_shell() {
	touch 'my logo.png'
	{
		printf '%s\n' "$1" "words() { shift; printf '<%s>' \"\$@\" >>typed; echo >>typed; }"
		printf 'pmoledctl %b\001words \n' 'conso\t--fo\t4\t' 'set mono\tdi\t--k\t' '-d ra\tcle\t' \
			'--device=fr\t' "-d 'rack \\t" 'show my\t'
		echo exit
	} >keys
	shift
	rm -f typed
	mocked env TERM=dumb SHELL=/bin/sh timeout 60 script -qec "$*" /dev/null <keys
	diff - typed <<-END
		<console><--font><4x6>
		<set><mono_mode=dither><--keep>
		<-d><rack [2]><clear>
		<--device=front>
		<-d><rack [2]>
		<show><my logo.png>
	END
}
make_tool install-pmoledctl "DESTDIR=$PWD/shells" PREFIX=/usr
check "completion: in bash" in_shell '. shells/usr/share/bash-completion/completions/pmoledctl' bash --norc -i
check "completion: in zsh" in_shell \
	'bindkey -e; fpath+=(shells/usr/share/zsh/vendor-completions); autoload compinit; compinit -uD' zsh -fi
