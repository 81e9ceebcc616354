"""Translation without Qt: the plugin installs a translator, and scripts get English."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """The text in the user's language."""
    return _translate(text)


def mark(text: str) -> str:
    """Marks a declared text for translators; `tr` translates it where it is shown."""
    return text


def listed(names: list[str], most: int = 12) -> str:
    """Names in a row, cut short when there are many."""
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else tr("{names} and {count} more").format(names=shown, count=len(names) - most)
