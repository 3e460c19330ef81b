#compdef pmoledctl
# SPDX-License-Identifier: GPL-2.0-only
#
# Completion for zsh. pmoledctl itself says what fits; see cmd-complete.c.

local -a answer
answer=(${(f)"$(${(Q)~words[1]} complete -- "${words[1,CURRENT]}" 2>/dev/null)"})

compset -P 1 '*='
if [[ $answer[1] == files ]]; then
	_files
else
	compadd -S '' -- ${(M)answer[2,-1]:#*=} || compadd -- $answer[2,-1]
fi
