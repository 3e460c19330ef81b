# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Puts pmoledctl and "page" on the PATH. Source it after tests/pmoledctl/setup.sh.

build_for_host
# shellcheck disable=SC2086
(cd "${tool:?}" && with_libraries ${sanitized_cc:?} -Wall -Wextra -D_GNU_SOURCE -I. -o "${tmp:?}/bin/page" \
	"${top:?}/tests/pmoledctl/status/page.c" status-page.c status-lines.c label.c letter.c glyph.c face-bitmap.c \
	plaintext.c font.c textfile.c picture.c pixels.c util.c "$tmp"/bin/pmoled-*.c)
