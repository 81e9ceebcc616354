"""Columns of words: the kind, the shape, the state, the system and the material. The words say what a column is."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics.text import listed, tr
from ..numerics.arrays import Bools, Ints, mask_of
from ..reading.cells import cell_text, flag_code, read_choices
from ..reading.choices import choice_reader
from ..reading.columns import LIKELY, SURE, by_name
from ..reading.phrases import MATERIAL, ORDINARY, PHRASES, SYSTEM, UNKNOWN, Phrases
from ..reading.words import plain
from ..schema.fields import ABANDONED, ACTIVE, CIRCLE, GRAVITY, INPUTS, PRESSURE, PROPOSED
from .candidates import Candidates
from .column import Column
from .sample import Sample, share

_MOST_WORDS = 60  # a column with more different values holds names or remarks
_FEW_WORDS = 12
_WORD_FIELDS = ("kind", "section", "state", "system")  # one column may hold several, as in "Abandoned force main"
_USUAL = {"gravity", ORDINARY, "manhole", "circle", "active"}  # these change nothing
_GEOMETRY_TYPES = {"polyline", "polylinez", "polylinem", "polylinezm", "line", "linestring", "multilinestring"}
_BARE = {
    "pressure",
    "vacuum",
    "pump",
    "druck",
    "pression",
    "nonpressure",
}  # also said of tests, joints and pipe classes
_OF_A_NODE = {"up", "us", "upstream", "from", "down", "dn", "ds", "downstream", "to"}
_FLAGS = {
    "kind": {"pressure": (GRAVITY, PRESSURE)},
    "state": {"abandoned": (ACTIVE, ABANDONED), "proposed": (ACTIVE, PROPOSED), "active": (ABANDONED, ACTIVE)},
}  # the input -> the idea in a heading -> what no and yes mean


@dataclass
class Reading:
    """One column's words, read as one input."""

    column: Column
    phrases: Phrases
    named: int  # 2 for a usual name of the input, 1 for a name with a word for it

    @cached_property
    def meanings(self) -> dict[str, str | None]:
        texts = [text for text in self.column.words if plain(text) not in UNKNOWN]
        meanings = {text: self.phrases.meaning(text, codes=self.named == 2) for text in texts}
        # Short codes count where the name speaks for the input, where whole words beside them do, or where all fit.
        coded = {text: self.phrases.meaning(text, codes=True) if len(text) > 1 else None for text in texts}
        if self.phrases is SYSTEM and all(coded.values()) and len(set(coded.values())) > 1:
            return coded
        if self.named or set(meanings.values()) - {None, ORDINARY}:
            meanings.update(
                {text: self.phrases.meaning(text, codes=True) for text in texts if self.named or len(text) > 2}
            )
        return meanings

    def rows_with(self, texts: list[str]) -> int:
        return sum(self.column.words[text] for text in texts)

    @cached_property
    def understood(self) -> float:
        known = [text for text, meaning in self.meanings.items() if meaning]
        return self.rows_with(known) / max(self.rows_with(list(self.meanings)), 1)

    @cached_property
    def unusual(self) -> list[str]:
        """The texts that would change a result."""
        return [text for text, meaning in self.meanings.items() if meaning and meaning not in _USUAL]

    def reason(self) -> str:
        shown = self.unusual or [text for text, meaning in self.meanings.items() if meaning]
        return tr("It holds words such as: {words}.").format(words=listed(sorted(shown), 3))


def match_classes(layer: Candidates, sample: Sample) -> None:
    for name in _WORD_FIELDS if layer.role == "pipes" else ("kind",):
        if layer.is_open(name):
            _match_class(layer, name)
    if layer.role == "pipes":
        _test_state(layer, sample)
    if layer.role == "pipes" and not layer.take_own_name("material"):
        _match_material(layer)


def sampled_codes(layer: Candidates, name: str) -> Ints:
    """A matched choice's codes in the sample."""
    column = layer.column(name)
    if column is None:
        return np.full(layer.size, -1)
    match = layer.matching.matches[name]
    return read_choices(column.cells, choice_reader(layer.role, INPUTS[layer.role][name], match, column.words))


def _readings(layer: Candidates, name: str) -> list[Reading]:
    usual = layer.named(name)[0]
    return [
        Reading(column, PHRASES[layer.role, name], 2 if column in usual else int(column.heading.says(name)))
        for column in layer.free(shared=_WORD_FIELDS)
        if column in usual or not _is_about_something_else(layer, column) and not column.has_more_than(_MOST_WORDS)
    ]


def _is_about_something_else(layer: Candidates, column: Column) -> bool:
    heading = column.heading
    return (
        heading.says("other")
        or layer.role == "pipes"
        and (heading.says("node") or bool(_OF_A_NODE & set(heading.words)))
    )


def _test_state(pipes: Candidates, sample: Sample) -> None:
    """Where the name does not say so, pipes that are the only way on for pipes in use are not out of use."""
    column = pipes.column("state")
    if (
        column is None
        or pipes.is_picked("state")
        or column.heading.says("state")
        or pipes.matching.matches["state"].words
    ):
        return
    out = sampled_codes(pipes, "state") > ACTIVE
    live = (sample.end < sample.size) & ~out[sample.neighbour]
    fed, bypassed = (
        mask_of(sample.size, sample.pipe[live & ends])
        for ends in (sample.other_end >= sample.size, sample.other_end < sample.size)
    )
    if np.count_nonzero(out & fed) >= 3 and share(~bypassed, out & fed) > 0.5 and share(fed, out) > 0.3:
        pipes.leave_open("state", [column], tr("The pipes that it would leave out are the only way on for others."))


