"""Why a layer was not written, in plain words. Drivers report it among SQL, and at times not at all."""

from __future__ import annotations

import re
from collections.abc import Iterable

from qgis.core import QgsVectorLayer

from ..core.basics.errors import InputError
from ..core.basics.text import mark, tr
from .tables import file_of

NO_ROOM = mark("The disk may be full.")
READ_ONLY = mark("The file, its folder or the table is read-only.")
# The signs of each cause, its sentence, and the clause for an output's "{file} cannot be written:".
_CAUSES = (
    (
        r"is locked|\bbusy\b|lock timeout|deadlock|sharing violation|another process",
        mark("Another program is writing to it."),
        mark("it is locked by another program, or by a layer that is being edited."),
    ),
    (
        r"disk (is )?full|no space|too large|quota|disk i/o|failure writing|cannot write|failed to write",
        NO_ROOM,
        mark("the disk is full or cannot be reached."),
    ),
    (r"read-?only|permission denied|must be owner|in update mode|unable to open", READ_ONLY, mark("it is read-only.")),
    (
        r"constraint",
        mark("A constraint of the table does not allow the new values."),
        mark("a feature breaks a rule of the table, such as a unique or a required value."),
    ),
    (r"too many columns|at most \d+ columns|cannot add field", mark("The table has no room for more columns."), ""),
    (r"no such table|does not exist|no such file", mark("It has been moved, renamed or deleted."), ""),
)
_STATEMENT = re.compile(r"sqlite3_|\b(select\b.*\bfrom|insert into|update\b.*\bset|(alter|create|drop) table)\b", re.I)
_QUOTED = re.compile(r'"[^"]*"')  # names of tables and columns, which may hold any word


class NotWritten(InputError):
    def __init__(self, layer: QgsVectorLayer, reason: str) -> None:
        path = file_of(layer)
        name = layer.name() or (path.stem if path else layer.id())
        message = tr("Layer '{layer}' cannot be written. {reason}")
        super().__init__(message.format(layer=name, reason=f"{path}: {reason}" if path else reason))


def known_cause(message: str, as_clause: bool = False) -> str:
    """Of a driver's message, what a user can act on; or nothing."""
    words = "\n".join(_QUOTED.sub("", line) for line in message.splitlines())
    for signs, sentence, clause in _CAUSES:
        if (cause := clause if as_clause else sentence) and re.search(signs, words, re.I):
            return tr(cause)
    return ""


def plain_reason(errors: Iterable[str]) -> str:
    """The known cause; else the driver's own last words, such as a trigger's message, without their statement."""
    lines = [line.strip() for error in errors for line in error.splitlines() if line.strip()]
    if cause := known_cause("\n".join(lines)):
        return cause
    for line in lines:
        words = line.rpartition(": ")[2]
        if not _STATEMENT.search(words):
            return tr("Its driver reports: {words}").format(words=words)
    return tr("Its driver gives no cause. Check that it is not read-only or in use, and that the disk has room.")


def not_written(layer: QgsVectorLayer, *errors: str) -> NotWritten:
    """From the errors that the layer's provider has gathered."""
    provider = layer.dataProvider()
    gathered = provider.errors()
    provider.clearErrors()
    return NotWritten(layer, plain_reason([*gathered, *errors]))
