"""A file of the user's choices of columns and units, to be used again on the next download of the same register."""

from __future__ import annotations

import configparser
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from ..basics.errors import InputError
from ..basics.files import read_text
from ..basics.text import tr
from ..schema.fields import INPUTS
from ..schema.settings import SYSTEM_CHOICES, Settings, further_key
from ..schema.units import DIAMETER_UNITS, SLOPE_UNITS, SYSTEMS

MAX_FILE_BYTES = 100_000
READING_CHOICES = {
    "units": SYSTEMS,
    "diameter_unit": tuple(DIAMETER_UNITS),
    "slope_unit": tuple(SLOPE_UNITS),
    "sewer_system": SYSTEM_CHOICES,
    "include_proposed": ("yes", "no"),
}


def choices_text(settings: Settings) -> str:
    sections = {"reading": {name: getattr(settings, name) for name in READING_CHOICES}, **settings.columns}
    lines = []
    for section, values in sections.items():
        lines += [f"[{section}]", *(f"{name} = {value}" for name, value in values.items() if value), ""]
    return "\n".join(lines)


def read_choices_file(path: str | Path) -> dict[str, dict[str, str]]:
    """The sections `reading`, `pipes` and `manholes`, and one such as `pipes: force mains` for each further layer."""
    parser = configparser.ConfigParser(
        interpolation=None, delimiters=("=",), inline_comment_prefixes=(";", "#"), default_section="\0"
    )
    text = read_text(path, MAX_FILE_BYTES).replace("\x1a", "")
    try:
        parser.read_string("\n".join(line.strip() for line in text.splitlines()))
    except configparser.Error as error:
        message = tr("{file} is not a file of column choices. {detail}")
        raise InputError(message.format(file=path, detail=" ".join(str(error).split())[:300])) from None
    known: dict[str, Mapping[str, object]] = {"reading": READING_CHOICES, **INPUTS}
    found: dict[str, dict[str, str]] = {section: {} for section in known}
    for section in parser.sections():
        role, _, layer = section.partition(":")
        _check(path, role := role.strip().lower(), tuple(known))
        values = found.setdefault(further_key(role, layer) if layer else role, {})
        for name, value in parser.items(section):
            _check(path, name, tuple(known[role]))
            value = value.strip('"')
            if value and role == "reading":
                _check(path, value := value.lower(), READING_CHOICES[name])
            values.update({name: value} if value else {})
    if not any(found.values()):
        raise InputError(tr("{file} holds no column choices.").format(file=path))
    return found


def _check(path: str | Path, word: str, choices: tuple[str, ...]) -> None:
    if word not in choices:
        message = tr("{file}: '{word}' is not known here. Use: {choices}.")
        raise InputError(message.format(file=path, word=word[:80], choices=", ".join(choices)))


def with_choices(settings: Settings, choices: dict[str, dict[str, str]]) -> Settings:
    """The file's choices in place of the settings' own."""
    plain, changed = Settings(), replace(settings)
    changed.columns = {key: dict(picks) for key, picks in choices.items() if key != "reading"}
    for name in READING_CHOICES:
        setattr(changed, name, choices["reading"].get(name, getattr(plain, name)))
    return changed
