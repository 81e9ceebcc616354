"""Which of a user's columns holds which input, and which columns are our own earlier results."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from ..basics.errors import InputError
from ..basics.text import tr
from ..schema.fields import READABLE, Field, parameter_name
from ..schema.result_fields import LATER_RESULTS, RESULTS
from ..schema.settings import NO_COLUMN
from .words import plain

PREFIX = "sd_"
NAME_LENGTH = 10  # a shapefile's limit
# Without these the numbers stay right, so two candidates need not stop the run.
_DISPENSABLE = {("buildings", "id"), ("catchments", "id")}
_NUMBERED = re.compile(r".{8}_\d")
_UNIT = re.compile(r"\s*[\[(]([^\[\]()]*)[\])]\s*$")


PICKED, SURE, LIKELY, UNSURE, UNUSED = "picked", "sure", "likely", "unsure", "unused"


@dataclass(frozen=True)
class Match:
    """The column that holds one input, and why. An unsure or unused match has no column."""

    column: str
    certainty: str
    reason: str
    others: tuple[str, ...] = ()  # the other candidates, the best first
    factor: float | None = None  # the SI value of its unit, where that is settled apart from the heading
    strict: bool = True  # a word that is not understood is an error
    words: Mapping[str, int] = field(default_factory=dict)  # this layer's own codes for a choice


@dataclass
class Matching:
    matches: dict[str, Match] = field(default_factory=dict)  # by input field
    doubts: list[str] = field(default_factory=list)  # each stops a run
    hints: list[tuple[str, str]] = field(default_factory=list)  # for a run that stops because it lacks this input
    remarks: list[tuple[str, Mapping[str, object]]] = field(
        default_factory=list
    )  # problems of the layer, with their values

    @property
    def columns(self) -> dict[str, str]:
        return {name: match.column for name, match in self.matches.items() if match.column}


def prefixed(name: str) -> str:
    return (PREFIX + name)[:NAME_LENGTH]


def own_results(names: Iterable[str], results: Iterable[str]) -> dict[str, str]:
    """Result field -> column, when the whole set is present; else nothing."""
    lowered = {name.lower(): name for name in names}
    found = {result: lowered.get(prefixed(result), lowered.get(result, "")) for result in results}
    whole = all(column for result, column in found.items() if result not in LATER_RESULTS)
    return {result: column for result, column in found.items() if column} if whole else {}


def free_name(name: str, taken: Iterable[str]) -> str:
    """A name like this one, short enough for a shapefile, that no column has."""
    lowered = {other.lower() for other in taken}
    number = 1
    while (candidate := f"{name[: NAME_LENGTH - 1 - len(str(number))]}_{number}").lower() in lowered:
        number += 1
    return candidate


def split_unit(column: str) -> tuple[str, str]:
    """A heading's name and its unit.

    >>> split_unit("Diameter [mm]")
    ('Diameter', 'mm')
    """
    found = _UNIT.search(column)
    return (column[: found.start()], found[1].strip()) if found else (column, "")


def candidates(
    declared: Field, names: Sequence[str], full_names: Mapping[str, str] | None = None
) -> tuple[list[str], bool]:
    """The columns that may hold a field, and whether they were found by a synonym."""
    full_names = full_names or {}
    keys = {name: plain(split_unit(full_names.get(name, name))[0]) for name in names}
    own = [name for name in names if keys[name] == plain(declared.name)]
    if own:
        return [name for name in own if name.lower() == declared.name] or own, False
    words = {plain(word) for word in declared.synonyms.split()}
    cut = [
        name
        for name in names
        if name not in full_names and _may_be_cut(name) and any(word.startswith(keys[name]) for word in words)
    ]
    # Of names that begin alike, a shapefile cuts the first and numbers the others: any of them may be meant.
    twins = [name for name in names if _NUMBERED.fullmatch(name) and name[:8] in {first[:8] for first in cut}]
    return [name for name in names if keys[name] in words or name in cut or name in twins], True


def _may_be_cut(name: str) -> bool:
    return len(plain(name)) >= 7 and NAME_LENGTH in (len(name), len(name.encode()))


def match_columns(
    role: str,
    layer: str,
    names: Sequence[str],
    picked: Mapping[str, str],
    full_names: Mapping[str, str] | None = None,
    leave: Collection[str] = (),
) -> Matching:
    """Each input's column by names alone: the one picked, else its own name, else a synonym.

    The inputs in `leave` are matched only where they are picked.
    """
    results = set(own_results(names, RESULTS.get(role, ())).values())
    matching = Matching()
    for name, column in picked.items():
        matching.matches[name] = (
            Match("", UNUSED, tr("It is switched off."))
            if column == NO_COLUMN
            else Match(_picked(role, layer, name, column, names, results), PICKED, tr("It was picked."))
        )
    free = [name for name in names if name not in results and name not in matching.columns.values()]
    for name, declared in READABLE[role].items():
        found, by_synonym = ([], False) if name in picked or name in leave else candidates(declared, free, full_names)
        if len(found) == 1:
            matching.matches[name] = Match(found[0], SURE, by_name(by_synonym), strict=not by_synonym)
        elif found:
            message = two_candidates(role, layer, name, found)
            matching.matches[name] = Match("", UNSURE, message, tuple(found))
            if (role, name) in _DISPENSABLE or declared.choices:
                values = {"columns": ", ".join(found), "field": name, "parameter": parameter_name(role, name)}
                matching.remarks.append(("column_undecided", values))
            else:
                matching.doubts.append(message)
    _doubt_shared_columns(role, layer, matching)
    return matching


def by_name(synonym: bool) -> str:
    return tr("Its name is a usual one for this input.") if synonym else tr("It has the input's own name.")


def _doubt_shared_columns(role: str, layer: str, matching: Matching) -> None:
    """A cut name can begin the synonyms of two fields."""
    for column in dict.fromkeys(matching.columns.values()):
        names = [name for name, match in matching.matches.items() if match.column == column and not match.strict]
        if len(names) > 1:
            message = tr(
                "Layer '{layer}': column '{column}' may hold any of: {fields}. Pick it with one of: {parameters}."
            )
            parameters = ", ".join(parameter_name(role, name) for name in names)
            matching.doubts.append(
                message.format(layer=layer, column=column, fields=", ".join(names), parameters=parameters)
            )


def two_candidates(role: str, layer: str, name: str, found: Sequence[str]) -> str:
    message = tr(
        "Layer '{layer}': more than one column may hold '{field}': {columns}. Set {parameter} to the right one."
    )
    return message.format(layer=layer, field=name, columns=", ".join(found), parameter=parameter_name(role, name))


def _picked(role: str, layer: str, name: str, column: str, names: Sequence[str], results: set[str]) -> str:
    parameter = parameter_name(role, name)
    if name not in READABLE[role]:
        raise InputError(tr("There is no parameter {parameter}.").format(parameter=parameter))
    found = [other for other in names if other == column] or [
        other for other in names if other.lower() == column.lower()
    ]
    if not found:
        message = tr("Layer '{layer}' has no column '{column}'. Set {parameter} to one of: {columns}.")
        raise InputError(message.format(layer=layer, column=column, parameter=parameter, columns=", ".join(names)))
    if found[0] in results:
        message = tr("Layer '{layer}': '{column}' is a result of an earlier run. Set {parameter} to an input column.")
        raise InputError(message.format(layer=layer, column=column, parameter=parameter))
    return found[0]
