# SPDX-License-Identifier: GPL-2.0-only
#
# The editors of boot files share this. raw[] has each line as it was read, with any
# carriage return. Its last element is what follows the final newline, which is usually
# nothing. An editor changes raw[], adds numbers to deleted[], and calls print_file().

function report(message) {
	print message >ENVIRON["REPORT"]
}

function tense(done, planned) {
	return ENVIRON["DRY_RUN"] ? "Would " planned : done
}

function refuse_at(location, cause, remedy) {
	printf "pmoled: %s: %s\n  %s\n", location, cause, remedy >"/dev/stderr"
	exit 1
}

function refuse(n, cause, remedy) {
	refuse_at(file ", line " n, cause, remedy)
}

# If the file has no final newline, the new lines get none, so that removing them restores the file.
function append(lines, line_end) {
	raw[NR] = raw[NR] == "" ? lines line_end : raw[NR] line_end lines
}

function print_file(    n, printed) {
	printf "%s", bom
	for (n = 1; n <= NR; n++)
		if (!(n in deleted))
			printf "%s%s", printed++ ? "\n" : "", raw[n]
}

BEGIN {
	file = ENVIRON["FILE"]
	wanted = ENVIRON["WANTED"]
}

NR == 1 && sub(/^\357\273\277/, "") { bom = "\357\273\277" }
{ raw[NR] = $0 }
