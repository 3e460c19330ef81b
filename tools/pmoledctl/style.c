// SPDX-License-Identifier: GPL-2.0-only
/* Chooses a font by its name, and another for each letter that it lacks. */

#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "installed-fonts.h"
#include "letter.h"
#include "plaintext.h"
#include "style.h"
#include "textfile.h"

/* Outlines cannot be read below these sizes, so a borrowed letter may be taller than its line. */
#define LEAST_SIZE	10
#define LEAST_WIDE_SIZE	12

static const struct face *built_in_face(const char *name)
{
	struct font *font = allocate(sizeof(*font));
	struct face *face = allocate(sizeof(*face));

	if (!font_load(font, name))
		return NULL;

	*face = face_of_font(font);
	return face;
}

static const struct face *open_file(const char *path)
{
	const struct face *face;
	const char *error;
	struct stat info;

	if (stat(path, &info) || access(path, R_OK)) {
		warn("%s", path);
		return NULL;
	}
	if (!S_ISREG(info.st_mode)) {
		warnx("%s: a font must be an ordinary file", path);
		return NULL;
	}

	face = console_font_open(path, &error);
	if (!face && !error)
		face = truetype_open(path, 0, &error);
	if (!face)
		warnx("%s: %s", path, error);

	return face;
}

/* Opens a built-in font, an installed one or a file. On failure it warns and returns NULL. */
const struct face *face_called(const char *name)
{
	const struct face *face = built_in_face(name);
	const char *error = NULL;
	struct stat info;

	if (face)
		return face;
	if (strchr(name, '/') || (!stat(name, &info) && S_ISREG(info.st_mode)))
		return open_file(name);
	if (console_font_path(name))
		return open_file(console_font_path(name));

	face = *name ? truetype_called(name, &error) : NULL;
	if (error)
		warnx("%s: %s", name, error);
	else if (!face)
		warnx("there is no font '%s'; 'pmoledctl text --list-fonts' prints their names",
		      name);

	return face;
}

static const struct face *default_face(void)
{
	static const struct face *face;

	face = face ?: built_in_face(FONT_DEFAULT);
	return face;
}

static bool borrow(const struct style *style, const struct face *face, const __u32 *codes,
		   size_t length, struct glyph *glyph)
{
	unsigned int size = style->size;

	if (face && !face->height)
		size = MAX(size, is_wide(codes[0]) ? LEAST_WIDE_SIZE : LEAST_SIZE);

	return face && letter_render(face, codes, length, size, style->smooth, glyph);
}

static bool render_in_any_face(const struct style *style, const __u32 *codes, size_t length,
			       struct glyph *glyph)
{
	/* Next to a console font, a letter from another one looks better than an outline. */
	bool console_first = style->face->font && !style->face->font->extra;

	if (letter_render(style->face, codes, length, style->size, style->smooth, glyph))
		return true;
	for (const struct face *const *face = style->fallbacks; *face; face++)
		if (borrow(style, *face, codes, length, glyph))
			return true;
	if (!style->searches)
		return false;

	return (console_first &&
		borrow(style, console_font_with(codes[0], style->size), codes, length, glyph)) ||
	       borrow(style, truetype_with(codes, length), codes, length, glyph) ||
	       borrow(style, default_face(), codes, length, glyph) ||
	       borrow(style, console_font_with(codes[0], style->size), codes, length, glyph);
}

/* Makes the glyph of the first letter of @codes, and returns how many of them it stands for. */
size_t style_render(const struct style *style, const __u32 *codes, struct glyph *glyph,
		    bool *is_box)
{
	const struct face *face = style->face;
	size_t length = letter_length(codes);

	*is_box = codes[0] == REPLACEMENT_CHARACTER;
	if (render_in_any_face(style, codes, length, glyph))
		return length;
	/* If only an accent is missing, the letter is drawn and the accent becomes the box. */
	if (length > 1 && render_in_any_face(style, codes, 1, glyph))
		return 1;

	*is_box = !is_space(codes[0]);
	if (!*is_box || !face_has(face, REPLACEMENT_CHARACTER))
		face = default_face();
	face->ops->render(face, *is_box ? REPLACEMENT_CHARACTER : ' ', style->size, style->smooth,
			  glyph);

	return 1;
}
