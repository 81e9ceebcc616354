"""The sections and rows of a SWMM input file."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from dataclasses import dataclass

from ..errors import InputError
from ..text import tr

_WORD = re.compile(r'"([^"]*)"?|([^\s"]\S*)')


@dataclass
class Row:
    file: str
    line: int
    words: list[str]

    def fault(self, problem: str) -> InputError:
        return InputError(tr("{file}, line {line}: {problem}").format(file=self.file, line=self.line, problem=problem))

    def word(self, place: int, default: str | None = None) -> str:
        if place >= len(self.words) and default is None:
            raise self.fault(tr("a value is missing."))
        return self.words[place] if place < len(self.words) else default or ""

    def key(self, place: int, default: str | None = None) -> str:
        """Names and keywords are the same in any letter case."""
        return self.word(place, default).upper()

    def number(self, place: int, default: float | None = None) -> float:
        if default is not None and self.word(place, "*") in ("*", ""):
            return default
        word = self.word(place)
        try:
            value = float(word.replace("_", "?"))
        except ValueError:
            value = math.nan
        if not abs(value) < 1e15:
            raise self.fault(tr("'{value}' is not a number.").format(value=word[:40]))
        return value


def read_sections(text: str, file: str) -> dict[str, list[Row]]:
    sections: dict[str, list[Row]] = defaultdict(list)
    section = ""
    for number, line in enumerate(re.split(r"\r\n|\r|\n", text.replace("\x1a", "")), 1):
        content = line.partition(";")[0].strip()
        if content.startswith("["):
            section = content.strip("[] \t").upper()
        elif content:
            sections[section].append(Row(file, number, [quoted or plain for quoted, plain in _WORD.findall(content)]))
    return sections
