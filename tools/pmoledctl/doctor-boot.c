// SPDX-License-Identifier: GPL-2.0-only
/* Explains why an overlay has had no effect. The installer's scripts read the boot files for it. */

#include <unistd.h>

#include "devicetree.h"
#include "doctor.h"
#include "script.h"
#include "sysfs.h"
#include "textfile.h"

#define U_BOOT_OVERLAY	"/boot{,/boot}/{overlay-user,extlinux,dtbo}/pmoled-panel.dtbo"

/* These are the fields that read-config-txt prints. */
enum { KIND, FILE_NAME, NUMBER, FILTER, TEXT, OVERLAY, PLACE, FIELDS };

static const char *firmware_path(const char *what)
{
	char *path = script_output("firmware-path", what);

	return path ? trim(path) : "";
}

static void examine_our_line(const char *where, char **field)
{
	const char *overlay = format("%s%.*s.dtbo", firmware_path("overlays"),
				     (int)strcspn(field[OVERLAY], ", "), field[OVERLAY]);

	if (access(overlay, F_OK)) {
		report_problem(where, "%s is missing", overlay);
		advise("check the name, and run 'sudo make install' in pmoled's source");
		advise("with the packages, run 'sudo dpkg-reconfigure pmoled-dkms' instead");
		return;
	}

	report_problem(where, "'%s' has not taken effect", field[TEXT]);
	advise("reboot");
	if (!streq(field[FILTER], "[all]"))
		advise("if %s is not for this board, move the line below an [all]", field[FILTER]);
	advise("look for the firmware's complaint in 'sudo vclog -m'");
}

static bool examine_config(const char *path)
{
	char *text = script_output("read-config-txt", path), *line, *field[FIELDS];
	bool found = false;

	while (text && (line = textfile_next_line(&text))) {
		const char *where;

		for (int i = 0; i < FIELDS; i++)
			field[i] = strsep(&line, "\t") ?: "";
		where = format("%s/%s, line %s", dt_parent(path), field[FILE_NAME], field[NUMBER]);

		if (streq(field[KIND], "ours")) {
			examine_our_line(where, field);
			found = true;
		} else if (streq(field[KIND], "rival")) {
			report_note(where, "'%s' loads another display driver", field[TEXT]);
			advise("if that is for this panel, put a # before the line");
		} else if (streq(field[KIND], "unread")) {
			report_note(where, "'%s' names a file that is missing or includes itself",
				    field[TEXT]);
		}
	}

	return found;
}

bool examine_boot_files(void)
{
	const char *config = firmware_path("config"), *overlay = find_paths(U_BOOT_OVERLAY)[0];

	if (access(script_path("firmware-path"), X_OK)) {
		report_note("boot files", "not read, since %s is missing", script_path(""));
		advise("install the package pmoled-dkms, or run 'sudo make install'");
	}
	if (*config)
		return examine_config(config);
	if (!overlay)
		return false;

	report_problem(overlay, "it has not taken effect");
	advise("reboot, into the default entry if there is a boot menu");
	advise("run 'sudo pmoledctl setup' again, if the boot loader no longer lists it");
	advise("look for U-Boot's complaint on the serial console");
	return true;
}
