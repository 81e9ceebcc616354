"""A checked set of rules: a preset, with a rules file and single values laid over it."""

from __future__ import annotations

import configparser
import difflib
import re
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ..basics.errors import InputError
from ..basics.files import read_text
from ..basics.text import tr
from ..numerics.arrays import Floats
from .rule_list import (
    FACTORS,
    MATCHED,
    ORDERED,
    PRESETS,
    RULES,
    SECTION_LABELS,
    DesignRules,
    FlushingRules,
    GravityRules,
    LoadsRules,
    PressureRules,
    Rule,
    StationRules,
    VacuumRules,
    Value,
)
from .settings import Settings
from .units import Units

Section = TypeVar("Section")
MAX_FILE_BYTES = 1_000_000
PARAMETER_RULES = {"V_MIN_GRAVITY": "gravity.v_min", "V_MIN_PRESSURE": "pressure.v_min", "GROWTH": "loads.growth"}


class Rules:
    """`values` holds the rules as a file spells them; `rules.station.margin` and the like give them in SI."""

    def __init__(self, values: Mapping[str, Value]) -> None:
        self.values = dict(values)
        self.loads = self._section("loads", LoadsRules)
        self.gravity = self._section("gravity", GravityRules)
        self.pressure = self._section("pressure", PressureRules)
        self.station = self._section("station", StationRules)
        self.flushing = self._section("flushing", FlushingRules)
        self.vacuum = self._section("vacuum", VacuumRules)
        self.design = self._section("design", DesignRules)

    def _section(self, name: str, section: Callable[..., Section]) -> Section:
        own = ((RULES[key], value) for key, value in self.values.items() if key.startswith(name + "."))
        return section(**{rule.key: _in_si(rule, value) for rule, value in own})

    @classmethod
    def preset(cls, name: str = "default") -> Rules:
        if name not in PRESETS:
            raise InputError(
                tr("There is no preset '{name}'. Choose from: {names}.").format(name=name, names=", ".join(PRESETS))
            )
        return cls({**{key: rule.default for key, rule in RULES.items()}, **PRESETS[name]})

    @classmethod
    def of(cls, settings: Settings) -> Rules:
        return cls.preset(settings.preset).with_values(settings.rules)

    def with_values(self, changes: Mapping[str, object], source: str = "") -> Rules:
        """A copy with values, keyed as "section.key", laid over it. `source` names them in messages."""
        values = dict(self.values)
        try:
            for name, value in changes.items():
                values[name] = _checked(name, value)
            _check_together(values)
        except InputError as error:
            raise InputError(f"{source}: {error}" if source else str(error)) from None
        return Rules(values)

    def with_parameters(
        self, units: Units, v_min_gravity: float | None, v_min_pressure: float | None, growth: float | None
    ) -> Rules:
        """With the few rules that are also parameters. Velocities are in the user's units."""
        rules, velocity = self, units.unit("velocity").factor
        for (parameter, name), value, factor in zip(
            PARAMETER_RULES.items(), (v_min_gravity, v_min_pressure, growth), (velocity, velocity, 1)
        ):
            rules = rules if value is None else rules.with_values({name: value * factor}, parameter)
        return rules

    def with_file(self, path: str | Path) -> Rules:
        return self.with_text(read_text(path, MAX_FILE_BYTES), str(path))

    def with_text(self, text: str, source: str) -> Rules:
        return self.with_values(_parse(text, source), source)

    def changes_from(self, other: Rules) -> dict[str, Value]:
        return {name: value for name, value in self.values.items() if value != other.values[name]}

    def as_text(self) -> str:
        """A complete rules file, which gives these rules over any preset."""
        lines = []
        for section in SECTION_LABELS:
            lines.append(f"[{section}]")
            for name, rule in RULES.items():
                if name.startswith(section + "."):
                    hint = rule.unit or ", ".join(rule.choices)
                    lines.append(f"; {tr(rule.label)}" + (f" ({hint})" if hint else ""))
                    lines.append(f"{rule.key} = {spell(self.values[name])}".rstrip())
            lines.append("")
        return "\n".join(lines)


