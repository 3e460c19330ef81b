# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Encodings, escape codes and warnings.

# draws BYTES LINE...: on 10 columns and 3 rows, with no installed font.
draws() {
	printf '%b' "$1" >input
	shift
	exits 0 text 64 24 --fallback none <input
	render 6x8 64 24 "$@" | cmp - out
}

# sets BYTES LINE...: likewise, and without a warning.
sets() {
	draws "$@"
	[ ! -s err ]
}

# warns WARNING BYTES LINE...
warns() {
	warning=$1
	shift
	draws "$@"
	says "$warning"
}

check "LF, CRLF and CR" sets 'a\r\nb\rc\n' a b c
check "an empty line" sets 'a\r\n\r\nb' a '' b
check "nothing" sets '' ''
check "UTF-8 with a byte-order mark" sets '\0357\0273\027721°C ä' '21°C ä'
check "UTF-16, little-endian" sets '\0377\0376a\0000\0254\0040' 'a€'
check "UTF-16, big-endian, with a pair" warns '😀 (U+1F600)' '\0376\0377\0330\0075\0336\0000\0000a' '�a'
check "each box is named once" warns 'for 中 (U+4E2D), 😀 (U+1F600);' 'a中b😀中' 'a�b��'
check "a long list of boxes is shortened" warns '(U+516B) and more' '一二三四五六七八九' '���������'
check "an unknown accent does not cost its letter" warns 'U+0359' 'a\0315\0231' 'a�'
check "Latin-1" warns Latin-1 'K\0344se \0342' 'Käse â'
check "Windows-1252" warns Windows-1252 '\0223a\0224 5\0200' '"a" 5€'
check "Latin-1 beside UTF-8" warns Latin-1 'ä\0344' 'ää'
check "an overlong sequence is no slash" warns Latin-1 '\0300\0260' 'À°'
check "other spaces, and invisible marks" sets 'a\0302\0240b\0342\0200\0213c\0302\0255d\0357\0270\0217' 'a bcd'
check "a tab" sets 'a\tb' 'a       b'
check "signs are spelled out" sets '25℃ ﬁ Ａ' '25°C fi A'
check "but not where that changes a number" warns '⁴ (U+2074), ⅓' '10⁴ 1⅓' '10� 1�'

check "colours and cursor movements" sets '\033[38:2::1:2:3ma\033[?25l\033[2 qb\033[H' ab
check "titles and links" sets '\033]0;título\007a\033]8;;http://x\033\\b\033]8;;\033\\c' abc
check "other strings" sets '\033Pq#0\033\\a\033_G\033\\b\033^x\033\\\033Xy\033\\c' abc
check "short codes, as tput sgr0 prints them" sets '\033(B\033[ma\00337b\033Mc\033#8\017' abc
check "single-character forms" sets '\0302\02331ma\0302\0235x\0302\0234b' ab
check "the Linux console's palette" sets '\033]P1ff0000a\033]Rb' ab
check "a code that is cut short costs at most its line" sets 'a\033]0;x\nb\033[1\nc\033' a b c
check "bells, and letters that are typed over" sets '\bN\bN_\bo\007\0177' No
check "an accent after a colour code" sets 'e\033[m\0314\0201' 'é'

# sample FILE LINE...
sample() {
	exits 0 text 128 64 <"${here:?}/inputs/$1"
	shift
	render 6x8 128 64 "$@" | cmp - out
}
check "ansi-grep.txt" sample ansi-grep.txt 'eth0 up'
check "nfd.txt" sample nfd.txt 'Café Zürich' 'mañana Ångström'
check "latin1.txt" sample latin1.txt 'Café 42°C' 'Zürich'
check "wrap.txt" sample wrap.txt 'IP: 192.168.100.123' fe80::1 'The quick brown fox' 'jumps over the lazy' dog

alphabets_sample() {
	exits 0 text 128 64 <"$here/inputs/alphabets.txt"
	says 'a box stands for 温 (U+6E29), 度 (U+5EA6);' fonts-wqy-microhei
	render '6x8 6x8_extra' 128 64 'Zażółć gęślą jaźń' 'Příliš žluťoučký' 'Привет, мир' '�� 25°C ½' | cmp - out
}
check "alphabets.txt, with no other font installed" alphabets_sample

decomposed() {
	text 64 32 'ệйΐ' >wanted
	text 64 32 "$(printf 'e\314\202\314\243и\314\206ι\314\210\314\201')" | cmp - wanted
}
check "accents in either order, in each alphabet" decomposed

endless_accents() {
	{ printf a && yes "$(printf '\314\201\314\243')" | head -n 200000 | tr -d '\n'; } >input
	exits 0 timeout 20 pmoledctl text --fit <input
	says cut
}
check "a letter with 400000 accents does not hang it" endless_accents

not_text() {
	printf 'a\0b' >input
	exits 1 text 64 24 <input
	says 'NUL byte'
	exits 1 sh -c 'yes | timeout 10 pmoledctl text'
	says 'more than 1048576 bytes'
}
check "binary and endless text are refused" not_text
