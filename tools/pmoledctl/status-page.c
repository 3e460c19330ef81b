// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lays the status page out for any size of glass. It takes the roomiest style in which all
 * lines fit. If even the tightest does not, the lines are shown a page at a time.
 *
 * The outermost pixels stay dark, so that the driver's pixel shift cuts nothing off. A font's
 * cell ends in a dark column, which serves as the margin on the right.
 */

#include <stdio.h>
#include <sys/param.h>

#include "label.h"
#include "status-page.h"

#define MARGIN		1
#define MAX_GAP		8U
#define MIN_BAR		16
/* A gauge's label and its value each have up to this many characters. */
#define GAUGE_CELLS	4
#define MAX_ROWS	(2 * STATUS_MAX_LINES)

static const struct style {
	unsigned int title_scale;
	bool small_text, small_gauges;
	unsigned int columns;		/* how many gauges share a row */
	unsigned int min_bar;		/* The style is passed over if its bars are shorter. */
	unsigned int min_gap;		/* ... or if there is less room between its rows. */
} styles[] = {
	{ 2, false, false, 2, 3 * MIN_BAR, 2 },
	{ 2, false, false, 1, MIN_BAR, 2 },
	{ 1, false, false, 2, 3 * MIN_BAR, 0 },
	{ 1, false, false, 1, MIN_BAR, 0 },
	{ 1, false, true, 1, MIN_BAR, 0 },
	{ 1, false, true, 2, MIN_BAR, 0 },
	{ 1, true, true, 1, MIN_BAR, 0 },
	{ 1, true, true, 2, 0, 0 },
	{ 1, true, true, 1, 0, 0 },
};

static const struct palette {
	__u32 title, text, label, trough;
	__u32 bar[3];			/* below 70%, below 90%, and above */
} palettes[] = {
	[PIXELS_MONO] = { WHITE, WHITE, WHITE, BLACK, { WHITE, WHITE, WHITE } },
	[PIXELS_GREY] = { WHITE, WHITE, GREY(0x99), GREY(0x33), { GREY(0xbb), GREY(0xdd), WHITE } },
	[PIXELS_COLOUR] = { 0x40c0ff, WHITE, GREY(0xaa), GREY(0x30),
			    { 0x20d040, 0xffc000, 0xff3020 } },
};

/* A row holds a piece of text, or @gauges gauges from @line on. */
struct row {
	const struct status_line *line;
	unsigned int gauges;
	char text[STATUS_MAX_TEXT + sizeof("..")];
	const struct font *font;
	unsigned int scale;
};

struct page {
	struct font large, small;
	const struct style *style;
	unsigned int width, height;	/* the room inside the margins */
	unsigned int count;
	struct row row[MAX_ROWS];
};

static unsigned int row_height(const struct row *row)
{
	return row->font->height * row->scale;
}

static unsigned int column_width(const struct page *page)
{
	unsigned int columns = page->style->columns;

	return (page->width - (columns - 1) * page->small.width) / columns;
}

/* Returns the length of a gauge's bar, which is negative if not even its texts fit. */
static int bar_width(const struct page *page)
{
	const struct font *font = page->style->small_gauges ? &page->small : &page->large;

	return (int)column_width(page) - 2 * GAUGE_CELLS * (int)font->width - 3;
}

static bool fits(const struct page *page, const struct row *row)
{
	return label_width(row->font, row->text, row->scale) <= page->width + row->scale - 1;
}

/* Shortens a row until it fits, and ends it with @mark. Returns how many bytes it has kept. */
static size_t cut_row(const struct page *page, struct row *row, const char *mark)
{
	size_t length = strlen(row->text);

	while (length > 1 && !fits(page, row)) {
		while (--length > 1 && (row->text[length] & 0xc0) == 0x80)
			;
		snprintf(row->text + length, sizeof(row->text) - length, "%s", mark);
	}

	return length;
}

/* Where it can, an address is broken after a colon or a dot. */
static size_t break_address(const struct page *page, struct row *row)
{
	size_t length = cut_row(page, row, ""), end = length;

	while (end && !strchr(":.", row->text[end - 1]))
		end--;
	row->text[end ?: length] = '\0';

	return end ?: length;
}

static void add_text(struct page *page, const struct status_line *line)
{
	const char *rest = line->text;

	while (*rest && page->count < MAX_ROWS) {
		struct row *row = &page->row[page->count++];
		bool is_small = page->style->small_text || rest != line->text;

		*row = (struct row){ .line = line, .font = is_small ? &page->small : &page->large };
		snprintf(row->text, sizeof(row->text), "%s", rest);
		row->scale = line->kind == STATUS_TITLE ? page->style->title_scale : 1;
		if (!fits(page, row))
			row->scale = 1;
		if (!fits(page, row))
			row->font = &page->small;
		if (fits(page, row))
			return;
		if (line->kind != STATUS_ADDRESS) {
			cut_row(page, row, "..");
			return;
		}
		rest += break_address(page, row);
	}
}

