# SPDX-License-Identifier: GPL-2.0-only
#
# Usage: scripts/catalogue | WANTED=NAME awk -f nearest-names.awk
#
# Prints the names that are nearest to an unknown one, or nothing if none is near.
# A buyer may know only a part of the name, or the maker's part number. So the wanted
# text is looked for anywhere in each name and in its compatible.

# Drops punctuation, and writes a size such as 1.3inch as the names do.
function simplify(text) {
	gsub(/inch/, "", text)
	gsub(/\./, "in", text)
	gsub(/[^a-z0-9]/, "", text)
	return text
}

function min(a, b) {
	return a < b ? a : b
}

# Returns the fewest edits that turn "wanted" into some part of the text. An edit adds,
# drops or changes a character, or swaps two neighbours.
function distance(text,    edits, i, j, best) {
	for (j = 0; j <= length(text); j++)
		edits[0, j] = 0
	for (i = 1; i <= length(wanted); i++) {
		best = edits[i, 0] = i
		for (j = 1; j <= length(text); j++) {
			edits[i, j] = min(min(edits[i - 1, j], edits[i, j - 1]) + 1,
					  edits[i - 1, j - 1] + (substr(wanted, i, 1) != substr(text, j, 1)))
			if (i > 1 && j > 1 && substr(wanted, i - 1, 2) == substr(text, j, 1) substr(text, j - 1, 1))
				edits[i, j] = min(edits[i, j], edits[i - 2, j - 2] + 1)
			best = min(best, edits[i, j])
		}
	}
	return best
}

BEGIN {
	wanted = simplify(substr(ENVIRON["WANTED"], 1, 64))
	if (wanted == "")
		exit
	# A name is near if at most two fifths of the wanted text have to change.
	least = int(length(wanted) * 2 / 5)
}

{
	found = min(distance(simplify($1)), distance(simplify($3)))
	if (found < least)
		names = ""
	least = min(least, found)
	if (found == least)
		names = names " " $1
}

END {
	if (names != "")
		print substr(names, 2)
}
