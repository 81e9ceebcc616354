"""CSV files as people save them: any separator, any Unicode encoding, perhaps under a title."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Mapping
from pathlib import Path

from ..basics.errors import InputError
from ..basics.files import encoding_of, read_bytes
from ..basics.text import tr
from ..schema.fields import Field
from .lookup import LookupTable, heading_scores

MAX_FILE_BYTES = 1_000_000_000
_CODE_PAGES = ("cp1252", "cp1250")
_FORMULA = re.compile(r"[=@\t\r]|[+-](?![\d.,]+$)")


def as_plain_text(cell: str) -> str:
    """A text that a spreadsheet will not run as a formula when it opens a CSV file."""
    return "'" + cell if _FORMULA.match(cell) else cell


def read_delimited(path: str | Path, fields: Mapping[str, Field]) -> LookupTable:
    """The separator, and the code page if the file shows no encoding, are those that make the most `fields` appear."""
    content = read_bytes(path, MAX_FILE_BYTES)
    encoding = encoding_of(content)

    def score(way: tuple[str, str]) -> tuple[int, int]:
        rows = _rows(content[:20_000], *way)
        return max(heading_scores(rows, fields), default=0), len(rows[0]) if rows else 0

    try:
        ways = [(page, separator) for page in ([encoding] if encoding else _CODE_PAGES) for separator in ",;\t|"]
        return LookupTable(Path(path).name, _rows(content, *max(ways, key=score)), guessed_encoding=encoding is None)
    except csv.Error as error:
        raise InputError(tr("{file} cannot be read: {reason}.").format(file=path, reason=error)) from None


def _rows(content: bytes, encoding: str, separator: str) -> list[list[str]]:
    text = re.sub("[\0\x1a\ufeff]", "", content.decode(encoding, errors="replace"))
    rows = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
    return [[cell[1:] if cell[:1] == "'" and _FORMULA.match(cell[1:]) else cell for cell in row] for row in rows]
