# SPDX-License-Identifier: GPL-2.0-only
"""Usage: scripts/catalogue | python3 binding.py BINDING.yaml

Prints each compatible that the binding should have in a list and lacks, or the reverse.
"""

import sys
from itertools import product
from pathlib import Path
from typing import Any, Iterator, NamedTuple

from ruamel.yaml import YAML


class Model(NamedTuple):
    kind: str
    controller: str
    supply: str
    buses: set[str]


def read_catalogue() -> dict[str, Model]:
    """A model's buses are those of all its names, since a board may have only some."""
    models: dict[str, Model] = {}
    for _, kind, compatible, controller, _, supply, *buses in map(str.split, sys.stdin):
        models.setdefault(compatible, Model(kind, controller, supply, set())).buses.update(buses)
    return models


def values_of(schema: Any) -> set[str]:
    return {schema["const"]} if "const" in schema else set(schema.get("enum", []))


def compatibles_in(condition: Any) -> set[str]:
    found = values_of(condition.get("properties", {}).get("compatible", {}).get("contains", {}))
    return found.union(*map(compatibles_in, condition.get("anyOf", [])))


def compare(place: str, found: set[str], wanted: set[str]) -> Iterator[str]:
    yield from (f"add {name} to {place}" for name in sorted(wanted - found))
    yield from (f"remove {name} from {place}" for name in sorted(found - wanted))


def check_compatible(choices: Any, models: dict[str, Model]) -> Iterator[str]:
    alone = {name for choice in choices for name in choice.get("enum", [])}
    yield from compare("the enum of compatibles", alone, set(models))

    generic = {model.controller: name for name, model in models.items() if model.kind == "generic"}
    pairs = {
        " + ".join(pair)
        for choice in choices if "items" in choice
        for pair in product(*map(values_of, choice["items"]))
    }
    yield from compare("the compatibles with a fallback", pairs, {
        f"{name} + {generic[model.controller]}"
        for name, model in models.items() if model.kind == "module" and model.controller in generic
    })


def rule_subject(then: Any) -> str:
    """Tells the rules about a module's connector from those about a chip's limits."""
    if then.get("properties", {}).get("vbat-supply") is False:
        return "no pump"
    if then.get("properties", {}).get("dc-gpios") is False:
        return "only I2C"
    if "anyOf" in then:
        return "no I2C"
    if then.get("properties", {}).get("data-gpios") is False:
        return "no parallel bus"
    if "dc-gpios" in then.get("required", []):
        return "no 3-wire SPI"
    return "chip"


def check_rules(rules: Any, models: dict[str, Model]) -> Iterator[str]:
    on_spi = {name: model for name, model in models.items() if "spi" in model.buses}
    wanted = {
        "no pump": {name for name, model in models.items() if model.supply != "pump"},
        "only I2C": {name for name, model in models.items() if model.buses == {"i2c"}},
        "no I2C": {name for name, model in models.items() if "i2c" not in model.buses},
        "no parallel bus": {name for name, model in on_spi.items() if "8080" not in model.buses},
        "no 3-wire SPI": {name for name, model in on_spi.items() if "spi-3wire" not in model.buses},
    }
    found: dict[str, set[str]] = {subject: set() for subject in [*wanted, "chip"]}

    for rule in filter(lambda rule: "if" in rule, rules):
        subject, names = rule_subject(rule["then"]), compatibles_in(rule["if"])
        found[subject] |= names
        if subject == "chip":
            # A chip's limits hold for its generic model and for every module that is built on it.
            chips = {
                model.controller
                for name, model in models.items() if name in names and model.kind == "generic"
            }
            yield from compare(f"the rule for {' and '.join(sorted(chips))}", names, {
                name for name, model in models.items() if model.controller in chips
            })

    for subject in wanted:
        yield from compare(f"the rule for modules with {subject}", found[subject], wanted[subject])
    for name, model in models.items():
        if model.kind == "generic" and name not in found["chip"]:
            yield f"add a rule with the limits of {name}"


def main(path: Path) -> int:
    binding, models = YAML(typ="safe").load(path), read_catalogue()
    differences = [
        *check_compatible(binding["properties"]["compatible"]["oneOf"], models),
        *check_rules(binding["allOf"], models),
    ]
    for difference in differences:
        print(f"{path}: {difference}")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