def _match_class(layer: Candidates, name: str) -> None:
    readings, (usual, own) = _readings(layer, name), layer.named(name)
    exact = next((reading for reading in readings if own and reading.column is usual[0]), None)
    if exact and name in ("kind", "section") and (exact.understood or exact.column.name == name):
        layer.take(name, exact.column, SURE, by_name(False), strict=True)
        return
    fitting = sorted(
        (reading for reading in readings if _fits(reading, name)),
        key=lambda reading: (not reading.unusual, -reading.named, -reading.rows_with(reading.unusual)),
    )
    if fitting and fitting[0].unusual:
        _take_best(layer, name, fitting)
    elif _match_flag(layer, name):
        pass
    elif fitting:
        layer.take(name, fitting[0].column, SURE, fitting[0].reason(), [other.column for other in fitting])
    elif name == "section":
        _match_coded_section(layer, readings)
    elif name == "kind" and (ignored := [column for column in usual if column.words]):
        layer.pass_over(name, ignored, tr("Its values are not known words for this input."))
        layer.remark("column_ignored", **layer.about(name, ignored))


def _fits(reading: Reading, name: str) -> bool:
    if reading.named == 2 and name in ("kind", "section"):
        return reading.understood > 0
    if not reading.unusual:  # worth reporting only where the column is plainly this
        return name != "kind" and reading.understood >= 0.5 and (reading.named > 0 or name == "section")
    if name == "kind" and Reading(reading.column, MATERIAL, 0).understood >= 0.5:  # "PVC pressure pipe"
        return False
    plainly_named = reading.named and reading.column.heading.is_understood
    usual = {
        reading.phrases.whole(text) or meaning for text, meaning in reading.meanings.items() if plain(text) not in _BARE
    }
    if (
        name == "kind"
        and not plainly_named
        and _BARE.issuperset(map(plain, reading.unusual))
        and not usual & {"gravity", "manhole"}
    ):
        return False
    if name == "section" and not reading.named and not usual & {"circle", "egg"}:  # "open" may be said of anything
        return False
    if name == "state" and not reading.named:  # "planned" alone may be said of any work on a pipe
        meanings = set(reading.meanings.values())
        if "abandoned" not in meanings and not ("active" in meanings and reading.understood >= 0.8):
            return False
    outright = any(reading.phrases.whole(text) for text in reading.unusual) and len(reading.meanings) <= _FEW_WORDS
    return reading.understood >= 0.5 or outright and name in ("kind", "state") or reading.named > 0 and outright


def _take_best(layer: Candidates, name: str, fitting: list[Reading]) -> None:
    """Of several columns that say something unusual, the one that says it all."""
    rivals = [reading for reading in fitting if reading.unusual]
    if name in ("kind", "state") and len(rivals) > 1:
        marked = [_marked(reading) for reading in rivals]
        whole = [reading for reading, rows in zip(rivals, marked) if all((rows >= other).all() for other in marked)]
        if not whole and layer.role == "pipes":
            layer.doubt(name, [rival.column for rival in rivals], tr("They disagree about some pipes."))
            return
        rivals = whole or rivals
    best = rivals[0]
    certainty = SURE if best.named or best.understood >= 0.8 else LIKELY
    layer.take(name, best.column, certainty, best.reason(), [other.column for other in fitting])


def _marked(reading: Reading) -> Bools:
    unusual = set(reading.unusual)
    return read_choices(reading.column.raw.cells(reading.column.name), lambda text: text in unusual) == 1


def _match_flag(layer: Candidates, name: str) -> bool:
    """A column such as ABANDONED, which holds yes and no."""
    for idea, meanings in _FLAGS.get(name, {}).items() if layer.role == "pipes" else ():
        for column in layer.free():
            if column.heading.ideas == {idea} and len(column.counts) <= 3:
                texts = {cell_text(cell) or "" for cell in set(column.raw.cells(column.name))} - {""}
                flags = {text: flag_code(text) for text in texts}
                words = {text: meanings[flag] for text, flag in flags.items() if flag >= 0}
                if (
                    len(words) == len(flags)
                    and any(words.values())
                    and (idea != "active" or len(set(flags.values())) > 1)
                ):
                    reason = tr("It holds yes and no, and its name says of what.")
                    layer.take(name, column, LIKELY, reason, words=words)
                    return True
    return False


def _match_coded_section(layer: Candidates, readings: list[Reading]) -> None:
    """A column that is named for the shape, in words that are not known. Only its commonest short code is a circle."""
    for column in (reading.column for reading in readings if reading.column.heading.says("section")):
        texts = Counter(text for text in column.texts if text and plain(text) not in UNKNOWN | _GEOMETRY_TYPES)
        plainly = column.heading.is_understood and column.heading.ideas <= {"section", "profile", "kind", "id"}
        if plainly and 0 < len(texts) <= _FEW_WORDS:
            commonest, count = texts.most_common(1)[0]
            words = {commonest: CIRCLE} if len(commonest) <= 4 and count >= 0.6 * sum(texts.values()) else {}
            layer.take("section", column, LIKELY, tr("Its name says so, but its values are not known."), words=words)
            if words:
                layer.remark("round_presumed", column=column.name, value=commonest)
            return


def _match_material(layer: Candidates) -> None:
    readings = [reading for reading in _readings(layer, "material") if reading.named == 2 or reading.understood >= 0.5]
    if readings:
        best = max(readings, key=lambda reading: (reading.named, reading.understood * reading.column.filled))
        reason = best.reason() if best.understood else by_name(True)
        layer.take("material", best.column, SURE, reason, [other.column for other in readings])