def _in_si(rule: Rule, value: Value) -> str | float | Floats:
    if isinstance(value, str):
        return value
    return np.array(value, dtype=float) * FACTORS[rule.unit] if isinstance(value, tuple) else value * FACTORS[rule.unit]


def spell(value: Value) -> str:
    if isinstance(value, (tuple, list)):
        return " ".join(spell(item) for item in value)
    return value if isinstance(value, str) else f"{value:.10g}"


def _parse(text: str, source: str) -> dict[str, str]:
    parser = configparser.ConfigParser(interpolation=None, inline_comment_prefixes=(";", "#"), default_section="\0")
    try:
        # Stripped, because the parser would take an indented line as part of the value above.
        parser.read_string("\n".join(line.strip() for line in text.replace("\x1a", "").splitlines()), source)
    except configparser.Error as error:
        message = tr(
            "{file} is not a rules file: it needs [section] lines and 'key = value' lines, each once. {detail}"
        )
        raise InputError(message.format(file=source, detail=" ".join(str(error).split())[:300])) from None
    values = {}
    for section in parser.sections():
        name = section.strip().lower()
        if name not in SECTION_LABELS:
            message = tr("{file}: there is no section [{name}]. The nearest is [{nearest}].")
            raise InputError(message.format(file=source, name=section, nearest=_nearest(name, SECTION_LABELS)))
        values.update({f"{name}.{key}": value for key, value in parser.items(section)})
    return values


def _nearest(word: str, choices: Iterable[str]) -> str:
    return difflib.get_close_matches(word[:80], list(choices), n=1, cutoff=0)[0]


def _checked(name: str, value: object) -> Value:
    if name not in RULES:
        elsewhere = [other for other, rule in RULES.items() if rule.key == name.split(".")[-1]]
        message = tr("There is no rule '{name}'. The nearest is '{nearest}'.")
        raise InputError(message.format(name=name, nearest=_nearest(name, elsewhere or RULES)))
    rule = RULES[name]
    text = " ".join(map(str, value)) if isinstance(value, (tuple, list)) else str(value).strip().strip("\"'")
    if rule.choices:
        word = re.sub(r"[\s-]+", "_", text.lower())
        if word not in rule.choices:
            message = tr("'{name}' cannot be '{value}'. The nearest choice is '{nearest}', of: {choices}.")
            nearest = _nearest(word, rule.choices)
            raise InputError(message.format(name=name, value=text, nearest=nearest, choices=", ".join(rule.choices)))
        return word
    if not isinstance(rule.default, tuple):
        return _number(name, rule, text)
    numbers = [_number(name, rule, word.rstrip(",")) for word in text.split()]
    if rule.default and not numbers:
        raise InputError(tr("'{name}' needs at least one value.").format(name=name))
    return tuple(sorted(numbers))


def _number(name: str, rule: Rule, text: str) -> float:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        thousands, decimal = float(text.replace(",", "")), float(text.replace(",", "."))
        if rule.low <= thousands <= rule.high:
            message = tr("'{name}' is '{value}', which may mean {first:g} or {second:g}. Write it without the comma.")
            raise InputError(message.format(name=name, value=text, first=thousands, second=decimal))
    try:
        number = float(text.replace(",", ".").replace("_", "?"))
    except ValueError:
        number = np.nan
    if not rule.low <= number <= rule.high:
        message = tr("'{name}' cannot be '{value}'. It must be a plain number from {low:g} to {high}.")
        raise InputError(message.format(name=name, value=text, low=rule.low, high=f"{rule.high:g} {rule.unit}".strip()))
    return number


def _check_together(values: Mapping[str, Any]) -> None:
    for first, second in ORDERED:
        if values[first] > values[second]:
            message = tr("'{first}' ({low:g}) may not exceed '{second}' ({high:g}).")
            raise InputError(message.format(first=first, low=values[first], second=second, high=values[second]))
    for first, second, more in MATCHED:
        if len(values[second]) != len(values[first]) + more:
            message = tr("'{second}' needs {count} values, to go with '{first}'.")
            raise InputError(message.format(second=second, count=len(values[first]) + more, first=first))
