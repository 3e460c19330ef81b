// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reads and edits pmoled.conf, in which a line "[PANEL]" is followed by lines
 * "NAME=VALUE". Lines above the first section are for all panels. An edit leaves the user's
 * other lines as they are, and replaces the file atomically.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "conffile.h"
#include "textfile.h"

#define COMMENT_MARKS	"#;"
#define HEADING		"# Kept settings of OLED panels. See pmoledctl(1)."

static int open_parent(const char *path)
{
	char *parent = format("%s", path);

	*basename(parent) = '\0';

	return open(*parent ? parent : ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
}

/*
 * Locks out other writers until the program ends. The lock is on the directory, because
 * a lock on the file would be lost when the file is replaced.
 */
bool conffile_lock(const char *path)
{
	int parent = open_parent(path);

	if (parent < 0 || flock(parent, LOCK_EX))
		return fail_errno("cannot lock %s", path);

	return true;
}

static bool is_blank(const char *text)
{
	return strchr(COMMENT_MARKS, text[strspn(text, " \t")]);
}

/* Removes quotes that enclose all of @text, as a shell would. */
static char *unquote(char *text)
{
	char *end = *text == '"' || *text == '\'' ? strchr(text + 1, *text) : NULL;

	if (!end || end[1])
		return text;

	*end = '\0';
	return text + 1;
}

/* The value may be a shell command, so the comment is found as a shell finds it. */
static char *shell_comment(char *value)
{
	for (; *value; value++) {
		if (*value == '"' || *value == '\'')
			value = strchr(value + 1, *value) ?: value;
		else if (strchr(" \t", *value) && value[1] == '#')
			break;
	}

	return value;
}

/* Returns the panel's name, or an empty string if there is none. A label may contain a ']'. */
static const char *parse_heading(char *text)
{
	for (char *mark = text; (mark = strchr(mark + 1, ']'));) {
		if (is_blank(mark + 1)) {
			*mark = '\0';
			return unquote(trim(text + 1));
		}
	}

	return "";
}

static void parse_line(struct conffile_line *line)
{
	char *copy = format("%s", line->text), *text = trim(copy), *value;

	if (is_blank(text))
		return;

	/* A heading that has lost a bracket must not hand its lines to the panel above it. */
	value = text + strcspn(text, "=]" COMMENT_MARKS);
	if (*text == '[' || *value == ']') {
		line->section = *text == '[' ? parse_heading(text) : "";
		if (!*line->section)
			line->problem = format("'%s' is not of the form [PANEL]", line->text);
		return;
	}

	if (*value != '=') {
		line->problem = format("'%s' is not of the form NAME=VALUE", line->text);
		return;
	}

	*value++ = '\0';
	line->name = trim(text);
	if (starts_with(line->name, CONFFILE_STATUS))
		*shell_comment(value) = '\0';
	else
		value[strcspn(value, COMMENT_MARKS)] = '\0';
	line->value = unquote(trim(value));
	line->value_at = line->value - copy;
}

static struct conffile_line *insert(struct conffile_line **link, const char *section,
				    const char *text)
{
	struct conffile_line *line = allocate(sizeof(*line));

	line->next = *link;
	line->section = section;
	line->text = text;
	*link = line;

	return line;
}

/* A file that does not exist is treated as empty. A bad line is loaded with its problem. */
bool conffile_load(struct conffile *conf, const char *path)
{
	struct conffile_line **link = &conf->lines;
	const char *section = NULL, *text;
	FILE *in = fopen(path, "re");
	char *rest;

	*conf = (struct conffile){ .path = path, .line_end = "\n" };
	if (!in)
		return errno == ENOENT || fail_errno("%s", path);

	rest = textfile_read(in, path);
	fclose(in);
	if (!rest)
		return false;
	if (strstr(rest, "\r\n"))
		conf->line_end = "\r\n";

	for (unsigned int number = 1; (text = textfile_next_line(&rest)); number++) {
		struct conffile_line *line = insert(link, section, text);

		parse_line(line);
		line->place = format("%s:%u", path, number);
		section = line->section;
		link = &line->next;
	}

	return true;
}

/* Returns whether @line is in a section of @panel, or above all sections if @panel is NULL. */
bool conffile_is_for(const struct conffile_line *line, const struct panel *panel)
{
	return panel ? line->section && panel_is_called(panel, line->section) : !line->section;
}

/* Names such as fb1 may mean another panel after a reboot, so nothing is added under them. */
static bool takes_additions(const struct conffile_line *line, const struct panel *panel)
{
	if (is_blank(line->text) || !conffile_is_for(line, panel))
		return false;

	return !panel || streq(line->section, panel->name) ||
	       streq(line->section, panel->label ?: "");
}

/* Returns the link after the file's opening comment. A comment on a section stays with that. */
static struct conffile_line **after_opening(struct conffile *conf)
{
	struct conffile_line **link = &conf->lines;

	while (*link && *(*link)->text && !(*link)->section)
		link = &(*link)->next;

	return *link && (*link)->section ? &conf->lines : &insert(link, NULL, "")->next;
}

/* Returns the link that follows the panel's section, and adds the section if it is missing. */
static struct conffile_line **end_of_section(struct conffile *conf, const struct panel *panel)
{
	struct conffile_line **link, **end = NULL;

	if (!conf->lines)
		insert(&conf->lines, NULL, HEADING);

	for (link = &conf->lines; *link; link = &(*link)->next)
		if (takes_additions(*link, panel))
			end = &(*link)->next;
	if (end)
		return end;
	if (!panel)
		return after_opening(conf);

	link = &insert(link, NULL, "")->next;
	return &insert(link, panel->name, format("[%s]", panel->name))->next;
}

void conffile_replace(struct conffile_line *line, const char *value)
{
	line->text = format("%.*s%s%s", (int)line->value_at, line->text, value,
			    line->text + line->value_at + strlen(line->value));
	line->value = value;
}

/* A @panel of NULL means all panels. */
void conffile_set(struct conffile *conf, const struct panel *panel, const char *name,
		  const char *value)
{
	struct conffile_line *line;
	bool found = false;

	for (line = conf->lines; line; line = line->next) {
		if (line->name && streq(line->name, name) && conffile_is_for(line, panel)) {
			conffile_replace(line, value);
			found |= takes_additions(line, panel);
		}
	}

	if (!found)
		parse_line(insert(end_of_section(conf, panel), panel ? panel->name : NULL,
				  format("%s=%s", name, value)));
}

static bool write_lines(const struct conffile *conf, int fd)
{
	struct stat old = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };

	if (stat(conf->path, &old) && errno != ENOENT)
		return false;

	for (const struct conffile_line *line = conf->lines; line; line = line->next)
		if (dprintf(fd, "%s%s", line->text, conf->line_end) < 0)
			return false;

	return !fchown(fd, old.st_uid, old.st_gid) && !fchmod(fd, old.st_mode) && !fsync(fd);
}

/*
 * Writes the new contents to a temporary file next to the old one. Callers do this
 * before they change the panel, so that nothing has changed if the disk is full.
 */
bool conffile_stage(struct conffile *conf)
{
	int fd;

	conf->path = realpath(conf->path, NULL) ?: conf->path;
	conf->staged = format("%s.XXXXXX", conf->path);
	fd = mkstemp(conf->staged);
	if (fd < 0)
		return fail_errno("cannot write %s", conf->path);

	if (!write_lines(conf, fd) || close(fd)) {
		warn("cannot write %s", conf->path);
		return conffile_finish(conf, false);
	}

	return true;
}

/* Renames the temporary file if @commit is set, or else deletes it. Returns true if renamed. */
bool conffile_finish(struct conffile *conf, bool commit)
{
	if (commit && rename(conf->staged, conf->path))
		commit = fail_errno("cannot replace %s", conf->path);

	if (commit)
		fsync(open_parent(conf->path));
	else
		unlink(conf->staged);

	return commit;
}
