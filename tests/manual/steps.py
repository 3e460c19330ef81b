# SPDX-License-Identifier: GPL-2.0-only
"""Usage: steps.py [-o DIR] [PAGE...]

Lists the commands in the README, on the manual's first pages and on any further PAGE, and
what manual.suite does with each. With -o, each command also becomes a script DIR/NUMBER.
A line of the list has these fields, with tabs between them:

    number  place  way  page  title  reason

The place is chroot, first or second for the two boots, or none. The ways are explained in
the file "exceptions". The page is "walk" for the README's commands up to its first reboot.
"""

import argparse
import fnmatch
import re
import shlex
import sys
from pathlib import Path

import docutils.core
from docutils import nodes
from markdown_it import MarkdownIt

HERE = Path(__file__).resolve().parent
TOP = HERE.parent.parent
ALWAYS = ["setup.rst", "status.rst", "pictures.rst", "text.rst", "pmoledctl.rst"]
PLACES = {"run": "second", "interrupt": "second", "chroot": "chroot",
          "setup": "first", "reboot": "none", "elsewhere": "none", "not-run": "none"}

INLINE_COMMAND = re.compile(r"(sudo|pmoledctl|make|systemctl|journalctl|man|apt|dkms|crontab) \S")
PYTHON = re.compile(r"^(from \S+ )?import ", re.M)
CONF_LINE = re.compile(r"(\[.*\]|[a-z_.-]+=.*|#.*|)$")
CRON_TIME = re.compile(r"^([-\d*/,]+ +){5}")
# The lines of such a block depend on each other, so one shell must run them all.
SCRIPT = re.compile(r"^(for|while|until|if) |&$|<<", re.M)


def parse_rst(page):
    return docutils.core.publish_doctree(page.read_text("utf-8"),
                                         settings_overrides={"syntax_highlight": "none"})


def first_pages():
    index = TOP / "Documentation/index.rst"
    group = next(parse_rst(index).findall(nodes.Sequential))
    names = [link["refuri"].split("#")[0] for link in group.findall(nodes.reference)]
    return [TOP / "README.md"] + [index.parent / name for name in dict.fromkeys(names + ALWAYS)]


def code_on(page):
    """Yields (is a block, text) for each piece of code, in the page's order."""
    if page.suffix == ".md":
        for token in MarkdownIt().enable("table").parse(page.read_text("utf-8")):
            if token.type in ("code_block", "fence"):
                yield True, token.content.strip()
            for child in token.children or []:
                if child.type == "code_inline":
                    yield False, child.content
    else:
        for node in parse_rst(page).findall(nodes.TextElement):
            if isinstance(node, nodes.literal_block):
                yield True, node.astext()
            elif isinstance(node, nodes.literal):
                yield False, " ".join(node.astext().split())


def without_comment(line):
    return re.sub(r"\s+# [^'\"]*$|\s{2,}# .*$", "", line.strip())


def commands_in(block):
    """Yields (title, script). A block that is no shell gets the command that a user would use."""
    lines = [without_comment(line) for line in re.sub(r"\\\n\s*", "", block).splitlines()]
    whole = "; ".join(filter(None, lines))
    if PYTHON.search(block):
        yield "Python: " + whole, "python3 -c " + shlex.quote(block)
    elif SCRIPT.search(block):
        yield whole, block
    elif all(CONF_LINE.match(line) for line in lines):
        yield "pmoled.conf: " + whole, \
            f"echo {shlex.quote(block)} | sudo tee /etc/pmoled.conf\nsudo pmoledctl restore"
    else:
        for line in lines:
            if CRON_TIME.match(line):
                yield "crontab: " + line, "PATH=/usr/bin:/bin\n" + CRON_TIME.sub("", line)
            elif line and not line.startswith("#"):
                yield line, line


def commands_on(page):
    for is_block, text in code_on(page):
        if is_block:
            for title, script in commands_in(text):
                yield True, title, script
        elif re.fullmatch(r"pmoledctl [a-z]+", text):
            # A sentence only names this command, so it is enough that the command exists.
            yield False, text + " --help", f"{text} --help | grep -w '^Usage:.* {text.split()[1]}'"
        elif re.fullmatch(r"make [a-z-]+", text):
            yield False, text + " --dry-run", text + " --dry-run"
        elif INLINE_COMMAND.match(text):
            yield False, text, text


def read_exceptions():
    exceptions, way, reason = [], None, None
    for line in (HERE / "exceptions").read_text("utf-8").splitlines():
        if line.startswith("\t"):
            exceptions.append((line.strip(), way, reason))
        elif line and not line.startswith("#"):
            way, _, reason = line.partition(": ")
            if way not in PLACES or not reason:
                sys.exit(f"exceptions: '{line}' is not a known way with a reason")
            suites = re.findall(r"tests/[\w/.-]*\w", reason)
            if way == "elsewhere" and not (suites and all((TOP / s).exists() for s in suites)):
                sys.exit(f"exceptions: '{line}' must name a suite that exists")
    return exceptions


def treatment(title, exceptions):
    for pattern, way, reason in exceptions:
        if fnmatch.fnmatchcase(title, pattern):
            return way, reason
    return "run", "-"


def steps(pages):
    exceptions, done = read_exceptions(), set()
    for page in pages:
        walking = page.name == "README.md"
        found = list(commands_on(page))
        # The walk comes first, wherever a sentence mentions one of its commands.
        for is_block, title, script in sorted(found, key=lambda it: walking and not it[0]):
            way, reason = treatment(title, exceptions)
            place, name = PLACES[way], page.name
            if walking and is_block:
                place = "first" if place == "second" else place
                name, walking = "walk", way != "reboot"
            if name == "walk" or title not in done:
                done.add(title)
                yield place, way, name, title, reason, script


def main():
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("-o", type=Path)
    parser.add_argument("pages", type=Path, nargs="*")
    arguments = parser.parse_args()
    sys.stdout.reconfigure(encoding="utf-8")
    for number, (*fields, script) in enumerate(steps(first_pages() + arguments.pages), 1):
        print(number, *fields, sep="\t")
        if arguments.o:
            (arguments.o / str(number)).write_text(script + "\n", "utf-8")


main()
