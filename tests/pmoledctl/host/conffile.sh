# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The file of kept settings. Every form that is read here must stay readable.

# reads BYTES SETTING...
reads() {
	printf '%b' "$1" >conf
	shift
	exits 0 offline conffile conf
	printf '%s\n' "$@" | cmp - out
}
check "kept: by name and by label" reads '[1-003c]\na=1\n[spi0.0]\nb=2\n[front]\nc=3' a=1 c=3
check "kept: a byte-order mark and CRLF" reads '\0357\0273\0277[front]\r\n\r\na=1\r\n' a=1
check "kept: spaces and comments" reads '; x\n [ front ] # y\n\t a = 1 ; z=2\n#b=2\n' a=1
check "kept: UTF-16" reads '\0377\0376[\0f\0r\0o\0n\0t\0]\0\n\0a\0=\00001\0' a=1

# changes BEFORE AFTER: on setting a to 9.
changes() {
	printf '%b' "$1" >conf
	offline conffile conf a 9
	printf '%b' "$2" | cmp - conf
}
check "kept: only the value changes" changes '# \0344\n[front]\n a = 100 # dim\n' '# \0344\n[front]\n a = 9 # dim\n'
check "kept: an empty value is filled in" changes '[front]\na=\n' '[front]\na=9\n'
check "kept: CRLF stays" changes '[front]\r\nb=1' '[front]\r\nb=1\r\na=9\r\n'
check "kept: a new name joins its section" changes '[front]\n\n# x\n[b]\na=1\n' '[front]\na=9\n\n# x\n[b]\na=1\n'
check "kept: a new section goes last" changes '[b]\na=1\n' '[b]\na=1\n\n[1-003c]\na=9\n'
check "kept: a name that is there twice" changes '[front]\na=1\n[1-003c]\na=2\n' '[front]\na=9\n[1-003c]\na=9\n'

check "kept: quotes stay" changes '[front]\na="1" # x\n' '[front]\na="9" # x\n'
check "kept: bad lines stay" changes '[b]\noops\n[front]\n[c\nb=1\n' '[b]\noops\n[front]\na=9\n[c\nb=1\n'
check "kept: the line for all panels stays" changes 'a=1\n' 'a=1\n\n[1-003c]\na=9\n'

linked_conf() {
	mkdir etc
	printf '[front]\n' >etc/real
	chmod 600 etc/real
	ln -s real etc/conf
	offline conffile etc/conf a 9
	[ -L etc/conf ]
	grep -x a=9 etc/real
	[ "$(stat -c %a etc/real) $(find etc | wc -l)" = '600 3' ]
}
check "kept: a link and the file's mode survive, and nothing is left over" linked_conf

many_writers() {
	rm conf
	for n in 1 2 3 4 5 6 7 8; do
		offline conffile conf "a$n" $n &
	done
	wait
	[ "$(offline conffile conf | wc -l) $(stat -c %a conf)" = '8 644' ]
}
check "kept: writers at the same time lose nothing" many_writers
