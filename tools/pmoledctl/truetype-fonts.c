// SPDX-License-Identifier: GPL-2.0-only
/* Finds the TrueType and OpenType fonts that are installed, through fontconfig. */

#include <fontconfig/fontconfig.h>
#include <stdlib.h>
#include <unistd.h>

#include "installed-fonts.h"

#define SETTINGS	"/etc/fonts/fonts.conf"

static FcConfig *config(void)
{
	static FcConfig *loaded;

	/* Without its settings, as in the demo, fontconfig would print an error. */
	if (!loaded && (getenv("FONTCONFIG_FILE") || !access(SETTINGS, F_OK)))
		loaded = FcInitLoadConfigAndFonts();
	if (!loaded) {
		loaded = FcConfigCreate();
		FcConfigAppFontAddDir(loaded, (const FcChar8 *)"/usr/share/fonts");
	}
	FcConfigSetCurrent(loaded);

	return loaded;
}

/* A font can have several values of a property, such as its family's name in each language. */
static const char *property(const FcPattern *font, const char *name, int number)
{
	FcChar8 *value;

	return FcPatternGetString(font, name, number, &value) ? NULL : (const char *)value;
}

/* Sorts the fonts by how well they match @wanted. */
static const FcFontSet *sorted_fonts(FcPattern *wanted)
{
	static const FcFontSet none;
	FcResult result;

	FcConfigSubstitute(config(), wanted, FcMatchPattern);
	FcDefaultSubstitute(wanted);

	return FcFontSort(config(), wanted, FcFalse, NULL, &result) ?: &none;
}

static FcPattern *pattern_of_family(const char *family)
{
	return FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, NULL);
}

static const struct face *open_font(const FcPattern *font, const char **error)
{
	int index = 0;

	FcPatternGetInteger(font, FC_INDEX, 0, &index);

	return truetype_open(property(font, FC_FILE, 0), index, error);
}

/* Case, spaces and hyphens do not matter, so "DejaVuSans-Bold" is "DejaVu Sans Bold". */
static bool is_same_name(const char *a, const char *b)
{
	for (;; a++, b++) {
		a += strspn(a, " -");
		b += strspn(b, " -");
		if (!*a || strncasecmp(a, b, 1))
			return !*a && !*b;
	}
}

static bool is_called(const FcPattern *font, const char *name)
{
	static const char *const properties[] = { FC_FAMILY, FC_FULLNAME, FC_POSTSCRIPT_NAME };
	const char *file = basename(property(font, FC_FILE, 0) ?: ""), *value;

	for (size_t i = 0; i < ARRAY_SIZE(properties); i++)
		for (int number = 0; (value = property(font, properties[i], number)); number++)
			if (is_same_name(value, name))
				return true;

	return is_same_name(file, name) || is_same_name(strndupa(file, strcspn(file, ".")), name);
}

/* fontconfig answers any name with some font, but a misspelt name should be an error. */
const struct face *truetype_called(const char *name, const char **error)
{
	const FcFontSet *fonts = sorted_fonts(pattern_of_family(name));
	bool is_generic = is_same_name(name, "sans") || is_same_name(name, "sans-serif") ||
			  is_same_name(name, "serif") || is_same_name(name, "monospace");

	*error = NULL;
	for (int i = 0; i < fonts->nfont; i++)
		if (is_generic || is_called(fonts->fonts[i], name))
			return open_font(fonts->fonts[i], error);

	return NULL;
}

/* Colour emoji are left out, since they are large pictures and not outlines. */
static bool can_draw(const FcPattern *font, const __u32 *codes, size_t length)
{
	FcBool colour = FcFalse;
	FcCharSet *characters;

	FcPatternGetBool(font, FC_COLOR, 0, &colour);
	if (colour || FcPatternGetCharSet(font, FC_CHARSET, 0, &characters))
		return false;

	while (length && FcCharSetHasChar(characters, codes[length - 1]))
		length--;

	return !length;
}

/* Returns the font that has all of @codes, and is most like the system's plain one. */
const struct face *truetype_with(const __u32 *codes, size_t length)
{
	static const struct face **faces;
	static const FcFontSet *fonts;
	const char *error;

	if (!fonts) {
		fonts = sorted_fonts(pattern_of_family("sans-serif"));
		faces = allocate((fonts->nfont + 1) * sizeof(*faces));
	}

	for (int i = 0; i < fonts->nfont; i++) {
		if (!can_draw(fonts->fonts[i], codes, length))
			continue;
		faces[i] = faces[i] ?: open_font(fonts->fonts[i], &error);
		if (faces[i])
			return faces[i];
	}

	return NULL;
}

static int compare_names(const void *a, const void *b)
{
	return strcmp(*(const char *const *)a, *(const char *const *)b);
}

void truetype_list(FILE *out)
{
	const FcFontSet *fonts = sorted_fonts(FcPatternCreate());
	const char **names = allocate((fonts->nfont + 1) * sizeof(*names));

	for (int i = 0; i < fonts->nfont; i++)
		names[i] = property(fonts->fonts[i], FC_FULLNAME, 0) ?:
			   basename(property(fonts->fonts[i], FC_FILE, 0));
	qsort(names, fonts->nfont, sizeof(*names), compare_names);

	for (int i = 0; i < fonts->nfont; i++)
		if (!i || !streq(names[i], names[i - 1]))
			fprintf(out, "%s\n", names[i]);
}
