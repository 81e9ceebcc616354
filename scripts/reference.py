"""Writes the manual's reference pages from the declarations."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from harness import ROOT, start_qgis

_NOTE = "<!-- Written by scripts/reference.py. -->\n"


def table(headings: str, rows: Iterable[Iterable[Any]]) -> str:
    lines = [headings.split("|"), ["---"] * len(headings.split("|")), *rows]
    return "\n".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines) + "\n"


def fields_page() -> str:
    from sewer_design.core.design.bill import BILL_FIELDS
    from sewer_design.core.loads.assign import CONNECTION_FIELDS
    from sewer_design.core.matching.table import MATCH_FIELDS
    from sewer_design.core.present.comparison import COMPARISON_FIELDS
    from sewer_design.core.schema import fields, result_fields
    from sewer_design.core.schema.units import Units
    from sewer_design.core.stations.catalogue import CATALOGUE_FIELDS
    from sewer_design.core.studies.flushing import TANK_FIELDS

    def section(title: str, declared: Mapping[str, Any], inputs: bool = False) -> str:
        rows = []
        for name, field in declared.items():
            values = ", ".join(field.choices) or "1 or 0" * (field.quantity == "flag")
            units = " / ".join(dict.fromkeys(field.symbol(Units(system)) for system in ("metric", "us")))
            rows.append([f"`{name}`", field.label, values or units, *[", ".join(field.synonyms.split())] * inputs])
        return f"## {title}\n\n" + table("Field|Meaning|Unit (metric / US) or values" + "|Usual names" * inputs, rows)

    return "\n".join([
        f"# Fields\n\n{_NOTE}\nEvery input is optional unless [Your data](../data.md) says otherwise. An unknown result is NULL.\n",
        section("Pipes: input", fields.PIPE_INPUTS, True),
        section("Manholes: input", fields.MANHOLE_INPUTS, True),
        section("Pump catalogue", CATALOGUE_FIELDS, True),
        section("Tank catalogue", TANK_FIELDS, True),
        section("Pipes: results", result_fields.PIPE_RESULTS),
        section("Pipes: results of design", result_fields.DESIGN_RESULTS),
        section("Manholes: results", result_fields.MANHOLE_RESULTS),
        section("Stations", result_fields.STATION_RESULTS),
        section("Matched columns", MATCH_FIELDS),
        section("Problems", result_fields.PROBLEM_FIELDS),
        section("Air valves, drains, anchors and lifts", result_fields.DEVICE_FIELDS),
        section("Flushing stations", result_fields.FLUSHING_FIELDS),
        section("Connections", CONNECTION_FIELDS),
        section("Vacuum methods compared", COMPARISON_FIELDS),
        section("Bill of quantities", BILL_FIELDS),
    ])  # fmt: skip


def rules_page() -> str:
    from sewer_design.core.schema.rule_list import PRESETS, RULES, SECTION_LABELS
    from sewer_design.core.schema.rules import spell

    parts = [
        f"# Rules\n\n{_NOTE}\nA rules file is an INI file, always metric, laid over the preset. It needs only the keys that it changes. "
        "Lists are separated by spaces.\n\n```ini\n[loads]\nunit_flow = 120\n\n[gravity]\nv_min = 0.7\n```\n\n"
        "† marks a customary value that was not checked against a standard.\n"
    ]
    for section in SECTION_LABELS:
        rules = [rule for name, rule in RULES.items() if name.startswith(section + ".")]
        rows = [
            [
                f"`{rule.key}`",
                spell(rule.default),
                rule.unit,
                ", ".join(rule.choices) or f"{rule.low:g} to {rule.high:g}",
                rule.label,
            ]
            for rule in rules
        ]
        parts.append(f"## [{section}]\n\n" + table("Key|Default|Unit|Allowed|Meaning", rows))
    rows = [
        [f"`{name}`", ", ".join(f"`{key} = {spell(value)}`" for key, value in changes.items())]
        for name, changes in PRESETS.items()
        if changes
    ]
    intro = "Presets are starting points, not claims of compliance. `brazil`, `us` and the limits at 200 people in `poland` are †."
    return "\n".join([*parts, f"## Presets\n\n{intro}\n\n" + table("Preset|Changes from the defaults", rows)])


def problems_page() -> str:
    import re

    from sewer_design.core.schema.problem_list import PROBLEMS

    rows = [
        [f"`{code}`", severity, re.sub(r"\{(\w+)[^}]*\}", r"*\1*", message)]
        for code, (severity, message) in PROBLEMS.items()
    ]
    return f"# Problems\n\n{_NOTE}\n" + table("Code|Severity|Message", rows)


def _common(algorithm: Any) -> str:
    if algorithm.parameterDefinition("PRESET") is None:
        return " Takes the common parameters, apart from rules and pumps."
    return " Takes the common parameters" + ", with `STORED_RULES` on" * algorithm.presents + "."


def algorithms_page() -> str:
    from sewer_design.processing.provider import ALGORITHMS

    def row(item: Any) -> list[str]:
        choices = ", ".join(item.options()) if item.type() == "enum" else ""
        default = "" if item.isDestination() or item.defaultValue() is None else item.defaultValue()
        return [f"`{item.name()}`", item.description(), choices or item.type(), default]

    algorithms = [kind().create() for kind in ALGORITHMS]
    analyse = next(algorithm for algorithm in algorithms if algorithm.name() == "analyse")
    common = [item for item in analyse.parameterDefinitions() if not item.isDestination()]
    names, heading = {item.name() for item in common}, "Parameter|Meaning|Type or choices|Default"
    parts = [
        f"# Algorithms\n\n{_NOTE}\n## Common parameters\n\nAlgorithms that read a network take these. `PIPE_<FIELD>` and "
        "`MANHOLE_<FIELD>`, such as `MANHOLE_GROUND`, pick the column of any [input field](fields.md).\n\n"
        + table(heading, [row(item) for item in common if item.type() != "field"])
    ]
    for algorithm in algorithms:
        shares = algorithm.parameterDefinition("COLUMNS") is not None
        rows = [row(item) for item in algorithm.parameterDefinitions() if not (shares and item.name() in names)]
        rows += [
            [f"`{item.name()}`", item.description(), "output", ""]
            for item in algorithm.outputDefinitions()
            if not algorithm.parameterDefinition(item.name())
        ]
        text = algorithm.description.replace("\n", "\n\n") + _common(algorithm) * shares
        parts.append(
            f"## {algorithm.displayName()}: `sewerdesign:{algorithm.name()}`\n\n{text}\n\n" + table(heading, rows)
        )
    return "\n".join(parts)


def pages() -> dict[str, str]:
    start_qgis()
    return {
        "fields": fields_page(),
        "rules": rules_page(),
        "problems": problems_page(),
        "algorithms": algorithms_page(),
    }


if __name__ == "__main__":
    for page, content in pages().items():
        (ROOT / "docs" / "reference" / f"{page}.md").write_text(content, encoding="utf-8")
