"""Users' text as the content of a DXF MTEXT, so that CAD shows it and obeys none of it."""

from __future__ import annotations

import re

ENCODING = "cp1252"
_LINE = 250  # characters in one value
_PLAIN = re.compile(r"[ -$&-\[\]_-z|~\xa1-\xff]*")
_CONTROL = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")
# An empty group draws nothing. It keeps "%%d" from being a degree sign, and a typed "\U+0041" from being an A.
_ESCAPES = {"\\": "\\\\{}", "{": "\\{", "}": "\\}", "%": "%{}", "^": "^ "}


def mtext_content(text: str) -> str:
    """The groups that hold a text, on one line: 3 for each full part of a long one, and 1 for the rest."""
    text = _CONTROL.sub(" ", text).strip()
    if len(text) <= _LINE and _PLAIN.fullmatch(text):
        return f"1\n{text}\n"
    parts = [""]
    for letter, following in zip(text, text[1:] + " "):
        written = _escaped(letter, following)
        if len(parts[-1]) + len(written) > _LINE:
            parts.append("")
        parts[-1] += written
    return "".join(f"3\n{part}\n" for part in parts[:-1]) + f"1\n{parts[-1]}\n"


def _escaped(letter: str, following: str) -> str:
    if letter == "%" and following not in "%<":  # "%<" opens a field
        return letter
    if letter == "\\" and following not in "UuMm":
        return "\\\\"
    code = ord(letter)
    if code > 0xFFFF or 0xD800 <= code <= 0xDFFF:
        code = 0xFFFD  # the escape has only four digits
    return _ESCAPES.get(letter, letter) if code < 0x100 else f"\\U+{code:04X}"
