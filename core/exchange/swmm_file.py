"""The sections and rows of a SWMM input file, split as the engine splits them."""

from __future__ import annotations

import math
import re
import string
from collections import defaultdict
from dataclasses import dataclass

from ..basics.errors import InputError
from ..basics.files import encoding_of
from ..basics.text import tr

_WORD = re.compile(r'"([^"]*)"?|([^ \t\r"][^ \t\r]*)')
_MOST_WORDS = 40  # the engine reads no more of a line
_CAPITALS = str.maketrans(string.ascii_lowercase, string.ascii_uppercase)
_REMARKS = re.compile(rb";[^\n]*|\[TITLE[^\n]*(?:\n(?![ \t]*\[)[^\n]*)*", re.IGNORECASE)
# A heading need only begin with the part before the bar.
_HEADINGS = {
    heading.partition("|")[0]: heading.replace("|", "")
    for heading in """TITLE OPTION|S JUNC|TIONS OUTFALL|S STORAGE DIVIDER|S CONDUIT|S PUMP|S ORIFICE|S WEIR|S OUTLET|S
    XSECT|IONS LOSS|ES POLLUT|ANTS INFLOW|S DWF PATTERN|S CURVE|S REPORT COORDINATE|S VERTICES POLYGON|S LABEL|S
    SYMBOL|S BACKDROP PROFILE|S MAP""".split()
}


def upper(word: str) -> str:
    """To SWMM only the letters A to Z are the same in either case."""
    return word.upper() if word.isascii() else word.translate(_CAPITALS)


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
        return upper(self.word(place, default))

    def choice(self, place: int, keywords: tuple[str, ...]) -> str:
        """The first keyword that the word begins with."""
        for keyword in keywords:
            if self.key(place).startswith(keyword):
                return keyword
        message = tr("'{value}' is not one of: {choices}.")
        raise self.fault(message.format(value=self.word(place)[:40], choices=", ".join(keywords)))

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


def decode(content: bytes, code_page: str) -> tuple[str, bool]:
    """The text, and whether its names rest on the code page. Comments and the title have no say in that."""
    encoding = encoding_of(content) or encoding_of(_REMARKS.sub(b"", content))
    if encoding:
        return content.decode(encoding, errors="replace").lstrip("\ufeff"), False
    # A byte that the code page lacks stands for itself, so that different names stay different.
    text = content.decode(code_page, errors="surrogateescape")
    return text.translate({0xDC00 + byte: byte for byte in range(256)}), True


def read_sections(text: str, file: str) -> dict[str, list[Row]]:
    """A carriage return is a space, and does not end a comment, unless the file has no other line ends."""
    sections: dict[str, list[Row]] = defaultdict(list)
    section = "TITLE"
    for number, line in enumerate(text.replace("\x1a", "").split("\n" if "\n" in text.rstrip() else "\r"), 1):
        content = line.partition(";")[0].strip()
        words = [quoted or plain for quoted, plain in _WORD.findall(content)][:_MOST_WORDS]
        if content.startswith("["):
            heading = upper(content[1:].partition("]")[0].strip())
            section = next((name for start, name in _HEADINGS.items() if heading.startswith(start)), heading)
        elif words:
            sections[section].append(Row(file, number, words))
    return sections
