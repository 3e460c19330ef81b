# SPDX-License-Identifier: GPL-2.0-only
"""Usage: limits.py TOP

Checks that binding-limits.awk reads the same limits from the binding as a real validator does.
"""

import subprocess
import sys
from functools import cache
from json import dumps, loads
from pathlib import Path
from typing import Any

from jsonschema import Draft201909Validator as Validator
from ruamel.yaml import YAML

top = Path(sys.argv[1])
path = top / "dt-bindings/pmoled.yaml"
binding = YAML(typ="safe").load(path)


def output(*command: Any) -> list[list[str]]:
    return [line.split() for line in subprocess.check_output(command, text=True).splitlines()]


def candidates(name: str) -> list[Any]:
    listed = binding["properties"][name].get("enum", [])
    return listed if listed and isinstance(listed[0], str) else [*range(482), 1000, 1001, *listed]


@cache
def valid_values(name: str, schema: str) -> set[Any]:
    return set(filter(Validator(loads(schema)).is_valid, candidates(name)))


def by_validator(name: str, rules: list[Any]) -> set[Any]:
    general = {key: value for key, value in binding["properties"][name].items() if key != "$ref"}
    schemas = [general, *(rule.get("properties", {}).get(name, True) for rule in rules)]
    return set.intersection(*(valid_values(name, dumps(schema)) for schema in schemas))


def by_script(name: str, limits: dict[str, list[str]]) -> set[Any]:
    def number(keyword: str, default: int) -> int:
        return int(limits[keyword][0]) if keyword in limits else default

    if "false" in limits:
        return set()
    if "enum" in limits:
        return {value for value in candidates(name) if str(value) in limits["enum"]}
    span = range(number("minimum", 0), number("maximum", 2**32) + 1)
    also, step = number("also", -1), number("multipleOf", 1)
    return {n for n in candidates(name) if n == also or n in span and n % step == 0}


names = {row[3] for row in output(top / "scripts/install/list-parameters") if row[2] != "pin"}
names &= set(binding["properties"]) - {"reg", "label"}
assert len(names) > 20
for compatible in {row[2] for row in output(top / "scripts/catalogue")}:
    rows = output("awk", "-v", f"compatible={compatible}",
                  "-f", top / "scripts/install/binding-limits.awk", path)
    node = {"compatible": [compatible]}
    rules = [rule.get("then" if Validator(rule["if"]).is_valid(node) else "else", {})
             for rule in binding["allOf"] if "if" in rule]
    for name in names:
        limits = {row[1]: row[2:] for row in rows if row[0] == name}
        if binding["properties"][name].get("type") == "boolean":
            forbidden = any(rule.get("properties", {}).get(name) is False for rule in rules)
            same = ("false" in limits) == forbidden
        else:
            same = by_script(name, limits) == by_validator(name, rules)
        assert same, f"{compatible}: {name} is read as {limits}"
