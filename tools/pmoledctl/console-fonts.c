// SPDX-License-Identifier: GPL-2.0-only
/* Finds and reads the console fonts that are installed. */

#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <zlib.h>

#include "installed-fonts.h"

#define MAX_BYTES	(8 * 1024 * 1024)

/* Debian has them in the second folder, and other systems in the third. */
#define SYSTEM_FOLDERS	"/usr/{local/share,share,share/kbd}"
#define FONT_FILES	"/consolefonts/*.psf{,u}{,.gz}"

static const glob_t *font_files(void)
{
	static glob_t files;
	static bool listed;

	if (listed)
		return &files;

	glob(format("%s" FONT_FILES, getenv("XDG_DATA_HOME") ?: "~/.local/share"),
	     GLOB_BRACE | GLOB_TILDE, NULL, &files);
	glob(SYSTEM_FOLDERS FONT_FILES, GLOB_BRACE | (files.gl_pathc ? GLOB_APPEND : 0),
	     NULL, &files);
	listed = true;

	return &files;
}

static int name_length(const char *file)
{
	return strstr(file, ".psf") - file;
}

/* @name is that of a file, with or without its ending, as setfont takes it. */
const char *console_font_path(const char *name)
{
	for (size_t i = 0; i < font_files()->gl_pathc; i++) {
		const char *path = font_files()->gl_pathv[i], *file = basename(path);
		size_t length = strlen(name);

		if ((int)length >= name_length(file) && !strncasecmp(file, name, length) &&
		    (!file[length] || file[length] == '.'))
			return path;
	}

	return NULL;
}

void console_fonts_list(FILE *out)
{
	for (size_t i = 0; i < font_files()->gl_pathc; i++) {
		const char *file = basename(font_files()->gl_pathv[i]);

		fprintf(out, "%.*s\n", name_length(file), file);
	}
}

/* Returns the contents of a PSF file, gzipped or not. For any other file, @error stays NULL. */
static __u8 *read_psf(const char *path, size_t *size, const char **error)
{
	__u8 *bytes = allocate(MAX_BYTES + 1);
	gzFile file = gzopen(path, "rbe");
	int head = gzread(file, bytes, sizeof(struct psf_header)), rest = -1;

	if (head > 0 && font_is_psf(bytes, head)) {
		rest = gzread(file, bytes + head, MAX_BYTES + 1 - head);
		if (rest < 0)
			*error = "the compressed font is damaged";
		else if (head + rest > MAX_BYTES)
			*error = "the font is larger than 8 MiB";
	}
	gzclose(file);

	if (rest < 0 || *error) {
		free(bytes);
		return NULL;
	}

	*size = head + rest;
	return realloc(bytes, *size);
}

/* Sets @error to what is wrong with the font, or to NULL if the file is not a console font. */
const struct face *console_font_open(const char *path, const char **error)
{
	struct font *font = allocate(sizeof(*font));
	struct face *face = allocate(sizeof(*face));
	const __u8 *bytes;
	size_t size;

	*error = NULL;
	bytes = read_psf(path, &size, error);
	if (bytes)
		*error = font_parse(font, bytes, size);
	if (!bytes || *error)
		return NULL;

	*face = face_of_font(font);
	return face;
}

/* Returns the font that has @code, and whose height is the nearest to @size. */
const struct face *console_font_with(__u32 code, unsigned int size)
{
	static const struct face **faces;
	size_t count = font_files()->gl_pathc;
	const struct face *best = NULL;
	int least = INT_MAX;
	const char *error;

	if (!faces) {
		faces = allocate((count + 1) * sizeof(*faces));
		for (size_t i = 0; i < count; i++)
			faces[i] = console_font_open(font_files()->gl_pathv[i], &error);
	}

	for (size_t i = 0; i < count; i++) {
		int distance = faces[i] ? abs((int)faces[i]->height - (int)size) : INT_MAX;

		if (distance < least && face_has(faces[i], code)) {
			best = faces[i];
			least = distance;
		}
	}

	return best;
}