static void add_gauge(struct page *page, const struct status_line *line)
{
	struct row *last = page->count ? &page->row[page->count - 1] : NULL;

	if (last && last->gauges && last->gauges < page->style->columns)
		last->gauges++;
	else if (page->count < MAX_ROWS)
		page->row[page->count++] = (struct row){
			.line = line,
			.gauges = 1,
			.font = page->style->small_gauges ? &page->small : &page->large,
			.scale = 1,
		};
}

/* Makes the rows for the page's style, and returns whether that suits the glass. */
static bool make_rows(struct page *page, const struct status_lines *lines)
{
	unsigned int height = 0;
	bool has_gauges = false;

	page->count = 0;
	for (unsigned int i = 0; i < lines->count; i++) {
		has_gauges |= lines->line[i].kind == STATUS_GAUGE;
		if (lines->line[i].kind == STATUS_GAUGE)
			add_gauge(page, &lines->line[i]);
		else
			add_text(page, &lines->line[i]);
	}

	for (unsigned int i = 0; i < page->count; i++)
		height += row_height(&page->row[i]) + (i ? page->style->min_gap : 0);

	return height <= page->height &&
	       (!has_gauges || bar_width(page) >= (int)page->style->min_bar);
}

/* A monochrome bar has an outline in place of a trough. Any value above 0 shows. */
static void draw_bar(struct picture *picture, const struct palette *palette, unsigned int left,
		     unsigned int top, unsigned int width, unsigned int height,
		     unsigned int percent)
{
	__u32 ink = palette->bar[(percent >= 70) + (percent >= 90)];
	unsigned int edge = palette->trough == BLACK;

	picture_fill(picture, left, top, width, height, ink);
	left += edge;
	top += edge;
	width -= 2 * edge;
	height -= 2 * edge;
	picture_fill(picture, left, top, width, height, palette->trough);
	picture_fill(picture, left, top, howmany(width * percent, 100), height, ink);
}

static void draw_gauge(struct picture *picture, const struct page *page,
		       const struct palette *palette, const struct row *row, unsigned int column,
		       unsigned int top)
{
	unsigned int width = column_width(page), texts = GAUGE_CELLS * row->font->width;
	unsigned int left = MARGIN + column * (page->width - width);
	const struct status_line *line = row->line + column;
	unsigned int value = MIN(label_width(row->font, line->text, 1), width);

	label_draw(picture, row->font, line->label, left, top, width - value, 1, palette->label);
	label_draw(picture, row->font, line->text, left + width - value, top, value, 1,
		   palette->text);
	if (bar_width(page) >= MIN_BAR)
		draw_bar(picture, palette, left + texts + 1, top, bar_width(page),
			 row->font->height - 1, line->percent);
}

/* Returns the row after the last one that fits on a page which begins with row @first. */
static unsigned int end_of_page(const struct page *page, unsigned int first, unsigned int *height)
{
	unsigned int end = first + 1;

	*height = row_height(&page->row[first]);
	while (end < page->count && *height + row_height(&page->row[end]) <= page->height)
		*height += row_height(&page->row[end++]);

	return end;
}

static void draw_rows(struct picture *picture, const struct page *page,
		      const struct palette *palette, unsigned int first)
{
	unsigned int height, end = end_of_page(page, first, &height), gaps = end - first - 1;
	unsigned int spare = page->height - MIN(height, page->height);
	unsigned int gap = gaps ? MIN(spare / gaps, MAX_GAP) : 0;
	/* If there is no room for a gap after each row, the first rows get what there is. */
	unsigned int few = gaps && !gap ? spare : 0;
	unsigned int top = MARGIN + (spare - gap * gaps - few) / 2;

	for (const struct row *row = page->row + first; row < page->row + end; row++) {
		bool is_title = row->line->kind == STATUS_TITLE;

		label_draw(picture, row->font, row->text, MARGIN, top, picture->width, row->scale,
			   is_title ? palette->title : palette->text);
		for (unsigned int column = 0; column < row->gauges; column++)
			draw_gauge(picture, page, palette, row, column, top);
		top += row_height(row) + gap + (row < page->row + first + few);
	}
}

/* If the lines need several pages, each further @turn shows the next one. */
void status_page_draw(struct picture *picture, enum pixel_format pixels,
		      const struct status_lines *lines, unsigned int turn)
{
	unsigned int first = 0, pages = 0, height;
	static struct page page;

	if (!page.large.width) {
		font_load(&page.large, "6x8");
		font_load(&page.small, "4x6");
	}

	picture_fill(picture, 0, 0, picture->width, picture->height, BLACK);
	if (!lines->count || picture->width < 2 * page.large.width || picture->height <= 2 * MARGIN)
		return;

	page.width = picture->width - MARGIN;
	page.height = picture->height - 2 * MARGIN;
	page.style = styles;
	while (!make_rows(&page, lines) && page.style < styles + ARRAY_SIZE(styles) - 1)
		page.style++;

	for (unsigned int row = 0; row < page.count; row = end_of_page(&page, row, &height))
		pages++;
	if (!pages)
		return;

	for (turn %= pages; turn; turn--)
		first = end_of_page(&page, first, &height);
	draw_rows(picture, &page, &palettes[pixels], first);
}
