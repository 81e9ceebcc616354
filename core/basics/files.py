"""Text files, however they were saved."""

from __future__ import annotations

import codecs
from pathlib import Path

from .errors import InputError
from .text import tr

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def encoding_of(content: bytes) -> str | None:
    """The encoding that the bytes show, or None for a code page, which they cannot show."""
    for byte_order_mark, encoding in _MARKS:
        if content.startswith(byte_order_mark):
            return encoding
    start = content[:400]
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def read_bytes(path: str | Path, most_bytes: int) -> bytes:
    try:
        with open(path, "rb") as file:
            content = file.read(most_bytes + 1)
    except OSError as error:
        raise InputError(tr("{file} cannot be read: {reason}.").format(file=path, reason=error.strerror)) from None
    if len(content) > most_bytes:
        raise InputError(
            tr("{file} is larger than the limit of {limit:g} MB.").format(file=path, limit=most_bytes / 1e6)
        )
    return content


def read_text(path: str | Path, most_bytes: int, code_page: str = "cp1252") -> str:
    content = read_bytes(path, most_bytes)
    return content.decode(encoding_of(content) or code_page, errors="replace").lstrip("\ufeff")


def is_text_table(value: object) -> bool:
    """Whether a parameter's value is the path of a delimited text file."""
    return isinstance(value, str) and Path(value).suffix.lower() in TEXT_SUFFIXES and Path(value).is_file()
